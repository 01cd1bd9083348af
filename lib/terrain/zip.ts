// fflate reads a zip only whole or from its start, and checks no checksum; a damaged byte here would be a false hill.
import { gunzipAtMost } from "./boundedStream";
import { MB } from "./limits";

export interface ZipEntry {
  path: string;
  deflated: boolean;
  crc: number;
  packedBytes: number;
  bytes: number;
  offset: number;
}

const END_SIGNATURE = 0x06054b50;
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

async function viewOf(blob: Blob): Promise<DataView<ArrayBuffer>> {
  return new DataView(await blob.arrayBuffer());
}

/** Reads the directory at a zip's end. Throws if there is none. */
export async function zipEntries(zip: Blob): Promise<ZipEntry[]> {
  const tail = await viewOf(zip.slice(Math.max(0, zip.size - END_BYTES - MAX_COMMENT_BYTES)));
  let end = tail.byteLength - END_BYTES;
  while (tail.getUint32(end, true) !== END_SIGNATURE) end--;
  const start = tail.getUint32(end + 16, true);
  const directory = await viewOf(zip.slice(start, start + Math.min(MB, tail.getUint32(end + 12, true))));

  let at = 0;
  const short = (offset: number): number => directory.getUint16(at + offset, true);
  const long = (offset: number): number => directory.getUint32(at + offset, true);
  return Array.from({ length: tail.getUint16(end + 10, true) }, () => {
    const path = new TextDecoder().decode(new Uint8Array(directory.buffer, at + 46, short(28)));
    const entry = { path, deflated: short(10) !== 0, crc: long(16), packedBytes: long(20), bytes: long(24) };
    const offset = long(42);
    at += 46 + short(28) + short(30) + short(32);
    return { ...entry, offset };
  });
}

/** Rejects as soon as an entry passes its stated size. It is framed as gzip, so that the platform checks its checksum. */
export async function unpack(zip: Blob, entry: ZipEntry): Promise<Blob> {
  const header = await viewOf(zip.slice(entry.offset, entry.offset + 30));
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = zip.slice(start, start + entry.packedBytes);
  if (!entry.deflated) return packed;
  if (packed.size > entry.bytes + MB) throw new RangeError("The entry is larger packed than unpacked.");
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, entry.crc, true);
  trailer.setUint32(4, entry.bytes, true);
  return gunzipAtMost(new Blob([GZIP_HEADER, await packed.arrayBuffer(), trailer]), entry.bytes);
}
