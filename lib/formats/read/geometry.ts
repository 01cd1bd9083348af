import { toPosition, wrapLon } from "@/lib/geo/geometry";
import { LIMITS, MAX_TERMINALS } from "@/lib/plan/limits";
import type { Position, Vertex } from "@/lib/plan/schema";
import { fromDegrees } from "@/lib/geo/coordinates/parsed";
import { FormatError } from "../failure";
import { isObject } from "../json";
import { MAX_ROWS } from "../limits";
import { numberCell, readQuantity, shortened, Skip } from "../table/cells";
import type { Cells } from "../table/cells";
import { terminalOf } from "../table/terminalCells";
import { kindOf, roleOf } from "../table/vocabulary";
import type { Collector } from "./collector";
import { isGridFigure } from "./crs";
import type { Projection } from "./crs";

/** A geometry's checked coordinates. A ring does not repeat its first vertex. */
export interface Shapes {
  points: Vertex[];
  lines: Vertex[][];
  polygons: Vertex[][][];
}

const bad = (value: unknown): Skip =>
  new Skip({ code: "bad-geometry", value: shortened(JSON.stringify(value ?? null)) });

function listOf(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw bad(value);
  return value;
}

function numberOf(value: unknown): number {
  const quantity = typeof value === "string" ? readQuantity(value) : undefined;
  if (quantity && !quantity.unit) return quantity.value;
  return typeof value === "number" ? value : NaN;
}

function xyOf(value: unknown): Vertex {
  const [x, y] = listOf(value).slice(0, 2).map(numberOf);
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw bad(value);
  return [x, y];
}

const isZero = ([x, y]: Vertex): boolean => x === 0 && y === 0;

/** Web maps count on past 180° when they are scrolled round the world, and a shape may run on across it. */
function placed(path: Vertex[], project: Projection, into: Collector): Vertex[] {
  const degrees = path.map(project);
  const vertices = degrees.map(([lon, lat]): Vertex => {
    const parsed = fromDegrees(lat, Math.abs(lat) > 90 || isGridFigure(lon) ? lon : wrapLon(lon));
    if (!parsed.ok) throw new Skip(parsed.failure);
    return [parsed.position.lon, parsed.position.lat];
  });
  if (degrees.length && degrees.every(([lon]) => Math.abs(lon) > 180)) into.count({ code: "wrapped" });
  return vertices;
}

/** A shape that comes this near to 0, 0 may really touch it. */
const NEAR_ZERO_DEG = 2;

/** Without the 0, 0 that a GPS unit logs while it has no fix. */
function withoutZeros(path: Vertex[], into: Collector): Vertex[] {
  const fixes = path.filter((xy) => !isZero(xy));
  if (fixes.length === path.length || fixes.some((xy) => Math.hypot(...xy) < NEAR_ZERO_DEG)) return path;
  for (let i = fixes.length; i < path.length; i++) into.count({ code: "zero-vertices" });
  return fixes;
}

/** Checks a GeoJSON geometry from an untrusted file. One bad vertex costs the whole feature, never a part of its shape. */
export function shapesOf(geometry: unknown, into: Collector, project: Projection): Shapes {
  const shapes: Shapes = { points: [], lines: [], polygons: [] };
  const path = (value: unknown, least: number): Vertex[] => {
    const values = listOf(value);
    const closed = least === 3 && String(values[0]) === String(values.at(-1));
    into.countVertices(values.length - Number(closed));
    const vertices = placed(withoutZeros(values.slice(0, closed ? -1 : undefined).map(xyOf), into), project, into);
    if (vertices.length < least) throw new Skip({ code: "too-few-vertices" });
    return vertices;
  };
  const adders: Record<string, (coordinates: unknown[]) => unknown> = {
    point: (coordinates) => {
      const xy = xyOf(coordinates);
      shapes.points.push(...(isZero(xy) ? [xy] : placed([xy], project, into)));
    },
    linestring: (coordinates) => shapes.lines.push(path(coordinates, 2)),
    polygon: (coordinates) => shapes.polygons.push(coordinates.map((ring) => path(ring, 3))),
  };
  const add = (each: unknown): void => {
    if (each === null || each === undefined) return;
    if (!isObject(each) || typeof each.type !== "string") throw bad(each);
    const [, multi, type] =
      /^(multi)?(point|linestring|polygon|geometrycollection)$/.exec(each.type.trim().toLowerCase()) ?? [];
    if (!type) throw bad(each.type);
    if (type === "geometrycollection") return listOf(each.geometries).forEach(add);
    const parts = (multi ? listOf(each.coordinates) : [each.coordinates]).map(listOf);
    if (type === "point" && parts.length > MAX_ROWS) {
      throw new FormatError({ code: "too-many-terminals", count: parts.length, limit: MAX_TERMINALS });
    }
    for (const part of parts) if (part.length) adders[type](part);
  };
  add(geometry);
  if (Object.values(shapes).every((list) => !list.length)) throw new Skip({ code: "no-position" });
  return shapes;
}

const RADIUS_M = { min: LIMITS.radiusKm.min * 1000, max: LIMITS.radiusKm.max * 1000 };

/** A terminal, or a circle where it has a radius and nothing says that it is a radio. */
export function addPoint(position: Position, cells: Cells, into: Collector): void {
  const { name = "", type = "", role = "", radiusM: radius = "", date = "", time = "" } = cells;
  const isRadio = kindOf(type) ?? roleOf(type) ?? roleOf(role);
  const radiusM = isRadio || readQuantity(radius)?.value === 0 ? undefined : numberCell(cells, "radiusM", RADIUS_M);
  if (radiusM) {
    into.areas.push({
      id: `area-${into.areas.length}`,
      name,
      shape: "circle",
      centre: position,
      radiusKm: radiusM / 1000,
    });
    return into.list("circles", name);
  }
  const terminal = terminalOf(cells, position, into);
  into.terminals.push(terminal);
  const when = `${date} ${time}`.trim();
  into.times.set(terminal, /\d/.test(when) ? when : "");
}

/** The lines become one reference line, and the polygons one area. A point beside either only places its label. */
export function addShapes({ points, lines, polygons }: Shapes, cells: Cells, into: Collector): void {
  const name = cells.name ?? "";
  if (lines.length) into.lines.push({ id: `line-${into.lines.length}`, name, parts: lines });
  if (polygons.length) into.areas.push({ id: `area-${into.areas.length}`, name, shape: "polygon", parts: polygons });
  if (points.length && (lines.length || polygons.length)) return into.list("label-points", name);
  if (points.some(isZero)) throw new Skip({ code: "zero-position" });
  for (const point of points) addPoint(toPosition(point), cells, into);
}
