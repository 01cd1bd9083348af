import { LIMITS } from "@/lib/plan/limits";
import type { Position } from "@/lib/plan/schema";
import type { Collector } from "../read/collector";
import type { ImportedTerminal } from "../types";
import { compact, numberCell, wordCell } from "./cells";
import type { Cells } from "./cells";
import { splitTalkgroups } from "./cellText";
import { answerOf, buildingOf, environmentOf, roleOf } from "./vocabulary";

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
  return compact({
    name: cells.name ?? "",
    ...position,
    radioId: into.equipment.radioId(cells.type ?? "", cells.radio ?? "", terms),
    role: wordCell(cells, "role", roleOf, into),
    talkgroupIds: [
      ...new Set(splitTalkgroups(cells.talkgroup ?? "").map((label) => into.equipment.talkgroupId(label))),
    ],
    heightM,
    environment: wordCell(cells, "environment", environmentOf, into),
    building: wordCell(cells, "building", buildingOf, into),
    extraLossDb,
    locked: wordCell(cells, "locked", answerOf, into) === "yes" || undefined,
    off: wordCell(cells, "off", answerOf, into) === "yes" || undefined,
  });
}
