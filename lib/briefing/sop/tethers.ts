import { distanceKm } from "@/lib/geo/geometry";
import type { Reach } from "@/lib/verdict/order";
import { indoorBuilding } from "@/lib/link/circles";
import type { RadiusShadow } from "@/lib/coverage/shadow";
import { conditionsOf, endOf, radioOf, stationOf, terminalFrequencyMhz } from "@/lib/link/stations";
import type { End } from "@/lib/link/stations";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { Conditions, Station } from "@/lib/propagation/types";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";

/** How far one terminal may go from the one that it depends on, its anchor. */
export interface Tether {
  crew: Terminal;
  anchor: Terminal;
  /** The talkgroups that the two share. The range is on the highest frequency, so it holds for all of them. */
  talkgroupIds: string[];
  distanceKm: number;
  /** In the terminal's own surroundings. */
  own: Reach;
  /** For a handheld that stands outdoors: the same once it goes inside. */
  indoors?: Reach;
}

/** The circle round an anchor in which terrain is to be checked: the arguments of `radiusShadow`. */
export type ShadowQuery = [end: End, partner: Station, conditions: Conditions];
export type ShadowLookup = (query: ShadowQuery) => RadiusShadow | undefined;

/** Without `shadowOf` the ground is flat. */
export function tetherOf(plan: Plan, crew: Terminal, anchor: Terminal, shadowOf?: ShadowLookup): Tether {
  const talkgroupIds = sharedTalkgroupIds(crew, anchor);
  const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, { talkgroupIds }));
  const end = endOf(plan, anchor);
  const reach = (station: Station): Reach => {
    const { minKm, maxKm } = pairRange(end, station, conditions);
    const { clearKm = minKm, shadowedShare = 0, unknownShare = 0 } = shadowOf?.([end, station, conditions]) ?? {};
    return { building: station.building, minKm, maxKm, promisedKm: clearKm, shadowedShare, unknownShare };
  };
  const station = stationOf(plan, crew);
  const mayGoInside = station.building === "outdoors" && radioOf(plan, crew.radioId).kind === "handheld";
  return {
    crew,
    anchor,
    talkgroupIds,
    distanceKm: distanceKm(crew, anchor),
    own: reach(station),
    indoors: mayGoInside ? reach({ ...station, building: indoorBuilding(plan) }) : undefined,
  };
}
