import type { HeightUnit } from "@/lib/i18n/codes/terrain";
import { TerrainError } from "../failure";
import { MAX_GRID_SAMPLES } from "../limits";
import type { Lattice } from "./lattice";

/** A text file's grid, with its values as they are written. */
export interface TextGrid extends Lattice {
  values: Float32Array;
  unit?: HeightUnit;
}

/** How many more samples the grids of one file may hold. */
export interface Room {
  samples: number;
}

const CHUNK_BYTES = 2 ** 18;
const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
const NO_VALUE = /^([-+]?nan|null|n\/?a|\*|)$/i;
const THOUSANDS = /^[1-8],\d{3}$/;
const LONGEST_NUMBER = 64;

/** A file's text, piece by piece, with "\n" for every line end. It may be UTF-16, as Windows saves "Unicode text". */
async function* textChunks(file: Blob): AsyncGenerator<string> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const decoder = new TextDecoder(
    first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8",
  );
  let afterReturn = false;
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const text = decoder.decode(await file.slice(at, at + CHUNK_BYTES).arrayBuffer(), { stream: true });
    yield (afterReturn && text[0] === "\n" ? text.slice(1) : text).replace(/\r\n?/g, "\n");
    afterReturn = text.endsWith("\r");
  }
}

export async function startOf(file: Blob): Promise<string> {
  return (await textChunks(file).next()).value ?? "";
}

/** Calls `take` with each piece of the text between `breaks`, and its line. A piece may be `longest` characters long. */
export async function eachPiece(
  file: Blob,
  name: string,
  { breaks, longest }: { breaks: RegExp; longest: number },
  take: (piece: string, line: number) => void,
): Promise<void> {
  let [rest, line] = ["", 1];
  for await (const chunk of textChunks(file)) {
    const lines = (rest + chunk).split("\n");
    for (const [index, text] of lines.entries()) {
      const pieces = text.split(breaks);
      const last = index === lines.length - 1;
      if (last) rest = pieces.pop() ?? "";
      for (const piece of pieces) {
        if (piece.length > longest) throw badValue(name, line, piece);
        if (piece) take(piece, line);
      }
      if (!last) line++;
    }
    if (rest.length > longest) throw badValue(name, line, rest);
  }
  if (rest) take(rest, line);
}

export function badValue(name: string, line: number, value: string): TerrainError {
  return new TerrainError({ code: "grid-value", name, line, value: value.slice(0, 40) });
}

export const isNumber = (text: string): boolean => text.length <= LONGEST_NUMBER && NUMBER.test(text);

/** Reads a file's numbers, with a decimal point or comma. */
export class NumberReader {
  private doubtful?: TerrainError;
  private decimalCommas = false;

  constructor(private readonly name: string) {}

  number(text: string, line: number): number {
    if (!isNumber(text)) throw badValue(this.name, line, text);
    if (!text.includes(",")) return Number(text);
    if (THOUSANDS.test(text)) this.doubtful ??= badValue(this.name, line, text);
    else this.decimalCommas = true;
    return Number(text.replace(",", "."));
  }

  /** NaN for a word that stands for no value. */
  height(text: string, line: number): number {
    return NO_VALUE.test(text) ? NaN : this.number(text, line);
  }

  /** Throws where "1,234" could be either number, as no other comma in the file is plainly a decimal one. */
  finish(): void {
    if (this.doubtful && !this.decimalCommas) throw this.doubtful;
  }
}

/** A grid of voids, if there is room for it. */
export function emptyValues(samples: number, name: string, room: Room): Float32Array {
  if (samples > room.samples) throw new TerrainError({ code: "grid-samples", name, limit: MAX_GRID_SAMPLES });
  room.samples -= samples;
  return new Float32Array(samples).fill(NaN);
}
