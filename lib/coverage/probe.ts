import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { PairRange } from "@/lib/propagation/range";
import type { Conditions, Station } from "@/lib/propagation/types";
import type { Ground } from "@/lib/terrain/ground";
import { wrapLon } from "@/lib/geo/geometry";
import { linkBetween } from "@/lib/link/link";
import { flagsOfLink } from "@/lib/link/flags";
import { conditionsOf, endOf } from "@/lib/link/stations";
import type { End } from "@/lib/link/stations";

/** A fixed end, with its flat-ground range to a probe. Forward is from the anchor to the probe. */
export interface Anchor {
  end: End;
  range: PairRange;
  conditions: Conditions;
}

/** What a path over terrain costs to work out, in about microseconds: a fixed part, and one for its profile. */
const PATH_WORK = 4;
const PATH_WORK_PER_KM = 2;

/** One kind of station, tried at many places. */
export class Probe {
  /** The work done so far. Searches budget by it, not by the clock, so that a plan always gives the same answer. */
  work = 0;
  private readonly ranges = new Map<string, PairRange>();
  private readonly roamer: End;

  constructor(
    private readonly plan: Plan,
    readonly station: Station,
    readonly ground?: Ground,
  ) {
    this.roamer = { ...station, lat: 0, lon: 0 };
  }

  anchor(terminal: Terminal, frequencyMhz: number): Anchor {
    const end = endOf(this.plan, terminal);
    const conditions = conditionsOf(this.plan, frequencyMhz);
    const { heightM, extraLossDb, environment, building } = end;
    const key = `${frequencyMhz} ${heightM} ${extraLossDb} ${environment} ${building} ${terminal.radioId}`;
    const range = this.ranges.get(key) ?? pairRange(end, this.station, conditions);
    this.ranges.set(key, range);
    return { end, range, conditions };
  }

  /** The `LINK_*` bits from an anchor to the probe at a place. */
  flags({ end, range, conditions }: Anchor, { lat, lon }: Position): number {
    this.roamer.lat = lat;
    this.roamer.lon = wrapLon(lon);
    const link = linkBetween(end, this.roamer, conditions, this.ground, range);
    this.work += this.ground && link.flatStatus !== "out-of-range" ? PATH_WORK + PATH_WORK_PER_KM * link.distanceKm : 1;
    return flagsOfLink(link);
  }
}

/** How far a link is fit for routes on flat ground. */
export function fitKm({ minKm, maxKm }: PairRange, marginalRoutes: boolean): number {
  return marginalRoutes ? maxKm : minKm;
}
