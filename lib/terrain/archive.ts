import { Compression, PMTiles, SharedPromiseCache } from "pmtiles";
import type { DecompressFunc } from "pmtiles";
import { gunzipAtMost } from "./boundedStream";

/** A PMTiles file, read piece by piece. Reading rejects where a tile or directory holds more than `mostPieceBytes`. */
export function archiveOf(file: Blob, mostPieceBytes: number): PMTiles {
  const unpack: DecompressFunc = async (packed, compression) =>
    compression === Compression.Gzip ? (await gunzipAtMost(new Blob([packed]), mostPieceBytes)).arrayBuffer() : packed;
  const getBytes = async (offset: number, length: number): Promise<{ data: ArrayBuffer }> => {
    if (length > mostPieceBytes) throw new RangeError("The tile or directory is too long.");
    return { data: await file.slice(offset, offset + length).arrayBuffer() };
  };
  return new PMTiles({ getKey: () => "file", getBytes }, new SharedPromiseCache(100, true, unpack), unpack);
}
