import { compact } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { Check, Position } from "@/lib/plan/schema";
import type { Collector } from "../read/collector";
import type { ImportedCheck } from "../types";
import { numberCell, readQuantity, shortened, Skip, wordCell } from "./cells";
import type { Cells } from "./cells";
import { isBlank } from "./cellText";
import { placeOf } from "./placeCells";
import { timeOf } from "./time";
import { answerOf, environmentOf, gradeOf } from "./vocabulary";

function resultOf(cells: Cells): Check["result"] {
  const text = cells.result ?? "";
  const grade = gradeOf(text);
  // A figure beside "nothing heard" is the receiver's floor, not a measurement.
  if (grade === "nothing" || answerOf(text) === "no") return { kind: "nothing" };
  const levelCell = (readQuantity(text)?.value ?? 0) < 0 && isBlank(cells.levelDbm ?? "") ? text : cells.levelDbm;
  const levelDbm = numberCell({ levelDbm: levelCell }, "levelDbm", LIMITS.levelDbm);
  if (levelDbm !== undefined) return { kind: "level", levelDbm };
  const lossDb = numberCell(cells, "pathLossDb", LIMITS.pathLossDb);
  if (lossDb !== undefined) return { kind: "loss", lossDb };
  if (grade) return { kind: grade };
  throw new Skip(
    isBlank(text) ? { code: "no-result" } : { code: "bad-cell", column: "result", value: shortened(text) },
  );
}

/** The field check that a row, or a line's properties, describe. */
export function checkOf(cells: Cells, from: Position, to: Position, into: Collector): ImportedCheck {
  const result = resultOf(cells);
  const frequencyMhz = numberCell(cells, "frequencyMhz", LIMITS.frequencyMhz);
  const heightsM = {
    from: numberCell(cells, "fromHeightM", LIMITS.heightM),
    to: numberCell(cells, "toHeightM", LIMITS.heightM),
  };
  const places = { from: placeOf(cells, "from", into), to: placeOf(cells, "to", into) };
  const endAt = (end: "from" | "to", position: Position): Check["from"] =>
    compact({
      ...position,
      radioId: into.equipment.radioId(into.meaningOf("type", cells[`${end}Type`] ?? ""), "", {}),
      heightM: heightsM[end],
      ...places[end],
    });
  const environment = wordCell(cells, "environment", environmentOf, into);
  if (!frequencyMhz || !environment) into.note({ code: "checks-use-plan" });
  return compact({
    name: cells.name ?? "",
    from: endAt("from", from),
    to: endAt("to", to),
    time: wordCell(cells, "time", timeOf, into) ?? "",
    frequencyMhz,
    environment,
    result,
    illustrative: wordCell(cells, "illustrative", answerOf, into) === "yes" || undefined,
  });
}
