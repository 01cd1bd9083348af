import { gunzipAtMost } from "../boundedStream";
import { TerrainError } from "../failure";
import { MAX_GRID_MB, MAX_GRID_SAMPLES, MAX_ZIPPED_GRIDS_MB, MB } from "../limits";
import { unpack } from "../zip";
import type { ListedEntry } from "../zipDirectory";
import { isAsciiGrid, readAsciiGrid } from "./asciiGrid";
import { HEIGHT_UNIT_M, prjNameOf } from "./choices";
import type { FileChoices } from "./choices";
import { startOf } from "./gridText";
import type { Room, TextGrid } from "./gridText";
import { placementOf } from "./placement";
import { isVoidMark, landOrVoid } from "./raster";
import type { Raster } from "./raster";
import { readXyzGrid, xyzLayout } from "./xyzGrid";

const BLOCK_ROWS = 64;

const tooLarge = (name: string, limitMb: number): TerrainError =>
  new TerrainError({ code: "grid-too-large", name, limitMb });

async function readGrid(file: Blob, name: string, room: Room): Promise<TextGrid> {
  const start = await startOf(file);
  const layout = isAsciiGrid(start) ? "ascii" : xyzLayout(start);
  if (!layout) throw new TerrainError({ code: "unknown-format", name });
  if (file.size > MAX_GRID_MB * MB) throw tooLarge(name, MAX_GRID_MB);
  return layout === "ascii" ? readAsciiGrid(file, name, room) : readXyzGrid(file, name, layout, room);
}

async function rasterOf(grid: TextGrid, name: string, choices: FileChoices): Promise<Raster> {
  const { width, height, values } = grid;
  const { notes, ...placement } = await placementOf(grid, {}, name, choices);
  const unit = grid.unit ?? choices.unit ?? "m";
  const unitM = HEIGHT_UNIT_M[unit];
  return {
    ...placement,
    notes: grid.unit ? notes : [...notes, { code: "unit", unit }],
    width,
    height,
    blockWidth: width,
    blockHeight: BLOCK_ROWS,
    read: async ({ top, height: rows }) =>
      values
        .subarray(top * width, (top + rows) * width)
        .map((value) => (isVoidMark(value) ? NaN : landOrVoid(value * unitM))),
  };
}

/** An Esri ASCII or XYZ grid, which may be gzipped. Text cannot be read from the middle, so all its heights are kept. */
export async function textGridRaster(
  file: Blob,
  name: string,
  gzipped: boolean,
  choices: FileChoices,
): Promise<Raster> {
  const text = gzipped
    ? await gunzipAtMost(file, MAX_GRID_MB * MB).catch((error: unknown) => {
        throw error instanceof RangeError ? tooLarge(name, MAX_GRID_MB) : error;
      })
    : file;
  const grid = await readGrid(text, name, { samples: MAX_GRID_SAMPLES });
  return rasterOf(grid, name, choices);
}

/** The .asc and .xyz grids among a zip's entries, each in the system of the .prj file of its name. */
export async function zippedGridRasters(
  zip: Blob,
  entries: ListedEntry[],
  name: string,
  choices: FileChoices,
): Promise<Raster[]> {
  const grids = entries
    .filter(({ path }) => /\.(asc|xyz)$/i.test(path))
    .map((entry) => ({ entry, prj: entries.find(({ path }) => path.toLowerCase() === prjNameOf(entry.path)) }));
  const wanted = grids.flatMap(({ entry, prj }) => (prj ? [entry, prj] : [entry]));
  if (wanted.some(({ readable }) => !readable)) throw new TerrainError({ code: "locked-zip", name });
  if (wanted.some(({ bytes }) => bytes > MAX_GRID_MB * MB)) throw tooLarge(name, MAX_GRID_MB);
  if (wanted.reduce((sum, { bytes }) => sum + bytes, 0) > MAX_ZIPPED_GRIDS_MB * MB) {
    throw tooLarge(name, MAX_ZIPPED_GRIDS_MB);
  }
  const room = { samples: MAX_GRID_SAMPLES };
  const rasters: Raster[] = [];
  for (const { entry, prj } of grids) {
    const grid = await readGrid(await unpack(zip, entry), `${name} (${entry.path})`, room);
    rasters.push(await rasterOf(grid, name, prj ? { ...choices, prj: await unpack(zip, prj) } : choices));
  }
  return rasters;
}
