import { ArrowLeft, ArrowUp, Minus, RadioTower, Split, Users } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { useMemo, useState } from "react";
import type { KeyboardEvent, ReactNode } from "react";
import type { Messages } from "@/lib/i18n";
import { nameOf } from "@/lib/i18n/names";
import { matrixOrder, reachMatrix } from "@/lib/network/matrix";
import type { MatrixCell } from "@/lib/network/matrix";
import { reveal } from "@/lib/store/camera";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { useWorkspace } from "@/lib/store/workspace";
import { describeRoute } from "@/lib/words/sentences";
import { SelectField } from "../ui/choices";
import { STATUS_ICONS } from "../ui/status";
import { NothingFound } from "./NothingFound";

const PAGE = 20;

type Look = { icon: LucideIcon; kind: string; text: string };

function linkLook(t: Messages, { status, hears, sharesTalkgroup, split, likely }: MatrixCell): Look {
  if (!sharesTalkgroup) return { icon: Minus, kind: "unknown", text: t.links.otherTalkgroup };
  if (split) return { icon: Split, kind: "out-of-range", text: t.verdict.legend.split };
  if (likely) return { icon: STATUS_ICONS.likely, kind: "likely", text: t.floors.likely };
  if (status === "one-way") return { icon: hears ? ArrowLeft : ArrowUp, kind: status, text: t.verdict.legend.oneWay };
  return { icon: STATUS_ICONS[status], kind: status, text: t.terms.status[status] };
}

function routeLook(t: Messages, { route }: MatrixCell): Look | undefined {
  if (route?.kind !== "repeater" && route?.kind !== "voice-relay") return undefined;
  return { icon: route.kind === "repeater" ? RadioTower : Users, kind: "", text: t.terms.route[route.kind] };
}

/** The table is one tab stop; arrow keys move within it. */
function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
  const cell = (event.target as Element).closest("td");
  if (!step || !cell) return;
  event.preventDefault();
  const row = (cell.parentElement as HTMLTableRowElement).rowIndex;
  const at = (steps: number): HTMLElement | null | undefined =>
    event.currentTarget.rows[row + step[0] * steps]?.cells[cell.cellIndex + step[1] * steps]?.querySelector("button");
  (at(1) ?? at(2))?.focus();
}

/** Each cell gives the pair's own link, and beside it the route that stands in for a weak one. */
export function Matrix(): ReactNode {
  const w = useWording();
  const { t } = w;
  const evaluation = useEvaluation();
  const model = useLinkModel(evaluation.plan);
  const talkgroupId = useWorkspace((state) => state.talkgroupId);
  const [wantedPage, setPage] = useState(0);
  const { all, page, terminals, cells } = useMemo(() => {
    const all = matrixOrder(evaluation.plan).filter(
      ({ talkgroupIds }) => !talkgroupId || talkgroupIds.includes(talkgroupId),
    );
    const page = wantedPage * PAGE < all.length ? wantedPage : 0;
    const terminals = all.slice(page * PAGE, (page + 1) * PAGE);
    return { all, page, terminals, cells: reachMatrix(evaluation, terminals, model) };
  }, [evaluation, talkgroupId, wantedPage, model]);
  if (all.length < 2) return <NothingFound text={t.verdict.aloneAdvice} />;

  const present = cells.flat().filter((cell) => cell !== undefined);
  const key = new Map(
    [...present.map((cell) => linkLook(t, cell)), ...present.flatMap((cell) => routeLook(t, cell) ?? [])].map(
      (look) => [look.text, look],
    ),
  );
  const pages = Array.from(
    { length: Math.ceil(all.length / PAGE) },
    (_, i) => [`${i}`, `${i * PAGE + 1}–${Math.min(all.length, (i + 1) * PAGE)}`] as const,
  );
  return (
    <>
      {pages.length > 1 && (
        <SelectField
          label={t.links.matrixPage(all.length)}
          value={`${page}`}
          options={pages}
          onChange={(i) => setPage(Number(i))}
        />
      )}
      <div className="scroll-x">
        <table className="matrix" aria-label={t.links.matrix} onKeyDown={moveFocus}>
          <thead>
            <tr>
              <td />
              {terminals.map((terminal) => (
                <th key={terminal.id} scope="col">
                  <span>{nameOf(t, terminal)}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {terminals.map((row, i) => (
              <tr key={row.id}>
                <th scope="row">{nameOf(t, row)}</th>
                {terminals.map((column, j) => {
                  const cell = cells[i][j];
                  if (!cell) return <td key={column.id} />;
                  const [link, relay] = [linkLook(t, cell), routeLook(t, cell)];
                  const [hearer, speaker] = (cell.hears ? [row, column] : [column, row]).map((end) => nameOf(t, end));
                  const status =
                    cell.status === "one-way" && cell.sharesTalkgroup
                      ? `${t.terms.status["one-way"]}, ${t.links.hears(hearer, speaker)}`
                      : link.text;
                  const words = [
                    status,
                    cell.terrainUnknown && t.terms.terrainUnknown,
                    cell.route && describeRoute(w, evaluation.plan, cell.route),
                  ];
                  const label = `${nameOf(t, row)} – ${nameOf(t, column)}: ${words.filter(Boolean).join("; ")}`;
                  return (
                    <td key={column.id}>
                      <button
                        type="button"
                        className={`cell ${cell.terrainUnknown ? "unknown" : link.kind}`}
                        aria-label={label}
                        title={label}
                        tabIndex={i === 0 && j === 1 ? 0 : -1}
                        onClick={() => reveal({ kind: "link", ids: [row.id, column.id] })}
                      >
                        <link.icon size={14} aria-hidden />
                        {relay && <relay.icon size={12} className="relay" aria-hidden />}
                        {cell.terrainUnknown && "?"}
                      </button>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="key">
        {[...key.values()].map((look) => (
          <span key={look.text} className={`chip ${look.kind}`}>
            <look.icon size={13} aria-hidden />
            {look.text}
          </span>
        ))}
        {present.some((cell) => cell.terrainUnknown) && (
          <span className="chip unknown">? {t.verdict.legend.unknown}</span>
        )}
      </p>
      {present.some((cell) => !cell.route) && <p className="hint">{t.links.notRouted}</p>}
    </>
  );
}
