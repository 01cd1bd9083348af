export const MB = 2 ** 20;

/** The heights that one load keeps. */
export const MAX_GROUND_MB = 96;
/** The cells that one load looks at, whether or not they hold data. */
export const MAX_CELLS = 20_000;
/** The tiles that one load asks a service for. */
export const MAX_TILES = 400;
/** The decoded tiles or blocks that one source keeps for the next load. */
export const CACHE_MB = 64;
/** The most that is read or unpacked in one piece: a zip's entry, or a GeoTIFF's strip. */
export const MAX_PIECE_MB = 64;
/** A text grid, and all those in one zip, unpacked. */
export const MAX_GRID_MB = 50;
export const MAX_ZIPPED_GRIDS_MB = 200;
/** The heights in the text grids of one file, which are all kept in memory. */
export const MAX_GRID_SAMPLES = 16_000_000;
/** Twice a 512 px tile with no compression at all. */
export const MAX_TILE_BYTES = 2 * MB;
export const TILE_TIMEOUT_MS = 20_000;
/** Samples further apart than this miss hills that matter, and the user is told. */
export const COARSE_M = 160;

/** No dry land lies outside these heights, so any other value marks a void. */
export const LOWEST_LAND_M = -500;
export const HIGHEST_LAND_M = 9000;
