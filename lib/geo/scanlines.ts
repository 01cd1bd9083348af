import type { Vertex } from "@/lib/plan/schema";
import type { Box } from "./boxes";
import { EARTH_RADIUS_KM } from "./geometry";
import { RADIANS_PER_DEGREE } from "./sphere";

/** Stretches of one parallel that do not overlap, as longitudes from west to east: start, end, start, end. */
export type Spans = number[];

/** A strip between two parallels, which its middle one stands for. */
export interface Row {
  lat: number;
  km2PerDegree: number;
}

/** A stretch of one row. */
export interface Stretch {
  row: Row;
  west: number;
  east: number;
}

export function boxOf(parts: Vertex[][][]): Box {
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const ring of parts.flat()) {
    for (const [lon, lat] of ring) {
      box.west = Math.min(box.west, lon);
      box.east = Math.max(box.east, lon);
      box.south = Math.min(box.south, lat);
      box.north = Math.max(box.north, lat);
    }
  }
  return box;
}

/** The index of the first of `sorted` that is at least `value`. */
export function firstAtLeast(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The union of stretches that may overlap. */
export function mergeSpans(starts: number[], ends: number[]): Spans {
  if (starts.length < 2) return [...starts, ...ends];
  const [opens, closes] = [new Float64Array(starts).sort(), new Float64Array(ends).sort()];
  const spans = [opens[0]];
  for (let i = 1; i < opens.length; i++) if (opens[i] > closes[i - 1]) spans.push(closes[i - 1], opens[i]);
  spans.push(closes[closes.length - 1]);
  return spans;
}

/**
 * What a shape covers of each of the rising `lats`: within a part by the even-odd rule, and of the parts their
 * union.
 */
export function shapeSpans(parts: Vertex[][][], lats: number[]): Spans[] {
  const [starts, ends, crossings] = [0, 0, 0].map(() => lats.map((): number[] => []));
  for (const rings of parts) {
    const touched: number[] = [];
    for (const ring of rings) {
      ring.forEach((to, i) => {
        const from = ring[(i || ring.length) - 1];
        const north = Math.max(from[1], to[1]);
        for (let row = firstAtLeast(lats, Math.min(from[1], to[1])); row < lats.length && lats[row] < north; row++) {
          const lon = from[0] + ((to[0] - from[0]) * (lats[row] - from[1])) / (to[1] - from[1]);
          if (crossings[row].push(lon) === 1) touched.push(row);
        }
      });
    }
    for (const row of touched) {
      crossings[row].sort((a, b) => a - b).forEach((lon, i) => (i % 2 ? ends : starts)[row].push(lon));
      crossings[row] = [];
    }
  }
  return lats.map((_, row) => mergeSpans(starts[row], ends[row]));
}

export function spansDeg(spans: Spans): number {
  return spans.reduce((sum, lon, i) => (i % 2 ? sum + (lon - spans[i - 1]) : sum), 0);
}

/**
 * The latitudes at which a shape's width changes most: its extremes, and the ends of the edges met at `steps` equal
 * steps east or west along its outline. Rows that are cut there do not miss a thin arm or a small part.
 */
export function turningLats(parts: Vertex[][][], steps: number): number[] {
  const rings = parts.flat();
  const runDeg = (ring: Vertex[], i: number): number => Math.abs(ring[i][0] - ring[(i || ring.length) - 1][0]);
  const stepDeg = rings.reduce((sum, ring) => ring.reduce((own, _, i) => own + runDeg(ring, i), sum), 0) / steps;
  const lats: number[] = [];
  let [south, north, walkedDeg] = [90, -90, 0];
  for (const ring of rings) {
    ring.forEach(([, lat], i) => {
      south = Math.min(south, lat);
      north = Math.max(north, lat);
      walkedDeg += runDeg(ring, i);
      if (walkedDeg < stepDeg) return;
      walkedDeg %= stepDeg;
      lats.push(lat, ring[(i || ring.length) - 1][1]);
    });
  }
  return sortedLats([south, north, ...lats]);
}

export function sortedLats(lats: number[]): number[] {
  return [...new Set(lats)].sort((a, b) => a - b);
}

/** Cuts the strip between each two of the rising `lats` into equal rows no higher than `heightDeg` allows for it. */
export function rowsBetween(lats: number[], heightDeg: (strip: number) => number): Row[] {
  const rows: Row[] = [];
  for (let strip = 0; strip + 1 < lats.length; strip++) {
    const stripDeg = lats[strip + 1] - lats[strip];
    const count = Math.ceil(stripDeg / heightDeg(strip));
    const heightKm = 2 * EARTH_RADIUS_KM * Math.sin((stripDeg * RADIANS_PER_DEGREE) / count / 2);
    for (let row = 0; row < count; row++) {
      const lat = lats[strip] + (stripDeg * (row + 0.5)) / count;
      rows.push({ lat, km2PerDegree: heightKm * kmPerDegreeLon(lat) });
    }
  }
  return rows;
}

export function kmPerDegreeLon(lat: number): number {
  return EARTH_RADIUS_KM * RADIANS_PER_DEGREE * Math.cos(lat * RADIANS_PER_DEGREE);
}
