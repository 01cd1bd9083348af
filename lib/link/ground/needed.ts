import { boxAround, boxSizeKm, KM_PER_DEGREE_LAT, paddedBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { toPosition, wrapLon } from "@/lib/geo/geometry";
import { HANDHELD } from "@/lib/plan/defaults";
import type { Plan, Position, Terminal, Vertex } from "@/lib/plan/schema";
import { pairRange } from "@/lib/propagation/range";
import type { Station } from "@/lib/propagation/types";
import { CELLS_PER_DEGREE } from "@/lib/terrain/groundData";
import { conditionsOf } from "../conditions";
import { circlePartner, stationOf } from "../stations";

/** An area, or the ground between the terminals, is loaded whole when it is no more than this across. */
const SCENE_KM = 40;
/** A line is followed in steps of about this many degrees, and for no more steps than `MAX_LINE_STEPS` a segment. */
const LINE_STEP_DEG = 1 / CELLS_PER_DEGREE;
const MAX_LINE_STEPS = 200;

/** The box around some places, and `km` beyond them on every side. */
function boxBeyond(places: Position[], km: number): Box[] {
  const box = boxAround(places);
  return box ? [paddedBox(box, 1.02 * km)] : [];
}

/** A station that is at least as good as each of these in every term. */
function bestOf([first, ...others]: Station[]): Station {
  const best: Station = { ...first, building: "outdoors", extraLossDb: 0 };
  for (const other of others) {
    for (const term of ["powerDbm", "gainDb", "heightM"] as const) best[term] = Math.max(best[term], other[term]);
    for (const term of ["txLossDb", "rxLossDb", "sensitivityDbm"] as const)
      best[term] = Math.min(best[term], other[term]);
  }
  return best;
}

function stepsAlong(part: Vertex[]): Position[] {
  const places = [toPosition(part[0])];
  for (const [lon, lat] of part) {
    const from = places[places.length - 1];
    const [eastDeg, northDeg] = [wrapLon(lon, from.lon) - from.lon, lat - from.lat];
    const steps = Math.min(MAX_LINE_STEPS, Math.round(Math.hypot(eastDeg, northDeg) / LINE_STEP_DEG));
    for (let step = 1; step <= steps; step++) {
      places.push({ lat: from.lat + (northDeg * step) / steps, lon: wrapLon(from.lon + (eastDeg * step) / steps) });
    }
  }
  return places;
}

/** Snapped outward to the lattice that ground is loaded in, each once, in a fixed order. */
function snapped(boxes: Box[]): Box[] {
  const down = (degrees: number): number => Math.floor(degrees * CELLS_PER_DEGREE) / CELLS_PER_DEGREE;
  const up = (degrees: number): number => down(degrees) + 1 / CELLS_PER_DEGREE;
  const byEdges = new Map<string, Box>();
  for (const { west, south, east, north } of boxes) {
    const box = { west: down(west), south: down(south), east: up(east), north: Math.min(90, up(north)) };
    byEdges.set(Object.values(box).join(), box);
  }
  return [...byEdges].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, box]) => box);
}

/**
 * The ground that a plan's links, footprints, areas, lines, field checks and repeater siting can need. A repeater that
 * may yet be sited is taken to be the plan's strongest radio, on a mast of `mastM`.
 */
export function planBoxes(plan: Plan, mastM = 10): Box[] {
  const { settings, terminals } = plan;
  const lowestMhz = Math.min(...plan.talkgroups.map(({ frequencyMhz }) => frequencyMhz ?? settings.frequencyMhz));
  const conditions = conditionsOf(plan, Math.min(lowestMhz, settings.frequencyMhz));
  const handheld = stationOf(plan, { radioId: HANDHELD, environment: settings.partner.environment });
  const mast = bestOf(plan.radios.map(({ id }) => stationOf(plan, { radioId: id, heightM: mastM })));
  const strongest = bestOf([handheld, ...terminals.map((terminal) => stationOf(plan, terminal))]);
  const mastKm = pairRange(mast, handheld, conditions).maxKm;

  const knownKm = new Map<string, number>();
  const reachKm = (terminal: Terminal): number => {
    const station = stationOf(plan, terminal);
    const kind = `${terminal.radioId},${Object.values(station).join()}`;
    let km = knownKm.get(kind);
    if (km === undefined) {
      const partners = [handheld, mast, circlePartner(plan, terminal)];
      const { forward, reverse } = pairRange(station, { ...strongest, environment: station.environment }, conditions);
      // Each end of a link takes its half of the path, and a little more.
      const halfLinkKm = 0.55 * Math.max(forward.maxKm, reverse.maxKm);
      km = Math.max(halfLinkKm, ...partners.map((partner) => pairRange(station, partner, conditions).maxKm));
      knownKm.set(kind, km);
    }
    return km;
  };
  const boxes = terminals.flatMap((terminal) => boxBeyond([terminal], reachKm(terminal)));

  // A vast area needs no box of its own: what the terminals reach of it lies in theirs.
  const isScene = (box: Box): boolean => Math.max(...Object.values(boxSizeKm(box))) <= SCENE_KM;
  const areas = plan.areas.flatMap((area) =>
    area.shape === "circle"
      ? boxBeyond([area.centre], area.radiusKm + mastKm)
      : boxBeyond(area.parts.flatMap(([outer]) => outer).map(toPosition), mastKm),
  );
  const scenes = [...areas, ...boxBeyond(terminals, 0)].filter(isScene);
  const lineKm = mastKm + LINE_STEP_DEG * KM_PER_DEGREE_LAT;
  const lines = plan.lines
    .flatMap(({ parts }) => parts.flatMap(stepsAlong))
    .flatMap((place) => boxBeyond([place], lineKm));
  const checks = plan.checks
    .filter(({ illustrative }) => !illustrative)
    .flatMap(({ from, to }) => boxBeyond([from, to], 0.1));
  return snapped([...boxes, ...scenes, ...lines, ...checks]);
}
