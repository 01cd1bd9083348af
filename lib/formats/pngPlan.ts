import { strFromU8, strToU8, zlibSync } from "fflate";
import type { Plan } from "@/lib/plan/schema";
import { inflateWithin, joinBytes, viewOf } from "./bytes";
import { crc32 } from "./crc32";
import { FormatError } from "./failure";
import { parseJson } from "./json";
import { BYTES_PER_MB, MAX_UNPACKED_MB } from "./limits";
import { openPlan } from "./planFile";

const SIGNATURE_BYTES = 8;
/** An iTXt chunk's keyword, then: compressed, with zlib, no language, no translated keyword. */
const PLAN_HEAD = "dmo-planner\0\x01\0\0\0";
const M_PER_INCH = 0.0254;

interface Chunk {
  type: string;
  data: Uint8Array;
  /** With its length, type and checksum. */
  whole: Uint8Array;
}

const latin1 = (bytes: Uint8Array): string => strFromU8(bytes, true);
const holdsPlan = ({ type, data }: Chunk): boolean =>
  type === "iTXt" && latin1(data.subarray(0, PLAN_HEAD.length)) === PLAN_HEAD;

export const isIntact = ({ whole }: Chunk): boolean =>
  crc32(whole.subarray(4, -4)) === viewOf(whole).getUint32(whole.length - 4);

export function* chunksOf(png: Uint8Array): Generator<Chunk> {
  for (let offset = SIGNATURE_BYTES, type = ""; type !== "IEND";) {
    const end = offset + 12 > png.length ? Infinity : offset + 12 + viewOf(png).getUint32(offset);
    if (end > png.length) throw new FormatError({ code: "bad-png" });
    type = latin1(png.subarray(offset + 4, offset + 8));
    yield { type, data: png.subarray(offset + 8, end - 4), whole: png.subarray(offset, end) };
    offset = end;
  }
}

/** Puts a chunk right after the header, in place of those that `replaces` picks. */
function withChunk(png: Uint8Array, type: string, data: Uint8Array, replaces: (chunk: Chunk) => boolean): Uint8Array {
  const added = joinBytes([new Uint8Array(4), strToU8(type), data, new Uint8Array(4)]);
  viewOf(added).setUint32(0, data.length);
  viewOf(added).setUint32(added.length - 4, crc32(added.subarray(4, -4)));
  const [header, ...rest] = [...chunksOf(png)].filter((chunk) => !replaces(chunk)).map(({ whole }) => whole);
  return joinBytes([png.subarray(0, SIGNATURE_BYTES), header, added, ...rest]);
}

/** The same picture, carrying the plan in a text chunk. */
export function embedPlan(png: Uint8Array, plan: Plan): Uint8Array {
  return withChunk(png, "iTXt", joinBytes([strToU8(PLAN_HEAD), zlibSync(strToU8(JSON.stringify(plan)))]), holdsPlan);
}

/** The same picture, marked with the resolution at which it prints. */
export function setPngDpi(png: Uint8Array, dpi: number): Uint8Array {
  const perMetre = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1);
  for (const offset of [0, 4]) viewOf(perMetre).setUint32(offset, Math.round(dpi / M_PER_INCH));
  return withChunk(png, "pHYs", perMetre, ({ type }) => type === "pHYs");
}

function unpack(chunk: Chunk): Uint8Array | undefined {
  try {
    // Between zlib's two bytes of header and four of checksum lies raw deflate data.
    if (isIntact(chunk))
      return inflateWithin(chunk.data.subarray(PLAN_HEAD.length + 2, -4), MAX_UNPACKED_MB * BYTES_PER_MB);
  } catch {
    // Reported below, like a wrong checksum.
  }
  throw new FormatError({ code: "bad-png" });
}

/** False too of a picture that is cut off before it would say. */
export function carriesPlan(png: Uint8Array): boolean {
  try {
    for (const chunk of chunksOf(png)) if (holdsPlan(chunk)) return true;
  } catch {
    // Whoever goes on to read it says that it is damaged.
  }
  return false;
}

/** The plan that `embedPlan` put into a picture. */
export function readPngPlan(png: Uint8Array): Plan {
  for (const chunk of chunksOf(png)) {
    if (!holdsPlan(chunk)) continue;
    const json = unpack(chunk);
    if (!json) throw new FormatError({ code: "unpacks-too-large", limitMb: MAX_UNPACKED_MB });
    return openPlan(parseJson(strFromU8(json)));
  }
  throw new FormatError({ code: "png-without-plan" });
}
