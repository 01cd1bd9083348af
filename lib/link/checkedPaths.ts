import { distanceKm } from "@/lib/geo/geometry";
import { chordBetweenKm, putPoint, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import type { Position } from "@/lib/plan/schema";

/** A check's say falls to 1/e when the ends of a link are this far from its own, both ends together. */
const FADE_KM = 0.3;
const MOST_DB = 15;
/** Beyond this from an end of a check, its say is under one part in 20,000. */
const SILENT_KM = 10 * FADE_KM;

const nearnessAt = (km: number): number => (km < SILENT_KM ? Math.exp(-km / FADE_KM) : 0);

interface Path {
  from: Position;
  to: Position;
}

/** How near each path lies to each other, in either direction: 1 at the very ends of a long one, and up to 2 for a short one. */
export function likenesses(paths: Path[]): Float64Array[] {
  const points = toPoints(paths.flatMap(({ from, to }) => [from, to]));
  const near = (one: number, other: number): number => nearnessAt(chordBetweenKm(points, one, points, other));
  return paths.map((_, i) =>
    Float64Array.from(
      paths,
      (_path, j) => near(2 * i, 2 * j) * near(2 * i + 1, 2 * j + 1) + near(2 * i, 2 * j + 1) * near(2 * i + 1, 2 * j),
    ),
  );
}

/** Sums the weights of some checks, each times its likeness to a link. It is quickest for many links from one place. */
export class CheckedPaths {
  /** No longer link is like any of the checks. */
  readonly longestKm: number;
  /** Each place once, as most checks share an end. */
  private readonly points: Points;
  /** For each check in turn, the places of its two ends. */
  private readonly indices: Int32Array;
  private readonly point: Points = [];
  /** The last link's first end: where it stood, and its nearness to each place. */
  private readonly first = { lat: NaN, lon: NaN };
  private readonly nearness: Float64Array;
  /** What a link from there gets if it ends at each place, from the checks that end there. */
  private readonly sharesDb: Float64Array;

  constructor(private readonly checks: (Path & { weightDb: number })[]) {
    const places: Position[] = [];
    this.indices = Int32Array.from(
      checks.flatMap(({ from, to }) => [from, to]),
      (end) => {
        const index = places.findIndex(({ lat, lon }) => lat === end.lat && lon === end.lon);
        return index < 0 ? places.push(end) - 1 : index;
      },
    );
    this.points = toPoints(places);
    this.longestKm = SILENT_KM + Math.max(...checks.map(({ from, to }) => distanceKm(from, to)));
    this.nearness = new Float64Array(places.length);
    this.sharesDb = new Float64Array(places.length);
  }

  /** For a link of `km`. It is 0 for one that is like none of the checks. */
  sumDb(a: Position, b: Position, km: number): number {
    if (km > this.longestKm) return 0;
    const { first, points, point, sharesDb } = this;
    if (a.lat !== first.lat || a.lon !== first.lon) this.moveTo(a);
    putPoint(b, point, 0);
    let sumDb = 0;
    for (let place = 0; place < sharesDb.length; place++)
      if (sharesDb[place]) sumDb += sharesDb[place] * nearnessAt(chordBetweenKm(point, 0, points, place));
    return sumDb;
  }

  private moveTo(at: Position): void {
    const { first, points, point, indices, checks, nearness, sharesDb } = this;
    first.lat = at.lat;
    first.lon = at.lon;
    putPoint(at, point, 0);
    for (let place = 0; place < nearness.length; place++)
      nearness[place] = nearnessAt(chordBetweenKm(point, 0, points, place));
    sharesDb.fill(0);
    for (let end = 0; end < indices.length; end++)
      sharesDb[indices[end]] += checks[end >> 1].weightDb * nearness[indices[end ^ 1]];
  }
}

export const boundedDb = (db: number): number => Math.max(-MOST_DB, Math.min(MOST_DB, db));
