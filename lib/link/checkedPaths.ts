import { chordBetweenKm, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import type { Position } from "@/lib/plan/schema";

/** A check's say falls to 1/e when the ends of a link are this far from its own, both ends together. */
const FADE_KM = 0.3;
const MOST_DB = 15;
/** Beyond this from an end of a check, its say is under a millionth. */
const SILENT_KM = 14 * FADE_KM;

/** The ends of some checks. It tells how near a link lies to each check, in either direction. */
export class CheckedPaths {
  private readonly points: Points;
  /** For each end of the last link: where it stood, and its nearness to each end of each check. */
  private readonly ends: { lat: number; lon: number; near: boolean; nearness: Float64Array }[];

  constructor(paths: { from: Position; to: Position }[]) {
    this.points = toPoints(paths.flatMap(({ from, to }) => [from, to]));
    this.ends = [0, 1].map(() => ({ lat: NaN, lon: NaN, near: false, nearness: new Float64Array(2 * paths.length) }));
  }

  /** Makes `likeness` speak of this link. False, and not to be asked, where it is like none of the checks. */
  turnTo(a: Position, b: Position): boolean {
    return this.move(0, a) && this.move(1, b);
  }

  /** 1 for a link at the very ends of a long check, and up to 2 for a short one. */
  likeness(check: number): number {
    const [first, second] = [this.ends[0].nearness, this.ends[1].nearness];
    return first[2 * check] * second[2 * check + 1] + first[2 * check + 1] * second[2 * check];
  }

  private move(which: number, place: Position): boolean {
    const end = this.ends[which];
    if (end.lat === place.lat && end.lon === place.lon) return end.near;
    const point = toPoints([place]);
    end.lat = place.lat;
    end.lon = place.lon;
    end.near = false;
    for (let i = 0; i < end.nearness.length; i++) {
      const km = chordBetweenKm(point, 0, this.points, i);
      end.nearness[i] = km < SILENT_KM ? Math.exp(-km / FADE_KM) : 0;
      end.near ||= km < SILENT_KM;
    }
    return end.near;
  }
}

export const boundedDb = (db: number): number => Math.max(-MOST_DB, Math.min(MOST_DB, db));
