import { toPosition, wrapLon } from "@/lib/geo/geometry";
import { MAX_TERMINALS } from "@/lib/plan/limits";
import type { Vertex } from "@/lib/plan/schema";
import { fromDegrees } from "@/lib/geo/coordinates/parsed";
import { FormatError } from "../failure";
import { isObject } from "../json";
import { MAX_ROWS } from "../limits";
import { readQuantity, shortened, Skip } from "../table/cells";
import type { Cells } from "../table/cells";
import { terminalOf } from "../table/terminalCells";
import type { Collector } from "./collector";

/** Turns a file's x and y into longitude and latitude. */
export type Projection = (xy: Vertex) => Vertex;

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

/** A line or ring that is drawn across the 180th meridian may run on past it; a point may not. */
function vertexOf(value: unknown, project: Projection | undefined, mayRunOn: boolean): Vertex {
  const [x, y] = listOf(value).slice(0, 2).map(numberOf);
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw bad(value);
  const [lon, lat] = project?.([x, y]) ?? [x, y];
  const parsed = fromDegrees(lat, mayRunOn && Math.abs(lon) <= 360 ? wrapLon(lon) : lon);
  if (!parsed.ok) throw new Skip(parsed.failure);
  return [parsed.position.lon, parsed.position.lat];
}

/** Checks a GeoJSON geometry from an untrusted file. One bad vertex costs the whole feature, never a part of its shape. */
export function shapesOf(geometry: unknown, into: Collector, project?: Projection): Shapes {
  const shapes: Shapes = { points: [], lines: [], polygons: [] };
  const path = (value: unknown, least: number): Vertex[] => {
    const values = listOf(value);
    const closed = least === 3 && String(values[0]) === String(values.at(-1));
    into.countVertices(values.length - Number(closed));
    const vertices = values.slice(0, closed ? -1 : undefined).map((each) => vertexOf(each, project, true));
    if (vertices.length < least) throw new Skip({ code: "too-few-vertices" });
    return vertices;
  };
  const adders: Record<string, (coordinates: unknown[]) => unknown> = {
    point: (coordinates) => shapes.points.push(vertexOf(coordinates, project, false)),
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

/** Points become terminals, the lines one reference line, and the polygons one area. */
export function addShapes({ points, lines, polygons }: Shapes, cells: Cells, into: Collector): void {
  if (points.some(([lon, lat]) => lon === 0 && lat === 0)) throw new Skip({ code: "zero-position" });
  const name = cells.name ?? "";
  for (const point of points) into.terminals.push(terminalOf(cells, toPosition(point), into));
  if (lines.length) into.lines.push({ id: `line-${into.lines.length}`, name, parts: lines });
  if (polygons.length) into.areas.push({ id: `area-${into.areas.length}`, name, shape: "polygon", parts: polygons });
}

export function addGeometry(geometry: unknown, cells: Cells, into: Collector, project?: Projection): void {
  addShapes(shapesOf(geometry, into, project), cells, into);
}
