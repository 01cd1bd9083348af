import { useState } from "react";
import type { ReactNode } from "react";
import { radioName } from "@/lib/i18n/names";
import { radioPairs, radiosInUse, rangeCell } from "@/lib/link/rangeTable";
import type { RangeCell } from "@/lib/link/rangeTable";
import { ENVIRONMENTS, MODELS } from "@/lib/plan/limits";
import type { RadioType } from "@/lib/plan/schema";
import type { Warning } from "@/lib/propagation/types";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { Tick } from "../ui/choices";
import { Dialog } from "../ui/Dialog";

type Pair = [RadioType, RadioType];

interface TableProps {
  title: string;
  pairs: Pair[];
  columns: { name: string; current: boolean; cell(pair: Pair): RangeCell | undefined }[];
}

/** Each cell carries the letters of its warnings, which are spelled out below the table. */
function RangeTable({ title, pairs, columns }: TableProps): ReactNode {
  const w = useWording();
  const { t } = w;
  const rows = pairs.map((pair) => ({ pair, cells: columns.map(({ cell }) => cell(pair)) }));
  const warnings = [...new Set(rows.flatMap(({ cells }) => cells.flatMap((cell) => cell?.warnings ?? [])))];
  const letter = (warning: Warning): string => String.fromCharCode(97 + warnings.indexOf(warning));
  return (
    <section className="stack">
      <h3>{title}</h3>
      <div className="scroll-x" tabIndex={0} role="group" aria-label={title}>
        <table className="table ranges" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">{t.ranges.pair}</th>
              {columns.map(({ name, current }) => (
                <th key={name} scope="col" className={current ? "current" : undefined}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ pair, cells }) => (
              <tr key={pair.map(({ id }) => id).join()}>
                <th scope="row">{pair.map((radio) => radioName(t, radio)).join(" ↔ ")}</th>
                {cells.map((cell, i) => (
                  <td key={i} className={columns[i].current ? "current" : undefined}>
                    {cell ? (
                      <>
                        <b>{`${w.tabular(cell.minKm)}–${w.tabular(cell.maxKm)} ${w.longUnit}`}</b>{" "}
                        <sup>{cell.warnings.map(letter).sort().join("")}</sup>{" "}
                        <small>{`${w.area(cell.minKm2).split(" ")[0]}–${w.area(cell.maxKm2)}`}</small>{" "}
                        {cell.calibration && <small>{t.ranges.calibrated}</small>}
                      </>
                    ) : (
                      t.ranges.noFigure
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ol className="hint footnotes">
        {warnings.map((warning) => (
          <li key={warning}>{t.terms.warning[warning]}</li>
        ))}
      </ol>
    </section>
  );
}

export function RangesDialog(): ReactNode {
  const w = useWording();
  const { t } = w;
  const say = t.ranges;
  const plan = usePlan();
  const { settings } = plan;
  const [everyType, setEveryType] = useState(false);
  const pairs = radioPairs(everyType ? plan.radios : radiosInUse(plan));
  const frequenciesMhz = new Set([
    settings.frequencyMhz,
    ...plan.talkgroups.flatMap(({ frequencyMhz }) => frequencyMhz ?? []),
    400,
    800,
  ]);
  return (
    <Dialog title={say.title} size="wide">
      <p>{say.intro(t.terms.model[settings.model], w.db(settings.marginDb))}</p>
      <Tick label={say.everyType} checked={everyType} onChange={setEveryType} />
      {[...frequenciesMhz].map((frequencyMhz) => (
        <RangeTable
          key={frequencyMhz}
          title={`${frequencyMhz} MHz`}
          pairs={pairs}
          columns={ENVIRONMENTS.map((environment) => ({
            name: t.terms.environment[environment],
            current: environment === settings.environment && frequencyMhz === settings.frequencyMhz,
            cell: (pair) => rangeCell(plan, pair, { environment, frequencyMhz }),
          }))}
        />
      ))}
      <RangeTable
        title={say.secondOpinions(settings.frequencyMhz, t.terms.environment[settings.environment])}
        pairs={pairs}
        columns={MODELS.map((model) => ({
          name: t.terms.model[model],
          current: model === settings.model,
          cell: (pair) => rangeCell(plan, pair, { environment: settings.environment, model }),
        }))}
      />
      {(
        [
          [say.howTitle, say.how],
          [say.limitsTitle, t.verdict.limits],
        ] as const
      ).map(([title, points]) => (
        <section key={title} className="stack">
          <h3>{title}</h3>
          <ul className="prose">
            {points.map((point) => (
              <li key={point}>{point}</li>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
