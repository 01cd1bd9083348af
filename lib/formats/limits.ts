export const BYTES_PER_MB = 1024 * 1024;

export const MAX_FILE_MB = 50;
export const MAX_UNPACKED_MB = 200;
export const MAX_SHARE_MB = 5;
export const MAX_DEPTH = 64;
/** Elements of XML that are kept, or lists and objects of JSON: one for each vertex, and a few dozen for each feature. */
export const MAX_ELEMENTS = 3_000_000;
/** Rows of a table that hold anything, usable or not. */
export const MAX_ROWS = 100_000;
/** Cells of a table, empty ones included. */
export const MAX_CELLS = 10_000_000;
/** As in Excel. */
export const MAX_COLUMNS = 16_384;
export const MAX_CHECKS = 10_000;
/** Links drawn in a geographic export; the rest are left out, and the file says so. */
export const MAX_LINKS_DRAWN = 10_000;
/** Links in an exported table, and links that an export works out over terrain. Past it the export is refused. */
export const MAX_LINKS_LISTED = 200_000;
