import type { Position } from "@/lib/plan/schema";
import { matchedCorners } from "./corners";
import type { Corners, Pin, Pins, Shape } from "./corners";
import { distanceKm, toPosition } from "./geometry";

/** The points marked so far on a picture and on the map, up to two on each. */
export interface Match {
  pins: Pin[];
  positions: Position[];
}

/** `step` counts the marks in their usual order: picture, map, picture, map. */
export type Matched =
  | { kind: "unfinished"; step: number }
  | { kind: "tooClose" | "tooFar" }
  | { kind: "placed"; corners: Corners; pins: Pins };

/** Points nearer than these, on the picture as a share of it, would give a scale by chance. */
const [LEAST_SHARE, LEAST_KM] = [0.02, 0.001];
/** The picture is laid on a plane, which the ground is not for much further. */
const MOST_KM = 500;

export function resolveMatch(shape: Shape, { pins, positions }: Match): Matched {
  const step = [pins[0], positions[0], pins[1], positions[1]].findIndex((point) => !point);
  if (step >= 0) return { kind: "unfinished", step };
  const [[first, second], [from, to]] = [pins, positions];
  const apart =
    Math.hypot(first[0] - second[0], first[1] - second[1]) >= LEAST_SHARE && distanceKm(from, to) >= LEAST_KM;
  if (!apart) return { kind: "tooClose" };
  const corners = matchedCorners(shape, [first, second], [from, to]);
  if (!corners || distanceKm(toPosition(corners[0]), toPosition(corners[2])) > MOST_KM) return { kind: "tooFar" };
  return { kind: "placed", corners, pins: [first, second] };
}
