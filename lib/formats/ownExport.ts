import type { Plan } from "@/lib/plan/schema";

/** The property by which each feature of our own geographic exports says what it is. */
export const KIND_PROPERTY = "dmo_kind";
export type FeatureKind = "terminal" | "area" | "building" | "line" | "mark" | "check" | "circle" | "link" | "call-in";

/** Where such an export keeps its `Setup`. */
export const SETUP_PROPERTY = "dmo_setup";
export const GPX_NAMESPACE = "urn:dmo-planner:gpx:1";

/** The parts of a plan that give its terminals their meaning. */
export type Setup = Pick<
  Plan,
  "format" | "version" | "settings" | "radios" | "talkgroups" | "buildings" | "calibrations"
>;

export function setupOf({ format, version, settings, radios, talkgroups, buildings, calibrations }: Plan): Setup {
  return { format, version, settings, radios, talkgroups, buildings, calibrations };
}
