export type LinkStatus = "reliable" | "marginal" | "one-way" | "out-of-range";

/** The second end hears the first. */
export const LINK_FORWARD = 1;
/** The first end hears the second. */
export const LINK_REVERSE = 2;
export const LINK_RELIABLE = 4;
export const LINK_TERRAIN_UNKNOWN = 8;
export const LINK_TWO_WAY = LINK_FORWARD | LINK_REVERSE;

export function statusOfFlags(flags: number): LinkStatus {
  if (flags & LINK_RELIABLE) return "reliable";
  if ((flags & LINK_TWO_WAY) === LINK_TWO_WAY) return "marginal";
  return flags & LINK_TWO_WAY ? "one-way" : "out-of-range";
}

/** Orders links from 0, out of range, to 3, reliable. */
export function rankOfFlags(flags: number): number {
  return (flags & 1) + ((flags >> 1) & 1) + ((flags >> 2) & 1);
}

/** Whether routes may use a link. */
export function fitForRoutes(flags: number, marginalRoutes: boolean): boolean {
  return marginalRoutes ? (flags & LINK_TWO_WAY) === LINK_TWO_WAY : (flags & LINK_RELIABLE) !== 0;
}
