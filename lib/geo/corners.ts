import type { Position, SitePlan, Vertex } from "@/lib/plan/schema";
import { toPosition, wrapLon } from "./geometry";
import { RADIANS_PER_DEGREE } from "./sphere";
import type { Box } from "./boxes";

/** A picture's lower left, lower right, upper right and upper left on the ground. */
export type Corners = SitePlan["corners"];
export type Pins = NonNullable<SitePlan["pins"]>;
export type Pin = Pins[number];

/** The corners as spots on the picture. */
export const CORNER_PINS: Pin[] = [
  [0, 1],
  [1, 1],
  [1, 0],
  [0, 0],
];

/** East and north on a plane. */
type Offset = [x: number, y: number];

/** A spot of the picture among its corners, which need not make a parallelogram. */
function blend([lowerLeft, lowerRight, upperRight, upperLeft]: Offset[], [across, down]: Pin): Offset {
  const along = (axis: 0 | 1): number =>
    (1 - down) * ((1 - across) * upperLeft[axis] + across * upperRight[axis]) +
    down * ((1 - across) * lowerLeft[axis] + across * lowerRight[axis]);
  return [along(0), along(1)];
}

const unwrapped = (corners: Corners): Vertex[] => corners.map(([lon, lat]) => [wrapLon(lon, corners[0][0]), lat]);

/** Where a spot of the picture lies on the ground. */
export function positionOn(corners: Corners, pin: Pin): Position {
  const [lon, lat] = blend(unwrapped(corners), pin);
  return { lat, lon: wrapLon(lon) };
}

/** Four positions with their longitudes brought within 180°, if they are on the globe and make a convex shape. */
export function cornersFrom(vertices: Vertex[]): Corners | undefined {
  if (vertices.length !== 4 || !vertices.every(([lon, lat]) => Math.abs(lon) <= 360 && Math.abs(lat) <= 90)) return;
  const turns = vertices.map(([x, y], i) => {
    const [[nextX, nextY], [lastX, lastY]] = [vertices[(i + 1) % 4], vertices[(i + 3) % 4]];
    return Math.sign(wrapLon(nextX - x) * (lastY - y) - (nextY - y) * wrapLon(lastX - x));
  });
  const convex = turns[0] !== 0 && turns.every((turn) => turn === turns[0]);
  return convex ? (vertices.map(([lon, lat]) => [wrapLon(lon), lat]) as Corners) : undefined;
}

/** KML's LatLonBox. It is turned counter-clockwise about its centre, in metres: in degrees it would be sheared. */
export function cornersOfBox({ north, south, west, east: given }: Box, rotationDeg: number): Corners | undefined {
  const east = given < west ? given + 360 : given;
  if (!(north > south && east - west < 180)) return undefined;
  const [lon, lat] = [(west + east) / 2, (south + north) / 2];
  const squeeze = Math.cos(lat * RADIANS_PER_DEGREE);
  const [cos, sin] = [Math.cos(rotationDeg * RADIANS_PER_DEGREE), Math.sin(rotationDeg * RADIANS_PER_DEGREE)];
  return cornersFrom(
    CORNER_PINS.map(([across, down]) => {
      const [x, y] = [(across - 0.5) * (east - west) * squeeze, (0.5 - down) * (north - south)];
      return [lon + (x * cos - y * sin) / squeeze, lat + x * sin + y * cos];
    }),
  );
}

const WGS84_ECCENTRICITY_SQUARED = 0.00669437999;

/**
 * How long a degree of longitude is, in degrees of latitude, on the WGS 84 ellipsoid. A sphere would stretch a drawing
 * by up to 0.7 %, which is a metre across a large building.
 */
function squeezeAt(lat: number): number {
  const radians = lat * RADIANS_PER_DEGREE;
  const e2 = WGS84_ECCENTRICITY_SQUARED;
  return (Math.cos(radians) * (1 - e2 * Math.sin(radians) ** 2)) / (1 - e2);
}

/** A picture's corners on a plane, at any scale. */
export type Shape = Offset[];

export const shapeOfPixels = (widthPx: number, heightPx: number): Shape =>
  CORNER_PINS.map(([across, down]) => [across * widthPx, -down * heightPx]);

export function shapeOfCorners(corners: Corners): Shape {
  const squeeze = squeezeAt(positionOn(corners, [0.5, 0.5]).lat);
  const { lat, lon } = toPosition(corners[0]);
  return unwrapped(corners).map(([x, y]) => [(x - lon) * squeeze, y - lat]);
}

/** Moves, turns and scales a shape so that its two pins lie on the two positions. Undefined where none does. */
export function matchedCorners(shape: Shape, pins: Pins, [first, second]: [Position, Position]): Corners | undefined {
  const squeeze = squeezeAt((first.lat + second.lat) / 2);
  const [[fromX, fromY], [toX, toY]] = pins.map((pin) => blend(shape, pin));
  const [dx, dy] = [toX - fromX, toY - fromY];
  const [east, north] = [wrapLon(second.lon - first.lon) * squeeze, second.lat - first.lat];
  // The quotient of the two steps as complex numbers.
  const [cos, sin] = [east * dx + north * dy, north * dx - east * dy].map((part) => part / (dx * dx + dy * dy));
  return cornersFrom(
    shape.map(([x, y]) => [
      first.lon + ((x - fromX) * cos - (y - fromY) * sin) / squeeze,
      first.lat + (x - fromX) * sin + (y - fromY) * cos,
    ]),
  );
}
