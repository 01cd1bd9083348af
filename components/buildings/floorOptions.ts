import type { Wording } from "@/lib/i18n";
import { insideText } from "@/lib/i18n/insideText";
import type { Plan } from "@/lib/plan/schema";
import { floorName } from "@/lib/words/floorWords";
import type { Option } from "../ui/choices";

export const floorTitle = (w: Wording, plan: Plan, level: number): string =>
  insideText(w).floorTitle(floorName(w, plan, level));

/** From the top down, as in a lift. */
export const floorOptions = (w: Wording, plan: Plan, levels: number[]): Option<string>[] =>
  levels.toReversed().map((level) => [`${level}`, floorTitle(w, plan, level)]);
