import type { Settings } from "@/lib/plan/schema";
import { mapBuildings as en } from "./en/mapBuildings";
import type { BuildingsText } from "./en/mapBuildings";
import type { Wording } from "./index";
import { mapBuildings as ko } from "./ko/mapBuildings";

/** The part of the catalogue on buildings from a map. It comes with their code, not with the first screen. */
export const buildingsText = ({ language }: Pick<Wording, "language">): BuildingsText => ({ en, ko })[language];

/** The rule was fitted on top of the default model, and counts with no other. */
export const usesMapBuildings = ({ mapBuildings, model }: Settings): boolean =>
  Boolean(mapBuildings) && model === "hata";

function merged<Whole extends object>(whole: Whole, changes: object): Whole {
  const entries = Object.entries(changes).map(([key, change]: [string, unknown]) => [
    key,
    typeof change === "object" ? merged(whole[key as keyof Whole] as object, change!) : change,
  ]);
  return { ...whole, ...Object.fromEntries(entries) };
}

/**
 * The wording for a plan whose links run among a map's buildings. Results say only that something is in the way, or is
 * unknown, and the plain catalogue calls that terrain. For any other plan it is `w` itself.
 */
export function amongBuildings(w: Wording, settings: Settings): Wording {
  const { terrain, mapBuildings } = settings;
  if (!usesMapBuildings(settings)) return w;
  return { ...w, t: merged(w.t, buildingsText(w).among(terrain !== "off", Boolean(mapBuildings?.complete))) };
}
