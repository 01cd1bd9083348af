import type { Line, Position } from "@/lib/plan/schema";
import { distanceKm, toPosition, wrapLon } from "./geometry";
import { chordBetweenKm, nearbySearch, toPoints } from "./sphere";

/** Parts of a line that follow on from each other, in the order and direction of travel. */
export type Run = Position[][];

export const runStart = (run: Run): Position => run[0][0];
export const runEnd = (run: Run): Position => run.at(-1)!.at(-1)!;
export const reversedRun = (run: Run): Run => run.map((part) => part.toReversed()).reverse();

export function runLengthKm(run: Run): number {
  return run.reduce((km, part) => part.reduce((sum, to, i) => sum + (i && distanceKm(part[i - 1], to)), km), 0);
}

/** Strings a line's parts together, whatever their order and direction, wherever their ends are within `joinKm`. */
export function runsOf(line: Line, joinKm: number): Run[] {
  const parts = line.parts.map((part) => part.map(toPosition));
  // The two ends of part n are points 2n and 2n + 1.
  const points = toPoints(parts.flatMap((part) => [part[0], part[part.length - 1]]));
  const nearby = nearbySearch(points);
  const used = new Uint8Array(parts.length);
  const onwardFrom = (start: number): Run => {
    const run: Run = [];
    for (let end = start; ;) {
      let [next, nextKm] = [-1, joinKm];
      for (const other of nearby(end, joinKm)) {
        const km = used[other >> 1] ? Infinity : chordBetweenKm(points, end, points, other);
        if (km < nextKm) [next, nextKm] = [other, km];
      }
      if (next < 0) return run;
      used[next >> 1] = 1;
      run.push(next % 2 ? parts[next >> 1].toReversed() : parts[next >> 1]);
      end = next ^ 1;
    }
  };
  return parts.flatMap((part, i) => {
    if (used[i]) return [];
    used[i] = 1;
    const ahead = onwardFrom(2 * i + 1);
    return [[...reversedRun(onwardFrom(2 * i)), part, ...ahead]];
  });
}

/**
 * A run whose ends are within `closedKm` is a loop: its two halves, out to the farthest vertex and back, stand for
 * it.
 */
export function halvesOfLoop(run: Run, closedKm: number): Run[] {
  const start = runStart(run);
  if (distanceKm(start, runEnd(run)) > closedKm) return [run];
  let far = { part: 0, vertex: 0, km: closedKm };
  run.forEach((vertices, part) =>
    vertices.forEach((at, vertex) => {
      const km = distanceKm(start, at);
      if (km > far.km) far = { part, vertex, km };
    }),
  );
  if (far.km === closedKm) return [run];
  const turning = run[far.part];
  return [
    [...run.slice(0, far.part), turning.slice(0, far.vertex + 1)],
    [turning.slice(far.vertex), ...run.slice(far.part + 1)],
  ];
}

/** Places `stepKm` apart along a run as it is drawn, from end to end unless that takes more than `most`. */
export function placesAlong(run: Run, stepKm: number, most: number): { places: Position[]; whole: boolean } {
  const places = [runStart(run)];
  let [walkedKm, nextKm] = [0, stepKm];
  for (const part of run) {
    for (let i = 1; i < part.length; i++) {
      const [from, to] = [part[i - 1], part[i]];
      const km = distanceKm(from, to);
      for (; nextKm < walkedKm + km; nextKm += stepKm) {
        if (places.length > most) return { places, whole: false };
        const share = (nextKm - walkedKm) / km;
        const lon = wrapLon(from.lon + share * (wrapLon(to.lon, from.lon) - from.lon));
        places.push({ lat: from.lat + share * (to.lat - from.lat), lon });
      }
      walkedKm += km;
    }
  }
  return { places: [...places, runEnd(run)], whole: true };
}
