import type { Plan } from "./schema";

/** PNG and JPEG files by the SHA-256 of their bytes, in hex. A plan holds only such hashes. */
export type Pictures = ReadonlyMap<string, Blob>;

export const MAX_SITE_PLANS = 20;
export const MAX_PICTURE_MB = 30;
/** A larger picture is scaled down to this on the way in. */
export const MAX_PICTURE_SIDE_PX = 4096;

/** The hash of every picture that a plan names. Storage, plan files and backups carry what is listed here. */
export function picturesOf(plan: Plan): string[] {
  const named = [(plan.sitePlans ?? []).map(({ picture }) => picture)];
  return [...new Set(named.flat())];
}
