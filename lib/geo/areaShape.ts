import type { Area, Vertex } from "@/lib/plan/schema";
import { circleRing, EARTH_RADIUS_KM, wrapLon } from "./geometry";
import { rowsBetween, shapeSpans, spansDeg, turningLats } from "./scanlines";

/** A ring with each edge taken the short way. One that goes round a pole is closed over it. */
function unwrapRing(ring: Vertex[], nearLon: number): Vertex[] {
  let lastLon = ring[0][0];
  let [west, east] = [lastLon, lastLon];
  const open = ring.map(([lon, lat]): Vertex => {
    lastLon = wrapLon(lon, lastLon);
    west = Math.min(west, lastLon);
    east = Math.max(east, lastLon);
    return [lastLon, lat];
  });
  const [firstLon, firstLat] = ring[0];
  const closingLon = wrapLon(firstLon, lastLon);
  const poleLat = firstLat < 0 ? -90 : 90;
  if (closingLon !== firstLon) open.push([closingLon, firstLat], [closingLon, poleLat], [firstLon, poleLat]);
  const shiftDeg = 360 * Math.round((nearLon - (west + east) / 2) / 360);
  return shiftDeg ? open.map(([lon, lat]) => [lon + shiftDeg, lat]) : open;
}

/** An area as parts, each an outer ring and then its holes, all open. Longitudes run on past ±180 without a jump. */
export function areaParts(area: Area): Vertex[][][] {
  const parts = area.shape === "circle" ? [[circleRing(area.centre, area.radiusKm)]] : area.parts;
  const nearLon = parts[0][0][0][0];
  return parts.map((rings) => rings.map((ring) => unwrapRing(ring, nearLon)));
}

/** The ground that an area encloses. Where an outline crosses itself or parts overlap, each place counts once. */
export function areaKm2(area: Area): number {
  if (area.shape === "circle")
    return Math.PI * (2 * EARTH_RADIUS_KM * Math.sin(area.radiusKm / EARTH_RADIUS_KM / 2)) ** 2;
  const parts = areaParts(area);
  const cuts = turningLats(parts, 1024);
  const rows = rowsBetween(cuts, () => (cuts[cuts.length - 1] - cuts[0]) / 128);
  const lats = rows.map(({ lat }) => lat);
  return shapeSpans(parts, lats).reduce((sum, spans, i) => sum + spansDeg(spans) * rows[i].km2PerDegree, 0);
}
