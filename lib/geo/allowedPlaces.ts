import type { Area, Position, Vertex } from "@/lib/plan/schema";
import type { Box } from "./boxes";
import { areaParts } from "./areaShape";
import { boxCentre } from "./boxes";
import { wrapLon } from "./geometry";
import { boxOf, firstAtLeast, rowsBetween, shapeSpans, sortedLats, turningLats } from "./scanlines";
import type { Stretch } from "./scanlines";

/** A place within a cell where a terminal may stand, as near its centre as may be. */
export type PlaceFinder = (cell: Box) => Position | undefined;

const FINDER_ROWS = 2048;

/** An area's parts, turned by whole circles to lie near a longitude. */
export function partsNear(area: Area, nearLon: number): Vertex[][][] {
  const parts = areaParts(area);
  const { lon } = boxCentre(boxOf(parts));
  const shiftDeg = 360 * Math.round((nearLon - lon) / 360);
  return shiftDeg ? parts.map((rings) => rings.map((ring) => ring.map(([x, y]): Vertex => [x + shiftDeg, y]))) : parts;
}

/** What a shape covers of a box, in about `rowCount` rows from south to north. */
export function stretchesIn(parts: Vertex[][][], box: Box, rowCount: number): Stretch[] {
  const cuts = sortedLats(turningLats(parts, 128).map((lat) => Math.min(box.north, Math.max(box.south, lat))));
  const rows = rowsBetween(cuts, () => (cuts[cuts.length - 1] - cuts[0]) / rowCount);
  const lats = rows.map(({ lat }) => lat);
  return shapeSpans(parts, lats).flatMap((spans, i) => {
    const stretches: Stretch[] = [];
    for (let at = 0; at < spans.length; at += 2) {
      const [west, east] = [Math.max(box.west, spans[at]), Math.min(box.east, spans[at + 1])];
      if (west < east) stretches.push({ row: rows[i], west, east });
    }
    return stretches;
  });
}

/** Where terminals may stand within a box: anywhere, or only inside `parts`, however thin they are. */
export function placeFinder(box: Box, parts?: Vertex[][][]): PlaceFinder {
  if (!parts) return ({ west, south, east, north }) => ({ lat: (south + north) / 2, lon: wrapLon((west + east) / 2) });
  const stretches = stretchesIn(parts, box, FINDER_ROWS);
  const lats = stretches.map(({ row }) => row.lat);
  return (cell) => {
    const centreLat = boxCentre(cell).lat;
    let best: Position | undefined;
    for (let i = firstAtLeast(lats, cell.south); i < lats.length && lats[i] < cell.north; i++) {
      if (best && Math.abs(lats[i] - centreLat) > Math.abs(best.lat - centreLat)) break;
      const [west, east] = [Math.max(cell.west, stretches[i].west), Math.min(cell.east, stretches[i].east)];
      if (west < east) best = { lat: lats[i], lon: wrapLon((west + east) / 2) };
    }
    return best;
  };
}
