import type { Box } from "@/lib/geo/boxes";
import type { Ground } from "@/lib/terrain/ground";
import { kmPerPx, unproject, worldPx } from "../paint/view";
import type { View } from "../paint/view";
import { ringsAt, softened } from "./outlines";
import type { Trace } from "./outlines";

export interface Contour {
  heightM: number;
  /** Every fifth is drawn heavier, and labelled. */
  index: boolean;
  lines: Trace[];
}

/** The shape of the ground under a view. */
export interface Relief {
  box: Box;
  width: number;
  height: number;
  /** Row by row from the north: from −127 in deep shade to 127 facing the light, and 0 on level or unknown ground. */
  light: Int8Array;
  intervalM: number;
  contours: Contour[];
  /** The rings round ground that has no heights. */
  unknown: Trace[];
}

const SAMPLE_PX = 3;
/** Samples closer than this would only show the facets of the data. */
const FINEST_M = 12;
const MOST_SAMPLES = 160_000;
/** The light stands in the north-west, 45° up, as on printed maps. */
const SUN = { east: -0.5, north: 0.5, up: Math.SQRT1_2 };
/** Gentle country is steepened by up to this much, until its steeper slopes are one in two. */
const MOST_STEEPENING = 3;
/** On the steeper slopes, contours are about this far apart. */
const CONTOURS_APART_PX = 9;
const INTERVALS = [2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000];
const INDEX_EVERY = 5;
const MOST_CONTOURS = 80;

export function boxOfView(view: View): Box {
  const halfDeg = (180 * view.widthPx) / worldPx(view);
  const [north, south] = [0, view.heightPx].map((y) => unproject(view, { x: 0, y }).lat);
  return { west: view.centre.lon - halfDeg, south, east: view.centre.lon + halfDeg, north };
}

/** The parts of a ring that are true contour: not those that only close it, along the edge or round a void. */
function openLines(ring: number[][], heightsM: Float32Array, width: number, height: number): Trace[] {
  const known = (column: number, row: number): boolean =>
    column >= 0 && column < width && row >= 0 && row < height && !Number.isNaN(heightsM[row * width + column]);
  const lines: number[][] = [[]];
  for (const [x, y] of ring) {
    // A ring that closes round a void runs through the last samples that have a height.
    const [columns, rows] = [x, y].map((at) => [Math.floor(at - 0.501), Math.ceil(at - 0.499)]);
    if (columns.every((column) => rows.every((row) => known(column, row)))) lines.at(-1)!.push(x / width, y / height);
    else if (lines.at(-1)!.length) lines.push([]);
  }
  return lines.filter((line) => line.length > 8).map((line) => Float32Array.from(line));
}

/** `unitM` is a metre or a foot: contours fall on round figures of it. */
export function reliefOf(ground: Ground, view: View, unitM: number): Relief {
  const mPerPx = 1000 * kmPerPx(view);
  const stepPx = Math.max(SAMPLE_PX, FINEST_M / mPerPx, Math.sqrt((view.widthPx * view.heightPx) / MOST_SAMPLES));
  const [width, height] = [view.widthPx, view.heightPx].map((px) => Math.max(3, Math.ceil(px / stepPx)));
  const [eastM, downM] = [(mPerPx * view.widthPx) / width, (mPerPx * view.heightPx) / height];
  const box = boxOfView(view);
  const heightsM = new Float32Array(width * height);
  let [lowestM, highestM] = [Infinity, -Infinity];
  for (let row = 0; row < height; row++) {
    const { lat } = unproject(view, { x: 0, y: (view.heightPx * (row + 0.5)) / height });
    for (let column = 0; column < width; column++) {
      const heightM = ground.heightM(lat, box.west + ((box.east - box.west) * (column + 0.5)) / width);
      heightsM[row * width + column] = heightM;
      if (heightM < lowestM) lowestM = heightM;
      if (heightM > highestM) highestM = heightM;
    }
  }

  const softM = softened(softened(heightsM, width, 0.25), width, 0.25);
  const eastward = softM.map((_, i) =>
    i % width && (i + 1) % width ? (softM[i + 1] - softM[i - 1]) / 2 / eastM : NaN,
  );
  const northward = softM.map((_, i) => (softM[i - width] - softM[i + width]) / 2 / downM);
  const slopes = eastward
    .map((east, i) => Math.sqrt(east ** 2 + northward[i] ** 2))
    .filter((slope, i) => slope > 0 && i % 7 === 0)
    .sort();
  const steep = slopes[Math.floor(0.8 * slopes.length)] ?? 0;
  const steepening = Math.max(1, Math.min(MOST_STEEPENING, 0.5 / steep));
  const light = new Int8Array(heightsM.length).map((_, i) => {
    const [east, north] = [steepening * eastward[i], steepening * northward[i]];
    const facing = (SUN.up - east * SUN.east - north * SUN.north) / Math.sqrt(1 + east ** 2 + north ** 2);
    return 127 * Math.max(-1, (facing - SUN.up) / SUN.up);
  });

  const leastM = Math.max(steep * CONTOURS_APART_PX * mPerPx, (highestM - lowestM) / MOST_CONTOURS);
  const intervalM = unitM * (INTERVALS.find((each) => each * unitM >= leastM) ?? INTERVALS.at(-1)!);
  const contours: Contour[] = [];
  for (let step = Math.floor(lowestM / intervalM) + 1; step * intervalM < highestM; step++) {
    const lines = ringsAt(heightsM, width, step * intervalM).flatMap((ring) =>
      openLines(ring, heightsM, width, height),
    );
    contours.push({ heightM: step * intervalM, index: step % INDEX_EVERY === 0, lines });
  }
  const voids = heightsM.map((heightM) => Number(Number.isNaN(heightM)));
  const unknown = (voids.includes(1) ? ringsAt(voids, width, 0.5) : []).map((ring) =>
    Float32Array.from(ring.flatMap(([x, y]) => [x / width, y / height])),
  );
  return { box, width, height, light, intervalM, contours, unknown };
}
