import type { RadiusShadow } from "@/lib/coverage/shadow";
import { distanceKm } from "@/lib/geo/geometry";
import type { LinkModel } from "@/lib/link/model";
import { endOf, indoorBuilding, radioOf, stationOf, terminalFrequencyMhz } from "@/lib/link/stations";
import type { End } from "@/lib/link/stations";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";
import { reachOf } from "@/lib/verdict/order";
import type { Reach } from "@/lib/verdict/order";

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

/** The circle round an anchor in which terrain is to be checked: the arguments of `LinkModel.from`. */
export type ShadowQuery = [end: End, partner: Station, frequencyMhz: number];
export type ShadowLookup = (query: ShadowQuery) => RadiusShadow | undefined;

/** Without `shadowOf`, the ranges are those of open, level ground. */
export function tetherOf(
  plan: Plan,
  crew: Terminal,
  anchor: Terminal,
  model: LinkModel,
  shadowOf?: ShadowLookup,
): Tether {
  const talkgroupIds = sharedTalkgroupIds(crew, anchor);
  const frequencyMhz = terminalFrequencyMhz(plan, { talkgroupIds });
  const end = endOf(plan, anchor);
  const reach = (station: Station): Reach => {
    const from = model.from(end, station, frequencyMhz);
    const level = { clearKm: from.bounds.reliable.usualKm, shadowedShare: 0, unknownShare: 0 };
    return reachOf(from, shadowOf?.([end, station, frequencyMhz]) ?? level);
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
