import { UNKNOWN_BUILDINGS } from "@/lib/buildings/buildings";
import { boxAround, boxCentre, boxSizeKm, KM_PER_DEGREE_LAT, paddedBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { toPosition, wrapLon } from "@/lib/geo/geometry";
import { nearbySearch, toPoints } from "@/lib/geo/sphere";
import { HANDHELD } from "@/lib/plan/defaults";
import type { Plan, Position, Terminal, Vertex } from "@/lib/plan/schema";
import { FARTHEST_HORIZON_KM } from "@/lib/propagation/hilltop";
import type { Station } from "@/lib/propagation/types";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { cellKey, CELLS_PER_DEGREE } from "@/lib/terrain/groundData";
import { MAX_CELLS } from "@/lib/terrain/limits";
import { silentKm } from "../bounds";
import { LinkModel } from "../model";
import { circlePartner, stationOf } from "../stations";

/** An area, or the ground between the terminals, is loaded whole when it is no more than this across. */
const SCENE_KM = 40;
/** A line is followed in steps of about this many degrees, and for no more steps than `MAX_LINE_STEPS` a segment. */
const LINE_STEP_DEG = 1 / CELLS_PER_DEGREE;
const MAX_LINE_STEPS = 200;
/** Ground that only a gain reaches is added while the whole stays within so many cells, about 70 km square. */
const MOST_FAR_CELLS = 600;

/** How far a terminal needs ground with no gain and with the most, and its longest link to another terminal. */
interface Radii {
  usualKm: number;
  gainedKm: number;
  linkKm: number;
}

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

/** Snapped outward to the lattice that ground is loaded in, each once. */
function snapped(boxes: Box[]): Box[] {
  const down = (degrees: number): number => Math.floor(degrees * CELLS_PER_DEGREE) / CELLS_PER_DEGREE;
  const up = (degrees: number): number => down(degrees) + 1 / CELLS_PER_DEGREE;
  const byEdges = new Map<string, Box>();
  for (const { west, south, east, north } of boxes) {
    const box = { west: down(west), south: down(south), east: up(east), north: Math.min(90, up(north)) };
    byEdges.set(Object.values(box).join(), box);
  }
  return [...byEdges.values()];
}

/** The cells under snapped boxes; undefined as soon as there are more than `most`. */
function cellsUnder(boxes: Box[], most: number, cells = new Set<number>()): Set<number> | undefined {
  for (const { west, south, east, north } of boxes) {
    for (let row = south * CELLS_PER_DEGREE; row < north * CELLS_PER_DEGREE; row++) {
      for (let column = west * CELLS_PER_DEGREE; column < east * CELLS_PER_DEGREE; column++)
        if (cells.add(cellKey(column, row)).size > most) return undefined;
    }
  }
  return cells;
}

/** Whether the `wanted` boxes of a plan hold no ground beyond those that were `loaded`. */
export function holdsNoMore(wanted: Box[], loaded: Box[]): boolean {
  const cells = cellsUnder(loaded, MAX_CELLS);
  return cells ? Boolean(cellsUnder(wanted, cells.size, cells)) : JSON.stringify(wanted) === JSON.stringify(loaded);
}

/** For each cell that terminals stand in, the box round it and the others that lie within `km`. */
function linkBoxes(terminals: Position[], km: number): Box[] {
  const cells = snapped(terminals.flatMap((terminal) => boxBeyond([terminal], 0)));
  const middles = cells.map(boxCentre);
  const nearby = nearbySearch(toPoints(middles));
  const cellKm = LINE_STEP_DEG * KM_PER_DEGREE_LAT;
  return middles.flatMap((_, own) => {
    const near = Array.from(nearby(own, km + 1.5 * cellKm), (other) => middles[other]);
    return near.length > 1 ? boxBeyond(near, 0) : [];
  });
}

/**
 * The ground that a plan's links, footprints, areas, lines, field checks and repeater siting can need. A repeater that
 * may yet be sited is taken to be the plan's strongest radio, on a mast of `mastM`. Ground round a terminal that only a
 * gain reaches comes last, that of command and the repeaters first, and is left out of a plan that is spread too wide.
 */
export function planBoxes(plan: Plan, mastM = 10): Box[] {
  const { settings, terminals } = plan;
  const frequenciesMhz = plan.talkgroups.map(({ frequencyMhz }) => frequencyMhz ?? settings.frequencyMhz);
  const lowestMhz = Math.min(...frequenciesMhz, settings.frequencyMhz);
  const model = new LinkModel(plan, { ground: UNKNOWN_GROUND, buildings: settings.mapBuildings && UNKNOWN_BUILDINGS });
  const handheld = stationOf(plan, { radioId: HANDHELD, environment: settings.partner.environment });
  const mast = bestOf(plan.radios.map(({ id }) => stationOf(plan, { radioId: id, heightM: mastM })));
  const strongest = bestOf([handheld, ...terminals.map((terminal) => stationOf(plan, terminal))]);
  const mastKm = model.bounds(mast, handheld, lowestMhz).twoWay.usualKm;

  const reaches = new Map<string, Radii>();
  const reachOf = (terminal: Terminal): Radii => {
    const station = stationOf(plan, terminal);
    const kind = `${terminal.radioId},${Object.values(station).join()}`;
    let reach = reaches.get(kind);
    if (!reach) {
      const spans = [handheld, mast, circlePartner(plan, terminal)].map(
        (partner) => model.bounds(station, partner, lowestMhz).twoWay,
      );
      const link = model.bounds(station, { ...strongest, environment: station.environment }, lowestMhz);
      // Each end of a link takes its half of the path, and a little more.
      const halfLinkKm = 0.55 * Math.max(link.forward.usualKm, link.reverse.usualKm);
      reach = {
        usualKm: Math.max(halfLinkKm, ...spans.map(({ usualKm }) => usualKm)),
        gainedKm: Math.max(...spans.map(({ neverKm }) => neverKm)),
        linkKm: silentKm(link),
      };
      reaches.set(kind, reach);
    }
    return reach;
  };
  const boxes = terminals.flatMap((terminal) => boxBeyond([terminal], reachOf(terminal).usualKm));

  // A vast area needs no box of its own: what the terminals reach of it lies in theirs.
  const isScene = (box: Box): boolean => Math.max(...Object.values(boxSizeKm(box))) <= SCENE_KM;
  const areas = plan.areas.flatMap((area) =>
    area.shape === "circle"
      ? boxBeyond([area.centre], area.radiusKm + mastKm)
      : boxBeyond(area.parts.flatMap(([outer]) => outer).map(toPosition), mastKm),
  );
  const around = boxBeyond(terminals, 0);
  const longestKm = Math.min(FARTHEST_HORIZON_KM, Math.max(...[...reaches.values()].map(({ linkKm }) => linkKm)));
  const between = around.every(isScene) ? around : linkBoxes(terminals, longestKm);
  const lineKm = mastKm + LINE_STEP_DEG * KM_PER_DEGREE_LAT;
  const lines = plan.lines
    .flatMap(({ parts }) => parts.flatMap(stepsAlong))
    .flatMap((place) => boxBeyond([place], lineKm));
  const checks = plan.checks
    .filter(({ illustrative }) => !illustrative)
    .flatMap(({ from, to }) => boxBeyond([from, to], 0.1));
  const needed = snapped([...boxes, ...areas.filter(isScene), ...between, ...lines, ...checks]);

  const serves = ({ role }: Terminal): number => (role === "command" ? 2 : role === "repeater" ? 1 : 0);
  const ranked = terminals.toSorted((a, b) => serves(b) - serves(a));
  const cells = cellsUnder(needed, MOST_FAR_CELLS);
  const far = snapped(cells ? ranked.flatMap((terminal) => boxBeyond([terminal], reachOf(terminal).gainedKm)) : []);
  const tooMany = far.findIndex((box) => !cellsUnder([box], MOST_FAR_CELLS, cells));
  return [...needed, ...(tooMany < 0 ? far : far.slice(0, tooMany))];
}
