import { distanceKm } from "@/lib/geo/geometry";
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
  /** No longer link is like any of the checks. */
  readonly longestKm: number;
  /** Each place once, as most checks share an end. */
  private readonly points: Points;
  /** For each check in turn, the places of its two ends. */
  private readonly indices: Int32Array;
  /** For each end of the last link: where it stood, and its nearness to each place. */
  private readonly ends: { lat: number; lon: number; near: boolean; nearness: Float64Array }[];
  private readonly point: Points = [];

  constructor(paths: { from: Position; to: Position }[]) {
    const places: Position[] = [];
    this.indices = Int32Array.from(
      paths.flatMap(({ from, to }) => [from, to]),
      (end) => {
        const index = places.findIndex(({ lat, lon }) => lat === end.lat && lon === end.lon);
        return index < 0 ? places.push(end) - 1 : index;
      },
    );
    this.points = toPoints(places);
    this.longestKm = SILENT_KM + Math.max(...paths.map(({ from, to }) => distanceKm(from, to)));
    this.ends = [0, 1].map(() => ({ lat: NaN, lon: NaN, near: false, nearness: new Float64Array(places.length) }));
  }

  /** Makes `likeness` speak of this link. False, and not to be asked, where it is like none of the checks. */
  turnTo(a: Position, b: Position): boolean {
    return this.move(0, a) && this.move(1, b);
  }

  /** 1 for a link at the very ends of a long check, and up to 2 for a short one. */
  likeness(check: number): number {
    const first = this.ends[0].nearness;
    const second = this.ends[1].nearness;
    const from = this.indices[2 * check];
    const to = this.indices[2 * check + 1];
    return first[from] * second[to] + first[to] * second[from];
  }

  private move(which: number, place: Position): boolean {
    const end = this.ends[which];
    if (end.lat === place.lat && end.lon === place.lon) return end.near;
    const point = toPoints([place], this.point);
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
