import { joinBytes, viewOf } from "../bytes";
import { FormatError } from "../failure";
import { chunksOf, isIntact } from "../pngPlan";

export interface PictureHeader {
  type: "image/png" | "image/jpeg";
  widthPx: number;
  heightPx: number;
}

const startsWith = (bytes: Uint8Array, start: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, start.length)) === start;

/** By the first bytes. Undefined for any other kind of file. */
export function pictureType(bytes: Uint8Array): PictureHeader["type"] | undefined {
  if (startsWith(bytes, "\x89PNG\r\n\x1a\n")) return "image/png";
  return startsWith(bytes, "\xff\xd8\xff") ? "image/jpeg" : undefined;
}

const damaged = (): FormatError => new FormatError({ code: "bad-png" });

function pngSize(png: Uint8Array): [widthPx: number, heightPx: number] {
  const chunks = [...chunksOf(png)];
  const [{ type, data }] = chunks;
  const whole = type === "IHDR" && data.length === 13 && chunks.some((chunk) => chunk.type === "IDAT");
  if (!whole || !chunks.every(isIntact)) throw damaged();
  return [viewOf(data).getUint32(0), viewOf(data).getUint32(4)];
}

// Markers of ITU-T T.81, table B.1.
const [START_OF_SCAN, END_OF_IMAGE, EXIF] = [0xda, 0xd9, 0xe1];
const startsFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** A JPEG's segments, up to the one that the pixels follow. */
function segmentsOf(jpeg: Uint8Array): { marker: number; from: number; to: number }[] {
  const segments = [];
  for (let from = 2; segments.at(-1)?.marker !== START_OF_SCAN;) {
    while (jpeg[from] === 0xff && jpeg[from + 1] === 0xff) from++;
    if (jpeg[from] !== 0xff || from + 4 > jpeg.length) throw damaged();
    const to = from + 2 + viewOf(jpeg).getUint16(from + 2);
    segments.push({ marker: jpeg[from + 1], from, to });
    from = to;
  }
  return segments;
}

function jpegSize(jpeg: Uint8Array): [widthPx: number, heightPx: number] {
  const segments = segmentsOf(jpeg);
  const frame = segments.find(({ marker }) => startsFrame(marker));
  const scan = jpeg.subarray(segments[segments.length - 1].to);
  // Browsers draw a JPEG that is cut off as far as it goes, without a word.
  const ends = scan.findLastIndex((byte, i) => byte === END_OF_IMAGE && scan[i - 1] === 0xff) > 0;
  if (!frame || frame.to - frame.from < 9 || !ends) throw damaged();
  return [viewOf(jpeg).getUint16(frame.from + 7), viewOf(jpeg).getUint16(frame.from + 5)];
}

/** The size of a PNG or JPEG as its pixels are stored. Throws a FormatError where it is damaged or cut off. */
export function readHeader(bytes: Uint8Array): PictureHeader {
  const type = pictureType(bytes);
  if (!type) throw damaged();
  const [widthPx, heightPx] = type === "image/png" ? pngSize(bytes) : jpegSize(bytes);
  if (!widthPx || !heightPx) throw damaged();
  return { type, widthPx, heightPx };
}

/** A world file counts pixels as they are stored, but a browser would turn them as a JPEG's Exif data says. */
export function withoutExif(bytes: Uint8Array): Uint8Array {
  if (pictureType(bytes) !== "image/jpeg") return bytes;
  const cuts = segmentsOf(bytes).flatMap(({ marker, from, to }) => (marker === EXIF ? [{ from, to }] : []));
  const kept = [...cuts, { from: bytes.length }].map(({ from }, i) => bytes.subarray(cuts[i - 1]?.to ?? 0, from));
  return joinBytes(kept);
}
