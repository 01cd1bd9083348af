import { areaKm2, areaParts } from "@/lib/geo/areaShape";
import { boxSizeKm, gridSize, rowLats } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { wrapLon } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import { boxOf } from "@/lib/geo/scanlines";
import type { LinkModel } from "@/lib/link/model";
import { areaPartner, commandPost, talkgroupFrequencyMhz } from "@/lib/link/stations";
import type { Area, Plan, Position, Vertex } from "@/lib/plan/schema";
import { coverageRule, directRule, placeClassifier, ruleKey, ZONE } from "./coverageRule";
import type { CoverageRule } from "./coverageRule";
import { coverageRows, piecesOf, spreadOver, stretchKm2 } from "./pieces";
import type { Piece } from "./pieces";

export interface AreaCoverage {
  areaId: string;
  areaKm2: number;
  /** Whom the handheld must reach: the command post, any terminal where there is none, or nobody in an empty plan. */
  target: "command" | "any" | "nobody";
  /** The talkgroup that the handheld is in. With no command post, and none picked, it is in that of each terminal. */
  talkgroupId?: string;
  /** They add up to 1. `repeater` is what repeaters add to direct reach. */
  shares: { reliable: number; repeater: number; marginal: number; uncovered: number };
  /** The share whose class rests on a path with unknown terrain. */
  terrainUnknownShare: number;
  grid: Grid;
}

type Measured = Omit<AreaCoverage, "target" | "talkgroupId">;
type Classifier = (at: Position) => number;

const GRID_CELLS = 200 * 200;
/** Where places must be tried, the shares and the grid each get this much of the model's work, and this many places. */
const SAMPLING_WORK = 300_000;
const PLACES = { trial: 32, min: 200, max: 12_000 };

const totalKm2 = (pieces: Piece[]): number => pieces.reduce((sum, piece) => sum + stretchKm2(piece), 0);

function affordablePlaces({ model }: CoverageRule, reached: Piece[], classify: Classifier): number {
  const { trial, min, max } = PLACES;
  model.work = 0;
  for (const place of spreadOver(reached, trial)) classify(place);
  return Math.max(min, Math.min(max, (SAMPLING_WORK * trial) / model.work));
}

/** Ground by cell value. Each class that the bounds give is sampled by itself, so that level terrain changes no share. */
function measureKm2(pieces: Piece[], classify: Classifier | undefined, placeCount: number): Float64Array {
  const km2 = new Float64Array(2 * CELL_TERRAIN_UNKNOWN);
  for (const piece of pieces) if (!classify || !piece.reached) km2[piece.cell] += stretchKm2(piece);
  if (!classify) return km2;
  const reached = pieces.filter((piece) => piece.reached);
  for (const cell of Object.values(CELL)) {
    const own = reached.filter((piece) => piece.cell === cell);
    const ownKm2 = totalKm2(own);
    const places = spreadOver(own, Math.ceil((placeCount * ownKm2) / totalKm2(reached)));
    for (const place of places) km2[classify(place)] += ownKm2 / places.length;
  }
  return km2;
}

/** A cell has the class of its centre. Where the shape is thinner than a cell, it still shows. */
function paint(rule: CoverageRule, parts: Vertex[][][], box: Box, cellCount: number, classify?: Classifier): Grid {
  const { width, height } = gridSize(box, cellCount);
  const cells = new Uint8Array(width * height);
  const cellDeg = (box.east - box.west) / width;
  const rows = rowLats(box, height).map((lat) => ({ lat, km2PerDegree: 0 }));
  piecesOf(rule, parts, box, rows).forEach((pieces, i) => {
    const line = cells.subarray((height - 1 - i) * width, (height - i) * width);
    for (const { row, west, east, cell, reached } of pieces) {
      const classAt = (lon: number): number =>
        classify && reached ? classify({ lat: row.lat, lon: wrapLon(lon) }) : cell;
      const first = Math.round((west - box.west) / cellDeg);
      const end = Math.round((east - box.west) / cellDeg);
      for (let column = first; column < end; column++) line[column] = classAt(box.west + (column + 0.5) * cellDeg);
      if (first < end) continue;
      const middle = (west + east) / 2;
      const column = Math.min(width - 1, Math.floor((middle - box.west) / cellDeg));
      line[column] ||= classAt(middle);
    }
  });
  return { box, width, height, cells };
}

/** Where distance alone decides, each row of the area is cut exactly; otherwise places are sampled. */
function measureAfresh(rule: CoverageRule, area: Area): Measured {
  const parts = areaParts(area);
  const box = boxOf(parts);
  const pieces = piecesOf(rule, parts, box, coverageRows(rule, parts, box)).flat();
  const reached = pieces.filter((piece) => piece.reached);
  const exact = rule.zones.flat().every(({ anchor }) => anchor.bounds.exact);
  const classify = !exact && reached.length ? placeClassifier(rule) : undefined;
  const placeCount = classify ? affordablePlaces(rule, reached, classify) : 0;
  const km2 = measureKm2(pieces, classify, placeCount);
  const wholeKm2 = km2.reduce((sum, each) => sum + each);
  const share = (cell: number): number => (km2[cell] + km2[cell | CELL_TERRAIN_UNKNOWN]) / wholeKm2 || 0;

  const { widthKm, heightKm } = boxSizeKm(box);
  const affordableCells = classify ? (placeCount * widthKm * heightKm) / totalKm2(reached) : Infinity;
  return {
    areaId: area.id,
    areaKm2: areaKm2(area),

    shares: {
      reliable: share(CELL.reliable),
      repeater: share(CELL.repeater),
      marginal: share(CELL.marginal),
      uncovered: wholeKm2 ? share(CELL.uncovered) : 1,
    },
    terrainUnknownShare: km2.subarray(CELL_TERRAIN_UNKNOWN).reduce((sum, each) => sum + each) / wholeKm2 || 0,
    grid: paint(rule, parts, box, Math.min(GRID_CELLS, affordableCells), classify),
  };
}

/** Sampled areas are kept with the model, so an edit that leaves their rule as it was costs nothing. */
function measure(rule: CoverageRule, area: Area): Measured {
  if (!rule.model.sampled) return measureAfresh(rule, area);
  return rule.model.kept.result(
    `area ${JSON.stringify({ ...area, name: "" })} ${ruleKey(rule)}`,
    () => measureAfresh(rule, area),
    ({ grid }) => grid.cells.length,
  );
}

export function shareWithoutRoute({ settings }: Plan, { shares }: Pick<AreaCoverage, "shares">): number {
  return shares.uncovered + (settings.marginalRoutes ? 0 : shares.marginal);
}

/**
 * Where in an area a handheld (`areaPartner`) has a direct or repeater route to command: on the talkgroup that the area
 * names, or else on the worst of command's. With no command post, it is where it reaches any terminal.
 */
export function areaCoverage(plan: Plan, area: Area, model: LinkModel): AreaCoverage {
  const [partner, command, picked] = [areaPartner(plan), commandPost(plan), area.talkgroupId];
  if (!command) {
    const targets = plan.terminals.filter(
      ({ off, talkgroupIds }) => !off && (!picked || talkgroupIds.includes(picked)),
    );
    const target = plan.terminals.some(({ off }) => !off) ? "any" : "nobody";
    return { ...measure(directRule(plan, model, partner, targets, picked), area), target, talkgroupId: picked };
  }
  const unlike = new Map<string, AreaCoverage>();
  for (const talkgroupId of picked ? [picked] : command.talkgroupIds) {
    const rule = coverageRule(plan, model, partner, command, talkgroupId);
    const repeaterIds = rule.zones[ZONE.heard].map(({ terminal }) => terminal.id);
    const kind = JSON.stringify([talkgroupFrequencyMhz(plan, talkgroupId), rule.bypass, repeaterIds]);
    if (!unlike.has(kind)) unlike.set(kind, { ...measure(rule, area), target: "command", talkgroupId });
  }
  const worseBy = (a: AreaCoverage, b: AreaCoverage): number =>
    shareWithoutRoute(plan, a) - shareWithoutRoute(plan, b) || b.shares.reliable - a.shares.reliable;
  return [...unlike.values()].reduce((worst, each) => (worseBy(each, worst) > 0 ? each : worst));
}
