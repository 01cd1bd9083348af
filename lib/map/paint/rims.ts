import type { Point } from "./view";

export interface Rim extends Point {
  radiusPx: number;
}

/** From one bearing on the screen to a greater one, in radians. */
export type Arc = [from: number, to: number];

const STEPS = 90;
const STEP = (2 * Math.PI) / STEPS;

export const pointOn = ({ x, y, radiusPx }: Rim, angle: number): Point => ({
  x: x + radiusPx * Math.cos(angle),
  y: y + radiusPx * Math.sin(angle),
});

/** The stretches of a rim on which a test holds, longest first. */
export function arcsWhere(rim: Rim, holds: (at: Point) => boolean = () => true): Arc[] {
  const held = Array.from({ length: STEPS }, (_, step) => holds(pointOn(rim, (step + 0.5) * STEP)));
  const start = held.indexOf(false);
  if (start < 0) return [[-Math.PI / 2, 1.5 * Math.PI]];
  const arcs: Arc[] = [];
  for (let step = start; step < start + STEPS; step++) {
    if (!held[step % STEPS]) continue;
    if (held[(step - 1) % STEPS]) arcs.at(-1)![1] += STEP;
    else arcs.push([step * STEP, (step + 1) * STEP]);
  }
  return arcs.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
}

export const outsideAll =
  (rims: Rim[], own: Rim) =>
  (at: Point): boolean =>
    rims.every((rim) => rim === own || (at.x - rim.x) ** 2 + (at.y - rim.y) ** 2 >= (rim.radiusPx - 0.5) ** 2);
