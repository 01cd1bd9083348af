import { HIGHEST_LAND_M } from "./limits";
import { tileSideM } from "./mercator";

export interface Tile {
  size: number;
  heightsM: Float32Array;
}

/** `decodeTerrarium`, or the same on another thread. */
export type TileDecoder = (encoded: Uint8Array, zoom: number) => Promise<Tile | undefined>;

interface Pixels {
  size: number;
  /** Red, green, blue and perhaps alpha, as stored. */
  bytes: ArrayLike<number>;
}

const SIZES = [256, 512];
const DEEPEST_SEA_M = -11_500;

function textAt(bytes: Uint8Array, start: number, end: number): string {
  return String.fromCharCode(...bytes.subarray(start, end));
}

// The decoders are plain JavaScript. A canvas would convert colours, and some browsers add noise to what it gives back.
async function pngPixels(bytes: Uint8Array, view: DataView): Promise<Pixels | undefined> {
  const size = view.getUint32(16);
  if (!SIZES.includes(size) || view.getUint32(20) !== size) return undefined;
  const { decode, convertIndexedToRgb } = await import("fast-png");
  const png = decode(bytes, { checkCrc: true });
  if (png.palette && png.channels === 1) return { size, bytes: convertIndexedToRgb(png) };
  return png.depth === 8 && png.channels >= 3 ? { size, bytes: png.data } : undefined;
}

async function webpPixels(bytes: Uint8Array, view: DataView): Promise<Pixels | undefined> {
  if (view.getUint32(4, true) + 8 > bytes.length) throw new RangeError("The WebP is cut short.");
  let chunk = 12;
  while (!["VP8 ", "VP8L"].includes(textAt(bytes, chunk, chunk + 4))) {
    chunk += 8 + 2 * Math.ceil(view.getUint32(chunk + 4, true) / 2);
  }
  // Lossy WebP cannot hold heights: one step of red is 256 m.
  if (textAt(bytes, chunk, chunk + 4) !== "VP8L") return undefined;
  const sides = view.getUint32(chunk + 9, true);
  const size = (sides & 0x3fff) + 1;
  if (!SIZES.includes(size) || ((sides >> 14) & 0x3fff) + 1 !== size) return undefined;
  const { WebPDecoder } = await import("image-in-browser/lib/src/formats/webp-decoder.js");
  const image = new WebPDecoder().decode({ bytes });
  if (image?.width !== size || image.height !== size) throw new RangeError("The WebP cannot be decoded.");
  return { size, bytes: image.toUint8Array() };
}

/**
 * The heights in a Terrarium tile: 256 R + G + B / 256 - 32768. Black or transparent pixels are voids.
 * Undefined for an image that holds no such heights, as a map picture does. Throws on a damaged image.
 */
export async function decodeTerrarium(encoded: Uint8Array, zoom: number): Promise<Tile | undefined> {
  const view = new DataView(encoded.buffer, encoded.byteOffset, encoded.byteLength);
  const read = textAt(encoded, 1, 4) === "PNG" ? pngPixels : textAt(encoded, 8, 12) === "WEBP" ? webpPixels : undefined;
  if (!read) throw new RangeError("The tile is neither PNG nor WebP.");
  const pixels = await read(encoded, view);
  if (!pixels) return undefined;

  const { size, bytes } = pixels;
  const heightsM = new Float32Array(size * size);
  const channels = bytes.length / heightsM.length;
  // Read as heights, a picture's colours lie off the earth's range, or jump by more than any ground does.
  const cliffM = Math.max(200, (2 * tileSideM(zoom, 0)) / size);
  let absurd = 0;
  for (let pixel = 0, at = 0; pixel < heightsM.length; pixel++, at += channels) {
    const heightM = bytes[at] * 256 + bytes[at + 1] + bytes[at + 2] / 256 - 32768;
    const blank = heightM === -32768 || (channels === 4 && bytes[at + 3] === 0);
    const possible = heightM >= DEEPEST_SEA_M && heightM <= HIGHEST_LAND_M;
    heightsM[pixel] = possible && !blank ? heightM : NaN;
    if (!blank && (!possible || (pixel % size > 0 && Math.abs(heightM - heightsM[pixel - 1]) > cliffM))) absurd++;
  }
  return absurd > 0.05 * heightsM.length ? undefined : { size, heightsM };
}
