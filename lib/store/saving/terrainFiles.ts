import type { Box } from "@/lib/geo/boxes";
import type { HeightUnit } from "@/lib/i18n/codes/terrain";
import type { FileChoices } from "@/lib/terrain/read/choices";
import type { FileRecord } from "../browser/database";
import { sourceOfFile } from "../terrain";
import { keepOwnFile, useOwnFiles } from "./ownFiles";

/** Two editions of one region's file may differ by a sample or two at the edges. */
const EDGE_SHARE = 0.01;

function isSameGround(box: Box, other: Box): boolean {
  const near = (side: keyof Box, span: number): boolean => Math.abs(box[side] - other[side]) <= EDGE_SHARE * span;
  const [width, height] = [box.east - box.west, box.north - box.south];
  return near("west", width) && near("east", width) && near("south", height) && near("north", height);
}

/** Release 1 stored no box. A file that no longer opens covers no known ground, and so is not replaced. */
async function boxOf(file: FileRecord): Promise<Box | undefined> {
  return file.box ?? (await sourceOfFile(file).catch(() => undefined))?.box;
}

/**
 * Every region's download may be called "dem.tif", so a file replaces one of its name only if it covers the same ground.
 * Throws, and keeps nothing, where the file holds no heights that we can read.
 */
export async function addTerrainFile(file: File, choices?: FileChoices): Promise<void> {
  const { box } = await sourceOfFile({ blob: file, name: file.name, choices });
  const earlier: FileRecord[] = [];
  for (const other of useOwnFiles.getState().files) {
    const otherBox = other.use === "terrain" && other.name === file.name && (await boxOf(other));
    if (box && otherBox && isSameGround(box, otherBox)) earlier.push(other);
  }
  await keepOwnFile({ use: "terrain", name: file.name, blob: file, box, choices }, earlier);
}

export function changeHeightUnit(file: FileRecord, unit: HeightUnit): Promise<void> {
  // What was read of a file is kept by its blob, so the slice has it read anew.
  return keepOwnFile({ ...file, blob: file.blob.slice(), choices: { ...file.choices, unit } }, [file]);
}
