import * as z from "zod/mini";
import type { Plan } from "./schema";

/** PNG and JPEG files by the SHA-256 of their bytes, in hex. A plan holds only such hashes. */
export type Pictures = ReadonlyMap<string, Blob>;

export const MAX_SITE_PLANS = 20;
export const MAX_PICTURE_MB = 30;
/** A larger picture is scaled down to this on the way in. */
export const MAX_PICTURE_SIDE_PX = 4096;

/** The SHA-256 of a picture, which is kept outside the plan. `picturesOf` lists each field of this type. */
export const pictureHash = z.string().check(z.regex(/^[0-9a-f]{64}$/));

/** The hash of every picture that a plan names. Storage, plan files and backups carry what is listed here. */
export function picturesOf(plan: Plan): string[] {
  const named = [(plan.sitePlans ?? []).map(({ picture }) => picture), plan.sop.crest ?? []];
  return [...new Set(named.flat())];
}
