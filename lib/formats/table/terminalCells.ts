import { compact } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { Position, Role } from "@/lib/plan/schema";
import type { Collector } from "../read/collector";
import type { ImportedTerminal } from "../types";
import { numberCell, readQuantity, shortened, wordCell } from "./cells";
import type { Cells } from "./cells";
import { isBlank, splitTalkgroups } from "./cellText";
import { placeOf } from "./placeCells";
import { answerOf, environmentOf, roleOf } from "./vocabulary";

/** Feet that are taken for metres would triple a mast. */
export function noteHeightUnit(header: string, cell: string, into: Collector): void {
  if (readQuantity(cell)?.unit === "" && !/(?<!\p{L})(?:m|met(?:re|er)s?)(?!\p{L})/iu.test(header))
    into.note({ code: "height-column", value: header });
}

/** A role in the column of types, such as "Repeater", says nothing of the radio. */
function typeAndRole(cells: Cells, into: Collector): { type: string; role?: Role } {
  const [type, role] = (["type", "role"] as const).map((column) => into.meaningOf(column, cells[column] ?? ""));
  const named = roleOf(cells.type ?? "");
  if (named && type === cells.type) into.count({ code: "role-as-type", value: shortened(type) });
  return { type: roleOf(type) ? "" : type, role: wordCell({ role }, "role", roleOf, into) ?? named };
}

const textCell = (cell = ""): string | undefined => (isBlank(cell) ? undefined : cell);

/** The terminal that a row, or a point's properties, describe. */
export function terminalOf(cells: Cells, position: Position, into: Collector): ImportedTerminal {
  // Figures come first: a row that is skipped for one leaves no radio type, talkgroup or note behind.
  const heightM = numberCell(cells, "heightM", LIMITS.heightM) ?? numberCell(cells, "heightFt", LIMITS.heightM);
  const extraLossDb = numberCell(cells, "extraLossDb", LIMITS.extraLossDb);
  const terms = compact({
    powerDbm: numberCell(cells, "powerDbm", LIMITS.powerDbm),
    txLossDb: numberCell(cells, "txLossDb", LIMITS.lossDb),
    rxLossDb: numberCell(cells, "rxLossDb", LIMITS.lossDb),
    gainDb: numberCell(cells, "gainDb", LIMITS.gainDb),
    sensitivityDbm: numberCell(cells, "sensitivityDbm", LIMITS.sensitivityDbm),
    heightM: numberCell(cells, "radioHeightM", LIMITS.heightM),
  });
  const place = placeOf(cells, "terminal", into);
  const { type, role } = typeAndRole(cells, into);
  const hidden = wordCell(cells, "inUse", answerOf, into) === "no";
  if (hidden) into.list("hidden", cells.name ?? "");
  return compact({
    name: cells.name ?? "",
    ...position,
    radioId: into.equipment.radioId(type, cells.radio ?? "", terms),
    role,
    talkgroupIds: [
      ...new Set(splitTalkgroups(cells.talkgroup ?? "").map((label) => into.equipment.talkgroupId(label))),
    ],
    heightM,
    environment: wordCell(cells, "environment", environmentOf, into),
    ...place,
    extraLossDb,
    locked: wordCell(cells, "locked", answerOf, into) === "yes" || undefined,
    off: wordCell(cells, "off", answerOf, into) === "yes" || hidden || undefined,
    function: textCell(cells.function),
    superior: textCell(cells.reportsTo),
    phase: textCell(cells.phase),
  });
}
