import { useState } from "react";
import type { ReactNode } from "react";
import { ENCODINGS } from "@/lib/formats/types";
import { COLUMN_ROLES } from "@/lib/i18n/codes/columns";
import type { ImportOptions, TablePreview } from "@/lib/formats/types";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { importText } from "@/lib/i18n/importText";
import { useWording } from "@/lib/store/preferences";
import { optionsOf, SelectField } from "../../ui/choices";

interface Props {
  table: TablePreview;
  /** Its positions are eastings and northings. */
  inGrid: boolean;
  onChange(correction: ImportOptions): void;
}

/** The first rows of a table, with how each column was read, for the user to correct. */
export function ImportTable({ table, inGrid, onChange }: Props): ReactNode {
  const say = importText(useWording());
  const { headers, columns, sample, headerRow, encoding, sheets, sheet, as } = table;
  // The columns in use when the table was first read come first, and then stay put while they are corrected.
  const [inUse] = useState(() => columns.map((role) => role !== "ignore"));
  const order = columns.map((_, i) => i).sort((a, b) => Number(inUse[b] ?? false) - Number(inUse[a] ?? false));
  // A role belongs to one column, so giving it to another frees the first.
  const assign = (index: number, role: ColumnRole): void =>
    onChange({ as, headerRow, columns: columns.map((old, i) => (i === index ? role : old === role ? "ignore" : old)) });
  const headerRows = Array.from(
    { length: Math.max(10, headerRow) + 1 },
    (_, row) => [`${row}`, row ? `${row}` : say.noHeader] as const,
  );
  return (
    <>
      <div className="fields four">
        <SelectField
          label={say.rowsAre}
          value={as}
          options={optionsOf(["terminals", "checks"], say.tableKind)}
          onChange={(kind) => onChange({ as: kind, columns: undefined })}
        />
        <SelectField
          label={say.headerRow}
          value={`${headerRow}`}
          options={headerRows}
          onChange={(row) => onChange({ headerRow: Number(row), columns: undefined })}
        />
        {encoding && (
          <SelectField
            label={say.encoding}
            value={encoding}
            options={optionsOf(ENCODINGS, say.encodings)}
            onChange={(chosen) => onChange({ encoding: chosen, columns: undefined })}
          />
        )}
        {sheets && sheets.length > 1 && (
          <SelectField
            label={say.sheet}
            value={sheet}
            options={sheets.map((name) => [name, name])}
            onChange={(name) =>
              onChange({ sheet: name, columns: undefined, headerRow: undefined, as: undefined, swapLatLon: undefined })
            }
          />
        )}
      </div>
      <div className="scroll-x" tabIndex={0} role="group" aria-label={say.firstRows}>
        <table className="table sample" aria-label={say.firstRows}>
          <thead>
            <tr>
              {order.map((i) => (
                <th key={i} scope="col" className={columns[i] === "ignore" ? "ignored" : undefined}>
                  <SelectField
                    label={headers[i] || say.columnNumber(i + 1)}
                    value={columns[i]}
                    options={optionsOf(COLUMN_ROLES[as], { ...say.column, ...(inGrid && say.gridColumn) })}
                    onChange={(chosen) => assign(i, chosen)}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sample.slice(0, 5).map((row, r) => (
              <tr key={r}>
                {order.map((i) => (
                  <td key={i} className={columns[i] === "ignore" ? "ignored" : undefined}>
                    {row[i]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
