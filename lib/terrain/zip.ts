// fflate reads a zip only whole or from its start, and checks no checksum; a damaged byte here would be a false hill.
import { gunzipAtMost } from "./boundedStream";
import { MB } from "./limits";
import { dataOffset, directoryOffset, listEntries, LOCAL_HEADER_BYTES, TAIL_BYTES } from "./zipDirectory";
import type { ListedEntry } from "./zipDirectory";

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const MAX_BLOCK_BYTES = 0xffff;

async function viewOf(blob: Blob): Promise<DataView<ArrayBuffer>> {
  return new DataView(await blob.arrayBuffer());
}

/** Reads the directory at a zip's end. Throws if there is none. */
export async function zipEntries(zip: Blob): Promise<ListedEntry[]> {
  const tailOffset = Math.max(0, zip.size - TAIL_BYTES);
  const start = directoryOffset(await viewOf(zip.slice(tailOffset)), tailOffset);
  return listEntries(new Uint8Array(await zip.slice(start, start + MB).arrayBuffer()));
}

/** Plain bytes as deflate's uncompressed blocks (RFC 1951, section 3.2.4). */
function asDeflate(bytes: Uint8Array<ArrayBuffer>): BlobPart[] {
  const parts: BlobPart[] = [];
  for (let at = 0; at < bytes.length; at += MAX_BLOCK_BYTES) {
    const block = bytes.subarray(at, at + MAX_BLOCK_BYTES);
    const [low, high] = [block.length & 0xff, block.length >> 8];
    const last = at + block.length === bytes.length;
    parts.push(Uint8Array.of(Number(last), low, high, ~low, ~high), block);
  }
  return parts;
}

/** Rejects as soon as an entry passes its stated size. It is framed as gzip, so that the platform checks its checksum. */
export async function unpack(zip: Blob, entry: ListedEntry): Promise<Blob> {
  const start = dataOffset(entry, await viewOf(zip.slice(entry.offset, entry.offset + LOCAL_HEADER_BYTES)));
  if (entry.packedBytes > entry.bytes + MB) throw new RangeError("The entry is larger packed than unpacked.");
  const packed = new Uint8Array(await zip.slice(start, start + entry.packedBytes).arrayBuffer());
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, entry.crc, true);
  trailer.setUint32(4, entry.bytes, true);
  const deflated = entry.stored ? asDeflate(packed) : [packed];
  return gunzipAtMost(new Blob([GZIP_HEADER, ...deflated, trailer]), entry.bytes);
}
