import { MB } from "@/lib/terrain/limits";

/** The footprints that one load keeps. */
export const MAX_FOOTPRINTS = 200_000;
/** The squares of about 1 km that one load keeps, at up to 128 KB each. */
export const MAX_BLOCKS = 400;
/** The tiles that one load asks a service for. */
export const MAX_SERVICE_TILES = 48;
export const MAX_VECTOR_TILE_BYTES = 16 * MB;
