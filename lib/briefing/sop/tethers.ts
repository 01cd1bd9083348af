import type { Analysed } from "@/lib/network/analysisTypes";
import { distanceKm } from "@/lib/network/geometry";
import type { Reach } from "@/lib/network/order";
import type { RadiusShadow } from "@/lib/network/shadow";
import { conditionsOf, endOf, radioOf, stationOf, terminalFrequencyMhz } from "@/lib/network/stations";
import type { End } from "@/lib/network/stations";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { Building, Conditions, Station } from "@/lib/propagation/types";
import type { Contacts } from "./contacts";

/** How far one terminal may go from the one that it depends on, its anchor. */
export interface Tether {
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

const sharedIds = (a: Terminal, b: Terminal): string[] => a.talkgroupIds.filter((id) => b.talkgroupIds.includes(id));

/** As in the command post's order: the partner's kind of building, or a traditional one. */
export function indoorBuilding({ settings: { partner } }: Plan): Building {
  return partner.building === "outdoors" ? "traditional" : partner.building;
}

/**
 * The first terminal on the route to command. With no route it is command, if they share a talkgroup. With no command
 * post it is the nearest terminal in reliable contact, or else the nearest of its talkgroups.
 */
export function anchorOf({ plan, analysis }: Analysed, terminal: Terminal, contacts: Contacts): Terminal | undefined {
  if (terminal.role === "command" || terminal.role === "repeater") return undefined;
  if (analysis.commandId) {
    const anchorId = analysis.routes.get(terminal.id)?.via[0] ?? analysis.commandId;
    return plan.terminals.find((other) => other.id === anchorId && sharedIds(terminal, other).length);
  }
  const reliable = new Set(contacts.reliable);
  let nearest: { other: Terminal; km: number } | undefined;
  for (const other of plan.terminals) {
    if (other === terminal || other.off) continue;
    if (reliable.size ? !reliable.has(other.id) : !sharedIds(terminal, other).length) continue;
    const km = distanceKm(terminal, other);
    if (!nearest || km < nearest.km) nearest = { other, km };
  }
  return nearest?.other;
}

/** `shadowOf` answers undefined for flat ground. */
export function tetherOf(plan: Plan, terminal: Terminal, anchor: Terminal, shadowOf: ShadowLookup): Tether {
  const talkgroupIds = sharedIds(terminal, anchor);
  const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, { talkgroupIds }));
  const end = endOf(plan, anchor);
  const reach = (station: Station): Reach => {
    const { minKm, maxKm } = pairRange(end, station, conditions);
    const { clearKm = minKm, shadowedShare = 0, unknownShare = 0 } = shadowOf([end, station, conditions]) ?? {};
    return { building: station.building, minKm, maxKm, promisedKm: clearKm, shadowedShare, unknownShare };
  };
  const station = stationOf(plan, terminal);
  const mayGoInside = station.building === "outdoors" && radioOf(plan, terminal.radioId).kind === "handheld";
  return {
    anchor,
    talkgroupIds,
    distanceKm: distanceKm(terminal, anchor),
    own: reach(station),
    indoors: mayGoInside ? reach({ ...station, building: indoorBuilding(plan) }) : undefined,
  };
}
