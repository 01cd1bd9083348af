import { boxCentre, circleBox, overlapBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { EARTH_RADIUS_KM, wrapLon } from "@/lib/geo/geometry";
import { CELL } from "@/lib/geo/grid";
import { firstAtLeast, mergeSpans, rowsBetween, shapeSpans, sortedLats, turningLats } from "@/lib/geo/scanlines";
import type { Row, Spans, Stretch } from "@/lib/geo/scanlines";
import { RADIANS_PER_DEGREE } from "@/lib/geo/sphere";
import type { Position, Vertex } from "@/lib/plan/schema";
import { classOf, REACHING_ZONES } from "./coverageRule";
import type { CoverageRule, Disc } from "./coverageRule";

/** A stretch inside an area that has one class where the terms add nothing. */
export interface Piece extends Stretch {
  cell: number;
  /** Some link may reach it, so the terms may change its class. */
  reached: boolean;
}

/** Rows for the latitudes that a link reaches, and for the whole shape. */
const FINE_ROWS = 256;
const COARSE_ROWS = 64;
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

export const stretchKm2 = ({ row, west, east }: Stretch): number => (east - west) * row.km2PerDegree;

/** The boxes of a disc that meet `box`: two where the box goes round the earth and the disc lies on its seam. */
function discBoxes({ anchor, radiusKm }: Disc, box: Box): Box[] {
  const own = circleBox(anchor.end, radiusKm, boxCentre(box).lon);
  const shifts = box.east - box.west > 180 ? [-360, 0, 360] : [0];
  return shifts.flatMap((deg) => overlapBox(box, { ...own, west: own.west + deg, east: own.east + deg }) ?? []);
}

/** What a union of discs covers of each of the rising `lats`, by the haversine formula solved for longitude. */
function zoneSpans(discs: Disc[], box: Box, lats: number[]): Spans[] {
  const [starts, ends] = [0, 0].map(() => lats.map((): number[] => []));
  const cosines = lats.map((lat) => Math.cos(lat * RADIANS_PER_DEGREE));
  for (const disc of discs) {
    const [within] = discBoxes(disc, box);
    if (!within) continue;
    const { lat } = disc.anchor.end;
    const lon = wrapLon(disc.anchor.end.lon, boxCentre(box).lon);
    const cosine = Math.cos(lat * RADIANS_PER_DEGREE);
    const haversine = Math.sin(disc.radiusKm / EARTH_RADIUS_KM / 2) ** 2;
    for (let row = firstAtLeast(lats, within.south); row < lats.length && lats[row] <= within.north; row++) {
      const left = haversine - Math.sin(((lats[row] - lat) * RADIANS_PER_DEGREE) / 2) ** 2;
      if (left <= 0) continue;
      const halfDeg = (2 * Math.asin(Math.sqrt(Math.min(1, left / (cosine * cosines[row]))))) / RADIANS_PER_DEGREE;
      for (let middle = lon - 360; middle < lon + 361; middle += 360) {
        if (middle + halfDeg < box.west || middle - halfDeg > box.east) continue;
        starts[row].push(middle - halfDeg - 1e-12);
        ends[row].push(middle + halfDeg + 1e-12);
      }
    }
  }
  return lats.map((_, row) => mergeSpans(starts[row], ends[row]));
}

export const inSpans = (spans: Spans, lon: number): boolean => firstAtLeast(spans, lon) % 2 === 1;

/** The disc where the terms add nothing. */
const usualDisc = (disc: Disc): Disc => ({ ...disc, radiusKm: disc.span.usualKm });
const reachingDiscs = ({ zones }: CoverageRule): Disc[] => REACHING_ZONES.flatMap((zone) => zones[zone]);

/** Rows over a shape, finest where links reach it, so that a small patch of reach in a vast area is measured well. */
export function coverageRows(rule: CoverageRule, parts: Vertex[][][], box: Box): Row[] {
  const reaches = [reachingDiscs(rule).map(usualDisc), reachingDiscs(rule)].map((discs) => {
    const boxes = discs.flatMap((disc) => discBoxes(disc, box));
    return mergeSpans(
      boxes.map(({ south }) => south),
      boxes.map(({ north }) => north),
    );
  });
  const cuts = sortedLats([...turningLats(parts, 128), ...reaches.flat()]);
  const middles = cuts.slice(1).map((lat, strip) => (lat + cuts[strip]) / 2);
  const inShape = shapeSpans(parts, middles).map((spans) => spans.length > 0);
  const isFine = (reach: Spans, strip: number): boolean => inShape[strip] && inSpans(reach, middles[strip]);
  const fineDeg = reaches.map((reach) =>
    middles.reduce((sum, _, strip) => sum + (isFine(reach, strip) ? cuts[strip + 1] - cuts[strip] : 0), 0),
  );
  return rowsBetween(cuts, (strip) => {
    const within = reaches.findIndex((reach) => isFine(reach, strip));
    return within < 0 ? (box.north - box.south) / COARSE_ROWS : fineDeg[within] / FINE_ROWS;
  });
}

/** Cuts each of the rising `rows` wherever it meets the shape's outline or a zone's edge, and classes the pieces. */
export function piecesOf(rule: CoverageRule, parts: Vertex[][][], box: Box, rows: Row[]): Piece[][] {
  const lats = rows.map(({ lat }) => lat);
  const zones = rule.zones.map((discs) => zoneSpans(discs.map(usualDisc), box, lats));
  const gaining = reachingDiscs(rule).filter(({ radiusKm, span }) => radiusKm > span.usualKm);
  const beyond = zoneSpans(gaining, box, lats);

  return shapeSpans(parts, lats).map((inside, i) => {
    const pieces: Piece[] = [];
    const cuts = inside.concat(beyond[i], ...zones.map((zone) => zone[i])).sort((a, b) => a - b);
    for (let cut = 1; cut < cuts.length; cut++) {
      const middle = (cuts[cut - 1] + cuts[cut]) / 2;
      if (cuts[cut - 1] === cuts[cut] || !inSpans(inside, middle)) continue;
      const inZone = (zone: number): boolean => inSpans(zones[zone][i], middle);
      const usual = REACHING_ZONES.some(inZone);
      const cell = usual ? classOf(rule, inZone) : CELL.uncovered;
      pieces.push({
        row: rows[i],
        west: cuts[cut - 1],
        east: cuts[cut],
        cell,
        reached: usual || inSpans(beyond[i], middle),
      });
    }
    return pieces;
  });
}

/** `count` places spread evenly over stretches, each standing for the same ground. They form no columns. */
export function spreadOver(stretches: Stretch[], count: number): Position[] {
  const stepKm2 = stretches.reduce((sum, stretch) => sum + stretchKm2(stretch), 0) / count;
  const nextKm2 = (): number => stepKm2 * (places.length + ((0.5 + places.length * GOLDEN_SHARE) % 1));
  const places: Position[] = [];
  let passedKm2 = 0;
  for (const stretch of stretches) {
    const { row, west } = stretch;
    while (places.length < count && nextKm2() < passedKm2 + stretchKm2(stretch)) {
      places.push({ lat: row.lat, lon: wrapLon(west + (nextKm2() - passedKm2) / row.km2PerDegree) });
    }
    passedKm2 += stretchKm2(stretch);
  }
  return places;
}
