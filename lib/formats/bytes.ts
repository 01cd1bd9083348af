import { Inflate } from "fflate";

export function joinBytes(pieces: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Deflate grows at most 1,032-fold, so one step overshoots a limit by about 4 MB at most. */
const STEP_BYTES = 4096;

/** Unpacks raw deflate data, and gives up with undefined once it passes `limitBytes`. Throws on damaged data. */
export function inflateWithin(packed: Uint8Array, limitBytes: number): Uint8Array | undefined {
  const pieces: Uint8Array[] = [];
  let sizeBytes = 0;
  const stream = new Inflate((piece) => {
    pieces.push(piece);
    sizeBytes += piece.length;
  });
  for (let offset = 0; offset < packed.length; offset += STEP_BYTES) {
    stream.push(packed.subarray(offset, offset + STEP_BYTES), offset + STEP_BYTES >= packed.length);
    if (sizeBytes > limitBytes) return undefined;
  }
  return joinBytes(pieces);
}
