import { ReadCache } from "../cache";
import { TerrainError } from "../failure";
import { MAX_PIECE_MB, MB } from "../limits";
import { landOrVoid } from "./raster";
import type { Raster } from "./raster";
import { METRES_PER_DEGREE } from "../source";
import { unpack } from "../zip";
import type { ListedEntry } from "../zipDirectory";

/** "N42E001" names the south-west corner. Nothing inside the file says where it lies. */
function cornerOf(name: string): { south: number; west: number } | undefined {
  const match = /([NS])(\d\d)([EW])(\d{3})(?!\d)[^/]*$/.exec(name.toUpperCase());
  if (!match) return undefined;
  const south = (match[1] === "N" ? 1 : -1) * Number(match[2]);
  const west = (match[3] === "E" ? 1 : -1) * Number(match[4]);
  return south >= -90 && south < 90 && west >= -180 && west < 180 ? { south, west } : undefined;
}

/** An SRTM tile: a square of big-endian 16-bit heights, from the north-west, with samples on all four edges. */
export function hgtRaster(name: string, bytes: number, contents: () => Promise<Blob>, placeName = name): Raster {
  const corner = cornerOf(placeName) ?? cornerOf(name);
  if (!corner) throw new TerrainError({ code: "hgt-name", name });
  const size = Math.sqrt(bytes / 2);
  if (!Number.isInteger(size) || size < 2) throw new TerrainError({ code: "hgt-size", name });
  const { south, west } = corner;
  const perDegree = size - 1;
  return {
    box: { west, south, east: west + 1, north: south + 1 },
    resolutionM: METRES_PER_DEGREE / perDegree,
    zeroIsSea: true,
    width: size,
    height: size,
    blockWidth: size,
    blockHeight: 64,
    project: (lat, lon) => [(lon - west) * perDegree, (south + 1 - lat) * perDegree],
    read: async ({ top, height }) => {
      const rows = (await contents()).slice(2 * size * top, 2 * size * (top + height));
      const view = new DataView(await rows.arrayBuffer());
      const heightsM = new Float32Array(size * height);
      for (let at = 0; at < heightsM.length; at++) heightsM[at] = landOrVoid(view.getInt16(2 * at));
      return heightsM;
    },
  };
}

/** The SRTM tiles among a zip's entries. Each is unpacked when it is first needed. */
export function zippedHgtRasters(zip: Blob, entries: ListedEntry[], name: string): Raster[] {
  const cache = new ReadCache<Blob>(({ size }) => size);
  return entries
    .filter(({ path }) => /\.hgt$/i.test(path))
    .map((entry) => {
      if (!entry.readable) throw new TerrainError({ code: "locked-zip", name });
      if (entry.bytes > MAX_PIECE_MB * MB) throw new TerrainError({ code: "too-large", name, limitMb: MAX_PIECE_MB });
      return hgtRaster(name, entry.bytes, () => cache.get(entry.path, () => unpack(zip, entry)), entry.path);
    });
}
