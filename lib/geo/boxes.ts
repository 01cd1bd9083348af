import type { Position } from "@/lib/plan/schema";
import { EARTH_RADIUS_KM, wrapLon } from "./geometry";
import { kmPerDegreeLon } from "./scanlines";
import { RADIANS_PER_DEGREE } from "./sphere";

/** Degrees. `east` may pass 180, and `west` -180, for a box across the 180th meridian. */
export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

export const KM_PER_DEGREE_LAT = EARTH_RADIUS_KM * RADIANS_PER_DEGREE;

/** The box round a circle on the ground, with its longitudes near `nearLon`. */
export function circleBox({ lat, lon }: Position, radiusKm: number, nearLon = lon): Box {
  const radiusDeg = radiusKm / KM_PER_DEGREE_LAT;
  const sine = Math.sin(radiusKm / EARTH_RADIUS_KM) / Math.cos(lat * RADIANS_PER_DEGREE);
  const overPole = Math.abs(lat) + radiusDeg >= 90;
  const halfDeg = overPole ? 180 : Math.asin(sine) / RADIANS_PER_DEGREE;
  const middleLon = overPole ? nearLon : wrapLon(lon, nearLon);
  const [south, north] = [Math.max(-90, lat - radiusDeg), Math.min(90, lat + radiusDeg)];
  return { west: middleLon - halfDeg, south, east: middleLon + halfDeg, north };
}

/** The smallest box around the positions, across the 180th meridian where that is shorter. */
export function boxAround(positions: Position[]): Box | undefined {
  if (!positions.length) return undefined;
  const lons = Float64Array.from(positions, ({ lon }) => wrapLon(lon)).sort();
  let [west, east] = [lons[0], lons[lons.length - 1]];
  for (let i = 1; i < lons.length; i++) {
    if (lons[i - 1] + 360 - lons[i] < east - west) [west, east] = [lons[i], lons[i - 1] + 360];
  }
  const lats = Float64Array.from(positions, ({ lat }) => lat).sort();
  return { west, east, south: lats[0], north: lats[lats.length - 1] };
}

export function unionBox(boxes: Box[]): Box {
  return boxes.reduce((a, b) => ({
    west: Math.min(a.west, b.west),
    south: Math.min(a.south, b.south),
    east: Math.max(a.east, b.east),
    north: Math.max(a.north, b.north),
  }));
}

export function overlapBox(a: Box, b: Box): Box | undefined {
  const [west, east] = [Math.max(a.west, b.west), Math.min(a.east, b.east)];
  const [south, north] = [Math.max(a.south, b.south), Math.min(a.north, b.north)];
  return west < east && south < north ? { west, south, east, north } : undefined;
}

export function boxCentre({ west, south, east, north }: Box): Position {
  return { lat: (south + north) / 2, lon: (west + east) / 2 };
}

/** A box's size on the ground, where it is widest. */
export function boxSizeKm({ west, south, east, north }: Box): { widthKm: number; heightKm: number } {
  const widestLat = Math.max(south, Math.min(north, 0));
  return { widthKm: (east - west) * kmPerDegreeLon(widestLat), heightKm: (north - south) * KM_PER_DEGREE_LAT };
}

/** Columns and rows for about `cellCount` square cells over a box; a thin box still gets a few across. */
export function gridSize(box: Box, cellCount: number): { width: number; height: number } {
  const { widthKm, heightKm } = boxSizeKm(box);
  const aspect = Math.min(16, Math.max(1 / 16, widthKm / heightKm || 1));
  return { width: Math.ceil(Math.sqrt(cellCount * aspect)), height: Math.ceil(Math.sqrt(cellCount / aspect)) };
}

/** The middle latitudes of a grid's rows, from south to north. */
export function rowLats({ south, north }: Box, height: number): number[] {
  return Array.from({ length: height }, (_, row) => south + ((north - south) * (row + 0.5)) / height);
}

/** One cell of a box, counted in a grid's order: rows north to south, columns west to east. */
export function cellOf({ west, south, east, north }: Box, width: number, height: number, index: number): Box {
  const lonDeg = (east - west) / width;
  const latDeg = (north - south) / height;
  const cellWest = west + (index % width) * lonDeg;
  const cellNorth = north - Math.floor(index / width) * latDeg;
  return { west: cellWest, south: cellNorth - latDeg, east: cellWest + lonDeg, north: cellNorth };
}

/** A box cut into about `cellCount` square cells. */
export function cellsOf(box: Box, cellCount: number): Box[] {
  const { width, height } = gridSize(box, cellCount);
  const cells: Box[] = [];
  for (let index = 0; index < width * height; index++) cells.push(cellOf(box, width, height, index));
  return cells;
}

export function paddedBox(box: Box, km: number): Box {
  const lonDeg = Math.min(180, km / kmPerDegreeLon(boxCentre(box).lat));
  const latDeg = km / KM_PER_DEGREE_LAT;
  const [south, north] = [Math.max(-90, box.south - latDeg), Math.min(90, box.north + latDeg)];
  return { west: box.west - lonDeg, south, east: box.east + lonDeg, north };
}
