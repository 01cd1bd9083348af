import { MAX_VERTICES } from "@/lib/plan/limits";
import { FormatError } from "../failure";
import { shortened, Skip } from "./cells";

const TYPES = ["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"];
const HEAD = /^(?:SRID=(\d+);)?\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\s*(?:ZM?|M)?\s*(?=\(|EMPTY$)/i;

export const isWkt = (cell: string): boolean => HEAD.test(cell);

/** The code of the coordinate system that PostGIS writes in front. */
export const sridOf = (cell: string): string | undefined => HEAD.exec(cell)?.[1];

/** Well-known text as a GeoJSON geometry whose coordinates are still to be checked. Null where it is empty. */
export function parseWkt(cell: string): unknown {
  const bad = new Skip({ code: "bad-geometry", value: shortened(cell) });
  const [head = "", , keyword] = HEAD.exec(cell) ?? [];
  const type = TYPES.find((each) => each.toUpperCase() === keyword?.toUpperCase());
  const body = cell.slice(head.length);
  if (!type || /\({5}/.test(body.replaceAll(" ", ""))) throw bad;
  if (body[0] !== "(") return null;
  let vertices = 0;
  const json = body
    .replace(/[^(),\s][^(),]*/g, (vertex) => {
      if (++vertices > MAX_VERTICES) throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
      return JSON.stringify(vertex.trim().split(/\s+/));
    })
    .replace(/[()]/g, (bracket) => (bracket === "(" ? "[" : "]"));
  let lists: unknown[][];
  try {
    lists = JSON.parse(json);
  } catch {
    throw bad;
  }
  if (type === "Point" && lists.length > 1) throw bad;
  // Each point of a MULTIPOINT may have brackets of its own.
  const coordinates = type === "MultiPoint" ? lists.map((point) => point.flat()) : lists;
  return { type, coordinates: type === "Point" ? lists[0] : coordinates };
}
