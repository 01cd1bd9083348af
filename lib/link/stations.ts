import { HANDHELD } from "@/lib/plan/defaults";
import { buildingOf, hasPlaceIndoors } from "@/lib/plan/floors";
import type { Indoors, Plan, Position, RadioType, Terminal } from "@/lib/plan/schema";
import { STOREY_M, storeysUp } from "@/lib/propagation/indoors";
import type { Building, Station } from "@/lib/propagation/types";

/** A station at a place. */
export type End = Station & Position;

type Equipment = Pick<Terminal, "radioId" | "heightM" | "environment" | "extraLossDb"> & Indoors;

export function radioOf(plan: Plan, radioId: string): RadioType {
  const radio = plan.radios.find(({ id }) => id === radioId);
  if (!radio) throw new RangeError(`The plan has no radio type "${radioId}".`);
  return radio;
}

/** A radio type with a terminal's overrides, outdoors in the plan's environment unless they say otherwise. */
export function stationOf(plan: Plan, equipment: Equipment): Station {
  const { powerDbm, txLossDb, rxLossDb, gainDb, sensitivityDbm, heightM } = radioOf(plan, equipment.radioId);
  const station: Station = {
    powerDbm,
    txLossDb,
    rxLossDb,
    gainDb,
    sensitivityDbm,
    heightM: equipment.heightM ?? heightM,
    environment: equipment.environment ?? plan.settings.environment,
    building: buildingOf(plan, equipment)?.kind ?? equipment.building ?? "outdoors",
    extraLossDb: equipment.extraLossDb ?? 0,
  };
  const { inside, floor, depthM, enclosed } = equipment;
  return hasPlaceIndoors(equipment) ? { ...station, inside, floor, depthM, enclosed } : station;
}

/** For terrain and the horizon. An end in a basement stands at street level. */
export const antennaAboveGroundM = ({ heightM, floor = 0 }: Station): number => heightM + STOREY_M * storeysUp(floor);

/** The same for stations that are alike. */
export const stationKey = (end: Station): string =>
  `${end.powerDbm} ${end.txLossDb} ${end.rxLossDb} ${end.gainDb} ${end.sensitivityDbm} ${end.heightM} ${end.environment} ${end.building} ${end.extraLossDb}` +
  (hasPlaceIndoors(end) ? ` ${end.floor} ${end.depthM} ${end.enclosed} ${end.inside}` : "");

export function endOf(plan: Plan, terminal: Equipment & Position): End {
  return { ...stationOf(plan, terminal), lat: terminal.lat, lon: terminal.lon };
}

/** Whom a terminal's circles are drawn for. */
export function circlePartner(plan: Plan, terminal: Terminal): Station {
  const { partner } = plan.settings;
  return stationOf(plan, { ...partner, radioId: partner.radioId ?? terminal.radioId });
}

/** Whom areas are measured for: always a handheld, in the partner's surroundings. */
export function areaPartner(plan: Plan): Station {
  return stationOf(plan, { ...plan.settings.partner, radioId: HANDHELD });
}

/** The handheld that radii and orders are worked out for. */
export function handheldPartner(plan: Plan, building: Building = "outdoors"): Station {
  return stationOf(plan, { radioId: HANDHELD, environment: plan.settings.partner.environment, building });
}

/** Indoor figures are for the hardest class of building that the plan's crews, or its partner, stand in. */
export function indoorBuilding(plan: Plan): Building {
  const crews = plan.terminals.filter(({ off, role }) => !off && role !== "repeater");
  const places: Indoors[] = [plan.settings.partner, ...crews];
  return places.some((place) => (buildingOf(plan, place)?.kind ?? place.building) === "efficient")
    ? "efficient"
    : "traditional";
}

export function talkgroupFrequencyMhz(plan: Plan, talkgroupId: string): number {
  return plan.talkgroups.find(({ id }) => id === talkgroupId)?.frequencyMhz ?? plan.settings.frequencyMhz;
}

/** A terminal in several talkgroups has its circles and orders worked out on the highest frequency, the shortest range. */
export function terminalFrequencyMhz(plan: Plan, terminal: Pick<Terminal, "talkgroupIds">): number {
  return Math.max(...terminal.talkgroupIds.map((id) => talkgroupFrequencyMhz(plan, id)));
}

/** The command post, unless there is none or it is switched off. */
export function commandPost(plan: Plan): Terminal | undefined {
  return plan.terminals.find(({ role, off }) => role === "command" && !off);
}

export function usedTalkgroupIds({ terminals }: Plan): string[] {
  return [...new Set(terminals.flatMap((terminal) => terminal.talkgroupIds))];
}
