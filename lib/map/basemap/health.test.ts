import { expect, it } from "vitest";
import { isFailing } from "./health";

it.each([
  ["failed failed failed", true, true],
  ["failed failed waiting", true, true],
  ["failed shown shown", false, false],
  ["absent absent", false, false],
  ["failed waiting waiting", false, true],
  ["shown waiting waiting", false, true],
  ["", false, true],
])("tiles '%s' give %s after a good spell, and %s after a bad one", (tiles, afterGood, afterBad) => {
  const states = tiles.split(" ").filter(Boolean);
  expect([isFailing(states, false), isFailing(states, true)]).toEqual([afterGood, afterBad]);
});
