import { inflateWithin, viewOf } from "../bytes";
import { crc32 } from "../crc32";
import { FormatError } from "../failure";
import { BYTES_PER_MB, MAX_UNPACKED_MB } from "../limits";

// fflate's own reader believes the sizes that an archive states and checks no checksum, so it would cut an entry
// short without a word. Offsets are those of PKWARE's APPNOTE, section 4.3.
const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

export interface ZipEntry {
  name: string;
  read(): Uint8Array;
}

interface Listed {
  name: string;
  readable: boolean;
  method: number;
  crc: number;
  sizeBytes: number;
  packed: Uint8Array;
}

function directoryOffset(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END_SIGNATURE) end--;
  const offset = view.getUint32(end + 16, true);
  if (offset !== IN_ZIP64_FIELD) return offset;
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

function list(zip: Uint8Array): Listed[] {
  const view = viewOf(zip);
  const short = (offset: number): number => view.getUint16(offset, true);
  const long = (offset: number): number => view.getUint32(offset, true);
  const entries: Listed[] = [];
  for (let at = directoryOffset(view); long(at) === ENTRY_SIGNATURE;) {
    const nameEnd = at + 46 + short(at + 28);
    const extrasEnd = nameEnd + short(at + 30);
    let zip64 = nameEnd;
    while (zip64 < extrasEnd && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let wideFields = 0;
    const [sizeBytes, packedBytes, local] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64_FIELD
        ? Number(view.getBigUint64(zip64 + 4 + 8 * wideFields++, true))
        : long(at + field),
    );
    const start = local + 30 + short(local + 26) + short(local + 28);
    const method = short(at + 10);
    entries.push({
      name: new TextDecoder().decode(zip.subarray(at + 46, nameEnd)).replaceAll("\\", "/"),
      readable: !(short(at + 8) & 1) && (method === STORED || method === DEFLATED),
      method,
      crc: long(at + 16),
      sizeBytes,
      packed: zip.subarray(start, start + packedBytes),
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

function orDamaged<Result>(work: () => Result): Result {
  try {
    return work();
  } catch {
    throw new FormatError({ code: "bad-zip" });
  }
}

/** An archive's files, each unpacked when it is read. Together they keep to the limit, whatever sizes they state. */
export function openZip(zip: Uint8Array): ZipEntry[] {
  const entries = orDamaged(() => list(zip));
  const tooLarge = new FormatError({ code: "unpacks-too-large", limitMb: MAX_UNPACKED_MB });
  let leftBytes = MAX_UNPACKED_MB * BYTES_PER_MB;
  if (entries.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0) > leftBytes) throw tooLarge;
  const read = ({ readable, method, crc, packed }: Listed): Uint8Array => {
    if (!readable) throw new FormatError({ code: "locked-zip" });
    const bytes = method === STORED ? packed : orDamaged(() => inflateWithin(packed, leftBytes));
    if (!bytes || bytes.length > leftBytes) throw tooLarge;
    if (crc32(bytes) !== crc) throw new FormatError({ code: "bad-zip" });
    leftBytes -= bytes.length;
    return bytes;
  };
  return entries
    .filter(({ name }) => !name.startsWith("__MACOSX/"))
    .map((entry) => ({ name: entry.name, read: () => read(entry) }));
}
