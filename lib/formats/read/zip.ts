// fflate's own reader believes the sizes that an archive states and checks no checksum, so it would cut an entry
// short without a word.
import { dataOffset, directoryOffset, listEntries } from "@/lib/terrain/zipDirectory";
import type { ListedEntry } from "@/lib/terrain/zipDirectory";
import { inflateWithin, viewOf } from "../bytes";
import { crc32 } from "../crc32";
import { FormatError } from "../failure";
import { BYTES_PER_MB, MAX_UNPACKED_MB } from "../limits";

export interface ZipEntry {
  name: string;
  read(): Uint8Array;
  /** The files of an archive that lies in this one. They count toward the same limit. */
  open(): ZipEntry[];
}

function packedBytesOf(zip: Uint8Array, entry: ListedEntry): Uint8Array {
  const start = dataOffset(entry, viewOf(zip.subarray(entry.offset)));
  return zip.subarray(start, start + entry.packedBytes);
}

function orDamaged<Result>(work: () => Result): Result {
  try {
    return work();
  } catch {
    throw new FormatError({ code: "bad-zip" });
  }
}

/** An archive's files, each unpacked when it is read. Together they keep to the limit, whatever sizes they state. */
export function openZip(zip: Uint8Array, left = { bytes: MAX_UNPACKED_MB * BYTES_PER_MB }): ZipEntry[] {
  const entries = orDamaged(() => listEntries(zip.subarray(directoryOffset(viewOf(zip)))));
  const tooLarge = new FormatError({ code: "unpacks-too-large", limitMb: MAX_UNPACKED_MB });
  if (entries.reduce((sum, { bytes }) => sum + bytes, 0) > left.bytes) throw tooLarge;
  const read = (entry: ListedEntry): Uint8Array => {
    if (!entry.readable) throw new FormatError({ code: "locked-zip" });
    const packed = orDamaged(() => packedBytesOf(zip, entry));
    const bytes = entry.stored ? packed : orDamaged(() => inflateWithin(packed, left.bytes));
    if (!bytes || bytes.length > left.bytes) throw tooLarge;
    if (crc32(bytes) !== entry.crc) throw new FormatError({ code: "bad-zip" });
    left.bytes -= bytes.length;
    return bytes;
  };
  return entries
    .filter(({ path }) => !path.startsWith("__MACOSX/"))
    .map((entry) => ({ name: entry.path, read: () => read(entry), open: () => openZip(read(entry), left) }));
}
