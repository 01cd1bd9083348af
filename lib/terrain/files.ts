import { fileFailure, TerrainError } from "./failure";
import { hgtRaster, zippedHgtRasters } from "./hgt";
import { rasterSource, readBlock } from "./raster";
import type { Raster } from "./raster";
import type { TerrainSource } from "./source";
import type { TileDecoder } from "./terrarium";

export type { TerrainSource };

const PICTURE = /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF)/;

async function rastersOf(file: Blob, name: string, start: string): Promise<Raster[]> {
  if (/^(II[*+]\0|MM\0[*+])/.test(start)) return [await (await import("./geotiff")).geotiffRaster(file, name)];
  if (start.startsWith("PK")) return zippedHgtRasters(file, name);
  if (/\.hgt$/i.test(name)) return [hgtRaster(name, file.size, async () => file)];
  throw new TerrainError({ code: PICTURE.test(start) ? "picture" : "unknown-format", name });
}

/**
 * Opens an SRTM .hgt or .hgt.zip, a GeoTIFF of heights or a Terrarium PMTiles archive, going by its first bytes.
 * Heights are read later, in pieces, so the file must stay readable. Rejects only with a `TerrainError`.
 */
export async function openTerrainFile(file: Blob, name: string, decode?: TileDecoder): Promise<TerrainSource> {
  try {
    const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 8).arrayBuffer()));
    if (start.startsWith("PMTiles")) return await (await import("./pmtiles")).pmtilesSource(file, name, decode);
    const rasters = await rastersOf(file, name, start);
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
