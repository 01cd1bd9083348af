import { formatPosition } from "@/lib/geo/coordinates/format";
import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import { walkText } from "@/lib/i18n/walkText";
import { GRADES } from "@/lib/plan/limits";
import { describeSpot } from "@/lib/words/spotWords";
import type { Cell, Section } from "./document";
import type { SopFacts } from "./facts";

const SPARE_ROWS = 2;

/** Whether the plan rests on a link that the model cannot vouch for. */
export const needsWalk = ({ spots }: SopFacts): boolean =>
  spots.some(({ reason }) => reason !== "weak" && reason !== "rim");

/** The spots most worth a radio check, numbered as in the walk test, with blanks for what was heard. */
export function walkSection(
  w: Wording,
  { evaluation, spots }: SopFacts,
  format: CoordinateFormat,
): Section | undefined {
  if (!spots.length) return undefined;
  const { walk: say, roster } = sopText(w);
  const boxes = GRADES.map((grade) => `□ ${walkText(w).grade[grade]}`).join("\n");
  const blanks: Cell[] = [{ text: boxes }, { text: "" }, { text: "" }];
  const rows = spots.map((spot, i): Cell[] => {
    const { place, call, why } = describeSpot(w, evaluation.plan, spot);
    return [
      { text: `${i + 1}` },
      { text: place, strong: true, note: formatPosition(spot.at, format) },
      { text: call, note: why },
      ...blanks,
    ];
  });
  const spare = Array.from({ length: SPARE_ROWS }, (): Cell[] => [{ text: "" }, { text: "" }, { text: "" }, ...blanks]);
  return {
    title: say.title,
    blocks: [
      { kind: "note", text: say.intro },
      {
        kind: "table",
        title: say.title,
        form: true,
        columns: [
          { title: roster.number, weight: 6 },
          { title: say.where, weight: 24 },
          { title: say.call, weight: 26 },
          { title: say.heard, weight: 13 },
          { title: say.when, weight: 13 },
          { title: say.remarks, weight: 18 },
        ],
        rows: [...rows, ...spare],
        notes: [say.afterwards],
      },
    ],
  };
}
