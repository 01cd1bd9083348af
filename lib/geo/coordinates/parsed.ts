import type { Position } from "@/lib/plan/schema";
import type { CoordinateFailure } from "@/lib/i18n/codes/failures";
import type { Note } from "@/lib/i18n/codes/notes";

/** `other` is the position that the text may mean instead, where a note says that it reads two ways. */
export type Parsed =
  { ok: true; position: Position; notes: Note[]; other?: Position } | { ok: false; failure: CoordinateFailure };

export const found = (position: Position, ...notes: Note[]): Parsed => ({ ok: true, position, notes });

export function refused(code: Extract<CoordinateFailure, { value: string }>["code"], value: string): Parsed {
  return { ok: false, failure: { code, value: value.slice(0, 60) } };
}

/** Larger figures than this are metres, whatever the projection. */
export const PROJECTED_FROM = 1000;

/** Two numbers as a position, or the likeliest reason why they are none. */
export function fromDegrees(lat: number, lon: number): Parsed {
  const [latSize, lonSize] = [Math.abs(lat), Math.abs(lon)];
  // Adding zero turns -0 into 0.
  if (latSize <= 90 && lonSize <= 180) return found({ lat: lat + 0, lon: lon + 0 });
  if (latSize > PROJECTED_FROM && lonSize > PROJECTED_FROM) return refused("projected", `${lat}, ${lon}`);
  if (latSize <= 180 && lonSize <= 90) return refused("looks-swapped", `${lat}, ${lon}`);
  return latSize <= 90 ? refused("lon-range", String(lon)) : refused("lat-range", String(lat));
}
