import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { compact } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { Indoors } from "@/lib/plan/schema";
import type { Collector } from "../read/collector";
import { bareCell, numberCell, shortened, Skip, wordCell } from "./cells";
import type { Cells } from "./cells";
import { isBlank, isYesOrNo } from "./cellText";
import { answerOf, buildingOf } from "./vocabulary";

/** The columns that say where indoors a terminal, or one end of a check, stands. */
const COLUMNS = {
  terminal: { inside: "inside", building: "building", floor: "floor", depthM: "depthM", enclosed: "enclosed" },
  from: {
    inside: "fromInside",
    building: "fromBuilding",
    floor: "fromFloor",
    depthM: "fromDepthM",
    enclosed: "fromEnclosed",
  },
  to: { inside: "toInside", building: "toBuilding", floor: "toFloor", depthM: "toDepthM", enclosed: "toEnclosed" },
} satisfies Record<string, Record<keyof Indoors, ColumnRole>>;

function refuse(cells: Cells, column: ColumnRole): never {
  throw new Skip({ code: "bad-cell", column, value: shortened(cells[column] ?? "") });
}

/** "G" and "B2" mean the same everywhere. "2F" and "2nd" do not, and cost the row. */
function floorCell(cells: Cells, column: ColumnRole): number | undefined {
  const figure = bareCell(cells[column] ?? "")
    .replace(/^g$/i, "0")
    .replace(/^b ?(?=\d+$)/i, "-");
  const floor = numberCell({ [column]: /^[^a-z]*$/i.test(figure) ? figure : cells[column] }, column, LIMITS.floor);
  return floor === undefined || (Number.isInteger(floor) && !/[a-z]/i.test(figure)) ? floor : refuse(cells, column);
}

/** Where a row puts a radio indoors. A floor, a depth or "enclosed" with no building named is in a traditional one. */
export function placeOf(cells: Cells, whose: keyof typeof COLUMNS, into: Collector): Indoors {
  const columns = COLUMNS[whose];
  const floor = floorCell(cells, columns.floor);
  const depthM = numberCell(cells, columns.depthM, LIMITS.depthM);
  const answer = isBlank(cells[columns.enclosed] ?? "") ? "" : answerOf(cells[columns.enclosed]!);
  if (answer === undefined) refuse(cells, columns.enclosed);
  const building = wordCell(cells, columns.building, buildingOf, into);
  const cell = cells[columns.inside] ?? "";
  const whether = isYesOrNo(cell) ? answerOf(cell) : undefined;
  const label = isBlank(cell) || whether ? undefined : cell;

  const indoors = Boolean(label ?? (whether === "yes" || floor || depthM || answer === "yes"));
  if (indoors && (building === "outdoors" || whether === "no"))
    refuse(cells, whether === "no" ? columns.inside : columns.building);
  if (!indoors && (building ?? "outdoors") === "outdoors") return compact({ building });
  if (floor && cells[columns.inside] === undefined && !into.settings) into.note({ code: "floor-zero" });
  const kind = building === "outdoors" ? undefined : building;
  const enclosed = answer === "" || (answer === "yes") === (floor ?? 0) < 0 ? undefined : answer === "yes";
  return compact({
    ...(label ? { inside: into.buildings.idOf(label, kind) } : { building: kind ?? "traditional" }),
    floor: floor || undefined,
    depthM,
    enclosed,
  });
}
