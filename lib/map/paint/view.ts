import { EARTH_RADIUS_KM, wrapLon } from "@/lib/geo/geometry";
import type { Position } from "@/lib/plan/schema";
import type { Box } from "@/lib/geo/boxes";

/** A window on the Web Mercator map. `zoom` is Leaflet's, and may be fractional. */
export interface View {
  centre: Position;
  zoom: number;
  widthPx: number;
  heightPx: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

const MAX_LAT = 85.0511287798;
const RADIANS = Math.PI / 180;

export const worldPx = (view: View): number => 256 * 2 ** view.zoom;

/** 0 at the map's northern edge, 1 at its southern. */
export function mercatorY(lat: number): number {
  return 0.5 - Math.atanh(Math.sin(Math.max(-MAX_LAT, Math.min(MAX_LAT, lat)) * RADIANS)) / (2 * Math.PI);
}

export const latAt = (y: number): number => Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS;

/** Where a position is drawn: on the copy of the world in which it lies nearest to `nearLon`. */
export function project(view: View, { lat, lon }: Position, nearLon = view.centre.lon): Point {
  const sizePx = worldPx(view);
  return {
    x: view.widthPx / 2 + ((wrapLon(lon, nearLon) - view.centre.lon) / 360) * sizePx,
    y: view.heightPx / 2 + (mercatorY(lat) - mercatorY(view.centre.lat)) * sizePx,
  };
}

/** A path whose every step goes the short way round. */
export function projectPath(view: View, path: readonly Position[]): Point[] {
  let nearLon = view.centre.lon;
  return path.map((position) => project(view, position, (nearLon = wrapLon(position.lon, nearLon))));
}

export function unproject(view: View, { x, y }: Point): Position {
  const sizePx = worldPx(view);
  return {
    lat: latAt(mercatorY(view.centre.lat) + (y - view.heightPx / 2) / sizePx),
    lon: wrapLon(view.centre.lon + ((x - view.widthPx / 2) / sizePx) * 360),
  };
}

/** On turf's sphere, as every distance is, so that a circle agrees with the scale bar. */
export function kmPerPx(view: View): number {
  return (2 * Math.PI * EARTH_RADIUS_KM * Math.cos(view.centre.lat * RADIANS)) / worldPx(view);
}

/** A circle of radio range on the ground stays a circle on this map, but its middle lies a little toward the pole. */
export function projectCircle(view: View, { lat, lon }: Position, radiusKm: number): Point & { radiusPx: number } {
  const degrees = radiusKm / EARTH_RADIUS_KM / RADIANS;
  const [north, south] = [lat + degrees, lat - degrees].map((edge) => project(view, { lat: edge, lon }));
  return { x: north.x, y: (north.y + south.y) / 2, radiusPx: (south.y - north.y) / 2 };
}

export function inView(view: View, { x, y }: Point, marginPx = 0): boolean {
  return x >= -marginPx && y >= -marginPx && x <= view.widthPx + marginPx && y <= view.heightPx + marginPx;
}

/** The view of that size that just holds `box`, no closer than a building needs. A single spot is shown with its streets. */
export function fitView(box: Box, widthPx: number, heightPx: number, paddingPx: number): View {
  const [top, bottom] = [mercatorY(box.north), mercatorY(box.south)];
  const across = Math.max(1, widthPx - 2 * paddingPx) / ((box.east - box.west) / 360);
  const down = Math.max(1, heightPx - 2 * paddingPx) / (bottom - top);
  const centre = { lat: latAt((top + bottom) / 2), lon: wrapLon((box.west + box.east) / 2) };
  const zoom = Math.log2(Math.min(across, down) / 256);
  return { centre, zoom: Math.max(0, Math.min(zoom === Infinity ? 18 : 19.5, zoom)), widthPx, heightPx };
}
