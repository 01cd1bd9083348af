import { MB } from "@/lib/terrain/limits";

/** The footprints that one load keeps. */
export const MAX_FOOTPRINTS = 200_000;
/** The 5 m cells that one load keeps, at two bytes each: about 500 km². */
export const MAX_CELLS = 20_000_000;
/** The tiles that one load asks a service for. */
export const MAX_SERVICE_TILES = 48;
export const MAX_VECTOR_TILE_BYTES = 16 * MB;
