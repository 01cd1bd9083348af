import { fileFailure, TerrainError } from "./failure";
import type { FileChoices } from "./read/choices";
import { hgtRaster, zippedHgtRasters } from "./read/hgt";
import { rasterSource, readBlock } from "./read/raster";
import type { Raster } from "./read/raster";
import type { TerrainSource } from "./source";
import type { TileDecoder } from "./terrarium";
import { zipEntries } from "./zip";

export type { TerrainSource };

const TIFF = /^(II[*+]\0|MM\0[*+])/;
const GZIP = "\x1f\x8b";
const PICTURE = /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF)/;

async function zippedRasters(zip: Blob, name: string, choices: FileChoices): Promise<Raster[]> {
  // macOS adds a "._" file of attributes for each real one.
  const entries = (await zipEntries(zip)).filter(({ path }) => !/(^|\/)\._/.test(path));
  const tiles = zippedHgtRasters(zip, entries, name);
  if (tiles.length) return tiles;
  const grids = await (await import("./read/textGrids")).zippedGridRasters(zip, entries, name, choices);
  if (!grids.length) throw new TerrainError({ code: "no-hgt-in-zip", name });
  return grids;
}

async function rastersOf(file: Blob, name: string, start: string, choices: FileChoices): Promise<Raster[]> {
  if (TIFF.test(start)) return [await (await import("./read/geotiff")).geotiffRaster(file, name, choices)];
  if (start.startsWith("PK")) return zippedRasters(file, name, choices);
  if (/\.hgt$/i.test(name)) return [hgtRaster(name, file.size, async () => file)];
  if (PICTURE.test(start)) throw new TerrainError({ code: "picture", name });
  return [await (await import("./read/textGrids")).textGridRaster(file, name, start.startsWith(GZIP), choices)];
}

/**
 * Opens an SRTM .hgt or .hgt.zip, a GeoTIFF of heights, an ASCII or XYZ grid, or a Terrarium PMTiles archive, going by
 * its first bytes. Heights are read later, in pieces, so the file must stay readable.
 * Rejects only with a `TerrainError`.
 */
export async function openTerrainFile(
  file: Blob,
  name: string,
  decode?: TileDecoder,
  choices: FileChoices = {},
): Promise<TerrainSource> {
  try {
    const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 8).arrayBuffer()));
    if (start.startsWith("PMTiles")) return await (await import("./pmtiles")).pmtilesSource(file, name, decode);
    const rasters = await rastersOf(file, name, start, choices);
    // The last block is the one that a file cut short lacks.
    const [first] = rasters;
    await readBlock(
      first,
      Math.ceil(first.width / first.blockWidth) - 1,
      Math.ceil(first.height / first.blockHeight) - 1,
    );
    return rasterSource(rasters, name);
  } catch (error) {
    throw new TerrainError(fileFailure(error, name));
  }
}
