import { featureCollection, polygon, simplify, union } from "@turf/turf";
import { wrapLon } from "@/lib/geo/geometry";
import { boxOf, shapeSpans } from "@/lib/geo/scanlines";
import type { Position, Vertex } from "@/lib/plan/schema";
import { fromSquare, toSquare } from "@/lib/terrain/mercator";
import { BuildingsError } from "./failure";
import type { BuildingSource, Piece, Rings } from "./source";

/** One building of a map. */
export interface Footprint {
  /** The outer ring, then any courtyards. A ring does not repeat its first vertex. */
  rings: Vertex[][];
  /** Suggested by a mapped height, where there is one. */
  floors?: number;
  /** To be kept with the outline, and shown wherever it is. Empty for a file that states none. */
  credit: string;
}

/** A piece in the units of a tile's side, with the tile that it came from. */
interface Placed extends Piece {
  tile: Vertex;
}

/** The step of a tile's usual grid. */
const GRID = 1 / 4096;
/** How far to either side of a tile's edge its two pieces are looked for. */
const BESIDE_EDGE = GRID / 4;
const MOST_PIECES = 64;

function contains(rings: Rings, [x, y]: Vertex): boolean {
  return shapeSpans([rings], [y])[0].filter((edge) => edge <= x).length % 2 === 1;
}

/** The largest, as OpenMapTiles lists a building's parts beside its outline. */
function pieceAt(pieces: Placed[], at: Vertex): Placed | undefined {
  const size = ({ rings }: Placed): number => {
    const { west, east, south, north } = boxOf([rings]);
    return (east - west) * (north - south);
  };
  return pieces.filter(({ rings }) => contains(rings, at)).sort((one, other) => size(other) - size(one))[0];
}

/** A cut runs along an axis, on or beyond the tile's edge. A real wall may too, which only costs a look next door. */
function mayBeCut({ rings: [outer], tile }: Placed): boolean {
  return outer.some((to, i) =>
    [0, 1].some((axis) => to[axis] === outer.at(i - 1)![axis] && Math.abs(to[axis] - tile[axis] - 0.5) >= 0.5),
  );
}

/** A spot just inside the next tile, for each stretch on which the piece meets its own tile's edge. */
function crossings({ rings, tile }: Placed): Vertex[] {
  return [0, 1].flatMap((axis) => {
    const turned = ([x, y]: Vertex): Vertex => (axis ? [x, y] : [y, x]);
    const [along, across] = turned(tile);
    const edges = [across + BESIDE_EDGE, across + 1 - BESIDE_EDGE];
    return shapeSpans([rings.map((ring) => ring.map(turned))], edges).flatMap((spans, side) =>
      spans.flatMap((end, i) => {
        const [from, to] = [Math.max(along, spans[i - 1]), Math.min(along + 1, end)];
        return i % 2 && from < to ? [turned([(from + to) / 2, edges[side] + (4 * side - 2) * BESIDE_EDGE])] : [];
      }),
    );
  });
}

function united(pieces: Placed[], at: Vertex): Rings {
  const shapes = pieces.map(({ rings }) => polygon(rings.map((ring) => [...ring, ring[0]])));
  const whole = shapes.length > 1 ? union(featureCollection(shapes))! : shapes[0];
  // Each cut leaves a vertex in the wall, up to one step out of line.
  const { geometry } = simplify(whole, { tolerance: GRID, highQuality: true });
  const parts = (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates).map(
    (rings) => rings.map((ring) => ring.slice(1)) as Rings,
  );
  return parts.find((rings) => contains(rings, at)) ?? parts[0];
}

/** The footprint under a position, whole even where tiles cut it. Rejects with a `BuildingsError`. */
export async function footprintIn(source: BuildingSource, { lat, lon }: Position): Promise<Footprint> {
  const tiles = 2 ** source.zoom;
  const read = new Map<string, Placed[] | undefined>();
  const piecesRound = async (spot: Vertex): Promise<Placed[] | undefined> => {
    const tile: Vertex = [Math.floor(spot[0]), Math.floor(spot[1])];
    if (read.has(tile.join())) return read.get(tile.join());
    const x = (tile[0] + tiles) % tiles;
    const found = tile[1] >= 0 && tile[1] < tiles ? await source.tile(x, tile[1]) : undefined;
    const pieces = found?.buildings.map((piece): Placed => {
      const rings = piece.rings.map((ring) => ring.map(([u, v]): Vertex => [u * tiles + tile[0] - x, v * tiles]));
      return { ...piece, rings, tile };
    });
    read.set(tile.join(), pieces);
    return pieces;
  };

  const at = toSquare(lat, wrapLon(lon)).map((share) => share * tiles) as Vertex;
  const here = await piecesRound(at);
  if (!here) throw new BuildingsError({ code: "elsewhere", name: source.name });
  const first = pieceAt(here, at);
  if (!first) throw new BuildingsError({ code: "no-building" });

  const whole = async (): Promise<Rings> => {
    const pieces = new Set([first]);
    for (const piece of pieces) {
      if (!mayBeCut(piece) && contains(piece.rings, at)) return piece.rings;
      for (const spot of crossings(piece)) {
        const beyond = await piecesRound(spot);
        if (!beyond || pieces.size > MOST_PIECES) throw new BuildingsError({ code: "cut" });
        const next = pieceAt(
          beyond.filter(({ id }) => id === first.id),
          spot,
        );
        if (next) pieces.add(next);
      }
    }
    return united([...pieces], at);
  };
  const toVertex = ([x, y]: Vertex): Vertex => {
    const [north, east] = fromSquare(x / tiles, y / tiles);
    return [wrapLon(east), north].map((degrees) => Number(degrees.toFixed(7))) as Vertex;
  };
  return { rings: (await whole()).map((ring) => ring.map(toVertex)), floors: first.floors, credit: source.credit };
}
