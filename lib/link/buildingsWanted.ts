import type { Wanted } from "@/lib/buildings/load";
import { boxAround, boxCentre, boxSizeKm } from "@/lib/geo/boxes";
import { toPosition, wrapLon } from "@/lib/geo/geometry";
import type { Plan, Position } from "@/lib/plan/schema";
import { silentKm } from "./bounds";
import { LinkModel } from "./model";
import { handheldPartner, stationOf, terminalFrequencyMhz } from "./stations";

/** The 14 dB that an open path can gain make a range this much longer. */
const WITH_GAIN = 2.5;
/** A terminal's buildings are loaded no farther out than this, and those between places no farther than twice it. */
const FARTHEST_KM = 4;
/** Half the square by which a path is compared with its neighbourhood. */
const NEIGHBOURHOOD_KM = 0.5;

/** The circle round some places, unless they lie too far apart for it to be loaded. */
function circleAround(places: Position[], beyondKm: number): Wanted[] {
  const box = boxAround(places);
  if (!box) return [];
  const [{ lat, lon }, km] = [boxCentre(box), Math.max(...Object.values(boxSizeKm(box))) / 2];
  return km <= 2 * FARTHEST_KM ? [{ lat, lon: wrapLon(lon), km: km + beyondKm }] : [];
}

/** Where a plan's links, contact map, areas, lines and field checks need buildings. A path beyond that says so. */
export function buildingsWanted(plan: Plan): Wanted[] {
  const { terminals, areas, lines, checks } = plan;
  const [open, handheld] = [new LinkModel(plan), handheldPartner(plan)];
  const reaches = terminals.map((terminal): Wanted => {
    const bounds = open.bounds(stationOf(plan, terminal), handheld, terminalFrequencyMhz(plan, terminal));
    const km = Math.min(FARTHEST_KM, WITH_GAIN * silentKm(bounds)) + NEIGHBOURHOOD_KM;
    return { lat: terminal.lat, lon: terminal.lon, km };
  });
  const groups = [
    terminals,
    ...lines.map(({ parts }) => parts.flat().map(toPosition)),
    ...areas.flatMap((area) => (area.shape === "polygon" ? [area.parts.flat(2).map(toPosition)] : [])),
    ...checks.filter(({ illustrative }) => !illustrative).map(({ from, to }) => [from, to]),
  ];
  const circles = areas.flatMap((area) =>
    area.shape === "circle" && area.radiusKm <= 2 * FARTHEST_KM
      ? { ...area.centre, km: area.radiusKm + NEIGHBOURHOOD_KM }
      : [],
  );
  return [...reaches, ...groups.flatMap((places) => circleAround(places, NEIGHBOURHOOD_KM)), ...circles];
}

/** The ground whose cover says whether Rural suits a plan: round its terminals, or round each where they lie far apart. */
export function groundToJudge({ terminals }: Plan): Wanted[] {
  const whole = circleAround(terminals, NEIGHBOURHOOD_KM / 2);
  return whole.length ? whole : terminals.map(({ lat, lon }) => ({ lat, lon, km: NEIGHBOURHOOD_KM }));
}
