import type { Patch } from "../groundData";

type Heights = Pick<Patch, "width" | "heightsM">;

/** No coast rises this much, or by the spacing of its samples, straight from the water along most of its length. */
const COAST_M = 20;
/** A single stretch of coast may, so one cell on its own is held to this many times as much. */
const ONE_STRETCH = 4;

/** The heights of the samples that lie next to one at or below zero. */
function shoreHeightsM({ width, heightsM }: Heights): number[] {
  const shore: number[] = [];
  const meet = (one: number, other: number): void => {
    if (one <= 0 ? other > 0 : one > 0 && other <= 0) shore.push(Math.max(one, other));
  };
  for (let at = 0; at < heightsM.length; at++) {
    if (at % width) meet(heightsM[at - 1], heightsM[at]);
    if (at >= width) meet(heightsM[at - width], heightsM[at]);
  }
  return shore;
}

const median = (values: number[]): number => Float32Array.from(values).sort()[values.length >> 1];

/** Whether a file's zeros are padding rather than sea, going by a sample of its blocks. */
export function isZeroFilled(blocks: Heights[], resolutionM: number): boolean {
  const shore = blocks.flatMap(shoreHeightsM);
  if (shore.length) return median(shore) > Math.max(COAST_M, resolutionM);
  // The sample holds no edge of the zeros. A file with a sea has low land too.
  let lowestM = Infinity;
  for (const { heightsM } of blocks)
    for (const heightM of heightsM) if (heightM > 0) lowestM = Math.min(lowestM, heightM);
  return lowestM > COAST_M && lowestM < Infinity;
}

/** Whether one cell's zeros lie under a cliff, as padding does in a file that has a real coast elsewhere. */
export function isUnderCliff(patch: Heights, resolutionM: number): boolean {
  return median(shoreHeightsM(patch)) > ONE_STRETCH * Math.max(COAST_M, resolutionM);
}
