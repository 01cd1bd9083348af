import type { Plan } from "@/lib/plan/schema";
import type { Warning } from "@/lib/propagation/types";

/**
 * Pairs that are in range in at least one direction, as parallel arrays. `a[i] < b[i]` index `plan.terminals`;
 * `flags[i]` holds the `LINK_*` bits. Terminals that are switched off have no links.
 */
export interface LinkSet {
  count: number;
  a: Uint16Array;
  b: Uint16Array;
  flags: Uint8Array;
}

export type RouteKind = "direct" | "repeater" | "voice-relay" | "none";

export interface Route {
  kind: RouteKind;
  /** The ids between the two ends, in order from the first, repeaters included. */
  via: string[];
  /** Some link of the route is marginal. */
  marginal: boolean;
  /** Some link of the route has unknown terrain. */
  terrainUnknown: boolean;
}

/** A terminal's route to the superior that the user has set. It holds only where it is direct or by repeater, and only then has `via`. */
export interface Report extends Route {
  id: string;
  to: string;
  /** The one that it holds on. */
  talkgroupId?: string;
  /** Why there is nobody to report to: the superior is not in this phase, is switched off, or is a repeater. */
  lapse?: "absent" | "off" | "repeater";
}

/** Talkgroups within range of each other that need more calls at once than their carrier holds. */
export interface CarrierClash {
  frequencyMhz: number;
  talkgroupIds: string[];
  /** 1, or 2 where all of them use frequency-efficient mode. */
  capacity: number;
}

/** All that follows from a plan's terminals. Plain data, so that a worker can hand it over. */
export interface Analysis {
  /** Pairs that share a talkgroup, each on the shared group that serves it best. */
  links: LinkSet;
  /** The command post, unless there is none or it is switched off. */
  commandId?: string;
  /** Each other terminal that is switched on, by id: its route to the command post. Empty without one. */
  routes: Map<string, Route>;
  /** By id: the talkgroup on which each of those routes begins. */
  routeTalkgroupIds: Map<string, string | undefined>;
  reports: Report[];
  /** Terminals whose loss cuts others off from command, most dependants first. */
  critical: { id: string; dependantIds: string[] }[];
  /** Pairs that a repeater splits: the first `MAX_SPLITS_LISTED` of `splitCount`. */
  splits: { a: string; b: string; repeaterId: string; bypassed: boolean }[];
  splitCount: number;
  /** Groups of people (no repeaters) with routes among themselves and none outside. Command's is first, then by size. */
  islands: string[][];
  /** Who reaches the trunked network, by the id of each gateway. */
  trunked: Map<string, string[]>;
  clashes: CarrierClash[];
  terrainUnknownLinks: number;
  /** Every model warning that the plan's pairs raise. */
  warnings: Warning[];
}

export const MAX_SPLITS_LISTED = 100_000;

/** An analysis with the very plan that its indices refer to. */
export interface Analysed {
  plan: Plan;
  analysis: Analysis;
}
