import type { Wording } from "@/lib/i18n";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import { buildingOf } from "@/lib/plan/floors";
import type { Plan, SitePlan } from "@/lib/plan/schema";
import { levelsShownBy } from "@/lib/plan/sitePlans";
import { buildingName, floorName } from "./floorWords";

/** "The site", "Tower, floor 3", or "Tower, floor 3 to floor 14". */
export function belongsTo(w: Wording, plan: Plan, sitePlan: SitePlan): string {
  const say = sitePlansText(w);
  if (!sitePlan.floors) return say.site;
  const building = buildingOf(plan, sitePlan.floors);
  const names = levelsShownBy(plan, sitePlan).map((level) => floorName(w, plan, level));
  if (!building || !names.length) return say.floorGone;
  const floors = names.length === 1 ? names[0] : say.floorSpan(names[0], names[names.length - 1]);
  return w.t.floors.place(buildingName(w, building), floors);
}

/** Which floors are drawn, since a floor plan would otherwise pass for that of every terminal on it. */
export function floorPlansNote(w: Wording, plan: Plan, shown: SitePlan[]): string | undefined {
  const places = new Set(shown.filter(({ floors }) => floors).map((sitePlan) => belongsTo(w, plan, sitePlan)));
  return places.size ? sitePlansText(w).floorsShown([...places].join("; ")) : undefined;
}
