// Offsets are those of PKWARE's APPNOTE, section 4.3. Each function throws a RangeError on an archive damaged or cut short.
const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
/** What may follow the last entry: an end record of either kind, or a digital signature. */
const AFTER_ENTRIES = [END_SIGNATURE, 0x06064b50, 0x05054b50];
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

/** The end records, of both kinds, and the longest comment that can follow them. */
export const TAIL_BYTES = 56 + 20 + 22 + 0xffff;
export const LOCAL_HEADER_BYTES = 30;

export interface ListedEntry {
  path: string;
  /** Neither locked with a password nor packed by a method other than deflate. */
  readable: boolean;
  stored: boolean;
  crc: number;
  bytes: number;
  packedBytes: number;
  /** Where its local header is in the archive. */
  offset: number;
}

/** Where the directory begins, from the archive's last bytes, which begin at `tailOffset`. */
export function directoryOffset(tail: DataView, tailOffset = 0): number {
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== END_SIGNATURE) end--;
  const offset = tail.getUint32(end + 16, true);
  if (offset !== IN_ZIP64_FIELD) return offset;
  const zip64End = Number(tail.getBigUint64(end - 12, true)) - tailOffset;
  return Number(tail.getBigUint64(zip64End + 48, true));
}

/** The entries of the directory that `directory` begins with. */
export function listEntries(directory: Uint8Array): ListedEntry[] {
  const view = new DataView(directory.buffer, directory.byteOffset, directory.byteLength);
  const short = (offset: number): number => view.getUint16(offset, true);
  const long = (offset: number): number => view.getUint32(offset, true);
  const entries: ListedEntry[] = [];
  for (let at = 0; !AFTER_ENTRIES.includes(long(at));) {
    if (long(at) !== ENTRY_SIGNATURE) throw new RangeError("The directory is damaged.");
    const nameEnd = at + 46 + short(at + 28);
    const extrasEnd = nameEnd + short(at + 30);
    let zip64 = nameEnd;
    while (zip64 < extrasEnd && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let wideFields = 0;
    const [bytes, packedBytes, offset] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64_FIELD
        ? Number(view.getBigUint64(zip64 + 4 + 8 * wideFields++, true))
        : long(at + field),
    );
    const method = short(at + 10);
    entries.push({
      path: new TextDecoder().decode(directory.subarray(at + 46, nameEnd)).replaceAll("\\", "/"),
      readable: !(short(at + 8) & 1) && (method === STORED || method === DEFLATED),
      stored: method === STORED,
      crc: long(at + 16),
      bytes,
      packedBytes,
      offset,
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

/** Where an entry's data begins in the archive, from a view that begins with its local header. */
export function dataOffset({ offset }: ListedEntry, header: DataView): number {
  return offset + LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
}
