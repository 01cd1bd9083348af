import { expect, it } from "vitest";
import { woundForUnion } from "./areas";

const square = (from, to) => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
];

/** The canvas's "nonzero" rule, by the turns that the rings make about a point. */
function isInside(rings, at) {
  const angle = ({ x, y }) => Math.atan2(y - at, x - at);
  const turn = (a, b) => Math.atan2(Math.sin(angle(b) - angle(a)), Math.cos(angle(b) - angle(a)));
  return (
    Math.abs(rings.flatMap((ring) => ring.map((point, i) => turn(ring.at(i - 1), point))).reduce((a, b) => a + b)) > 1
  );
}

it("hatches where two parts overlap, and not in a hole, whichever way their rings run", () => {
  const parts = [[square(0, 10), square(1, 3)], [square(6, 14).toReversed()]];
  const onScreen = parts.flat().map((ring) => ring.map(([x, y]) => ({ x, y })));
  const rings = woundForUnion({ id: "a", name: "", shape: "polygon", parts }, onScreen);
  expect([2, 5, 8, 12, 15].map((at) => isInside(rings, at))).toEqual([false, true, true, true, false]);
});
