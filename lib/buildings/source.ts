import type { BuildingsFailure } from "@/lib/i18n/codes/buildings";
import type { Vertex } from "@/lib/plan/schema";

/** An outer ring and then its holes, all open, on the Web Mercator square: 0 to 1 from its north-west corner. */
export type Rings = Vertex[][];

/** A footprint, or as much of it as one tile holds. */
export interface Piece {
  rings: Rings;
  /** The same in every tile, where the schema has such an id. */
  id?: number;
  /** Suggested by a mapped height. */
  floors?: number;
}

/** What one tile says stands on the ground. Its shapes may reach past its edge. */
export interface MapTile {
  buildings: Piece[];
  woods: Rings[];
  builtUp: Rings[];
}

export const EMPTY_TILE: MapTile = { buildings: [], woods: [], builtUp: [] };

/** A map of footprints, read one tile at a time. */
export interface BuildingSource {
  /** A file's name, or a service's host. */
  name: string;
  /** Plain text, to be shown wherever the footprints are used. */
  credit: string;
  /** The one level that is read. */
  zoom: number;
  /** The most tiles that one load may ask a service for. */
  mostTiles?: number;
  /** Where the map ends within its tiles, on the Mercator square. */
  extent?: [left: number, top: number, right: number, bottom: number];
  /** What every load from it must say. */
  flaw?: BuildingsFailure;
  /** Undefined where the map does not reach. Rejects with a `BuildingsError`. */
  tile(x: number, y: number): Promise<MapTile | undefined>;
}
