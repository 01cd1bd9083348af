import { METRES_PER_DEGREE } from "./source";

const RADIANS = Math.PI / 180;

/** A place on the Web Mercator square, 0 to 1 from its north-west corner. */
export function toSquare(lat: number, lon: number): [x: number, y: number] {
  return [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan(lat * RADIANS)) / (2 * Math.PI)];
}

export function fromSquare(x: number, y: number): [lat: number, lon: number] {
  return [Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS, (x - 0.5) * 360];
}

/** How much ground a tile's side spans. */
export function tileSideM(zoom: number, lat: number): number {
  return (360 * METRES_PER_DEGREE * Math.cos(lat * RADIANS)) / 2 ** zoom;
}
