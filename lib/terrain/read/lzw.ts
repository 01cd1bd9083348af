// Stands in for the geotiff library's own LZW decoder, which on one damaged byte can loop until the process dies.
import { BaseDecoder } from "geotiff";
import { MAX_PIECE_MB, MB } from "../limits";

const CLEAR = 256;
const END = 257;
const FIRST_CODE = 258;
const CODES = 4096;

/** TIFF's LZW. Each string of the table is a stretch of the output so far. Throws on a code that cannot be. */
function unpackLzw(packed: Uint8Array, maxBytes: number): Uint8Array {
  const output = new Uint8Array(maxBytes);
  const starts = new Uint32Array(CODES);
  const lengths = new Uint32Array(CODES);
  let [size, nextCode, width] = [0, FIRST_CODE, 9];
  for (let bit = 0; bit + width <= 8 * packed.length && size < maxBytes;) {
    const at = bit >> 3;
    const window = (packed[at] << 16) | (packed[at + 1] << 8) | (packed[at + 2] ?? 0);
    const code = (window >> (24 - (bit & 7) - width)) & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      [nextCode, width] = [FIRST_CODE, 9];
      continue;
    }
    if (code >= nextCode) throw new RangeError("The LZW code is not in the table.");
    const start = size;
    if (code < CLEAR) output[size++] = code;
    else for (let index = 0; index < lengths[code]; index++) output[size++] = output[starts[code] + index];
    if (nextCode === CODES) continue;
    // The new string is this one and the byte that follows it, which is yet to be written.
    starts[nextCode] = start;
    lengths[nextCode++] = size - start + 1;
    if (nextCode === 1 << width && width < 12) width++;
  }
  return output.slice(0, size);
}

export class LzwDecoder extends BaseDecoder {
  override decodeBlock(buffer: ArrayBufferLike): ArrayBufferLike {
    const { tileWidth, tileHeight, bitsPerSample } = this.parameters;
    const bits = typeof bitsPerSample === "number" ? bitsPerSample : bitsPerSample[0];
    const maxBytes = Math.min(MAX_PIECE_MB * MB, Math.ceil((tileWidth * bits) / 8) * tileHeight);
    return unpackLzw(new Uint8Array(buffer), maxBytes).buffer;
  }
}
