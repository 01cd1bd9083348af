import { formatPosition } from "@/lib/geo/coordinates/format";
import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { hillsText } from "@/lib/i18n/hillsText";
import { nameOf } from "@/lib/i18n/names";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { callInGroups, describeFromCommand } from "@/lib/words/hillWords";
import { metres } from "@/lib/words/promiseWords";
import type { Cell, Section } from "./document";
import { describeOrderBasis } from "./order";
import { describeFormat } from "./roster";

const MOST_AREAS_NAMED = 3;

/** The numbered spots of the map, each with its position. */
export function callInSection(
  w: Wording,
  { plan, callIns }: Evaluation,
  format: CoordinateFormat,
): Section | undefined {
  const say = hillsText(w).spots;
  if (!callIns.length) return undefined;
  const rows = callIns.map((spot): Cell[] => {
    const names = plan.areas.filter(({ id }) => spot.areaIds.includes(id)).map((area) => nameOf(w.t, area));
    const named = names.slice(0, MOST_AREAS_NAMED);
    return [
      { text: `${spot.number}`, strong: true },
      { text: formatPosition(spot, format) },
      { text: describeFromCommand(w, plan, spot) },
      { text: metres(w, spot.radiusM) },
      { text: w.t.verdict.list(named, names.length - named.length), note: callInGroups(w, plan, spot) },
    ];
  });
  const columns = [
    { title: say.columns.number, weight: 7, centred: true },
    { title: say.columns.position, weight: 22 },
    { title: say.columns.way, weight: 39 },
    { title: say.columns.room, weight: 11, centred: true },
    { title: say.columns.areas, weight: 21 },
  ];
  const notes = [`${describeOrderBasis(w, plan)} ${describeFormat(w, format)} ${say.note}`];
  return {
    title: say.title,
    blocks: [
      { kind: "paragraph", text: say.intro },
      { kind: "table", title: say.title, columns, rows, notes },
    ],
  };
}
