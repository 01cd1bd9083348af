import { expect, test } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { describeShares } from "./shareWords";

test.each([
  [
    [0.514, 0, 0.373, 0.113],
    ["51%", "0%", "38%", "11%"],
  ],
  [
    [0.998, 0, 0, 0.002],
    [">99%", "0%", "0%", "<1%"],
  ],
  [
    [1, 0, 0, 0],
    ["100%", "0%", "0%", "0%"],
  ],
])("the shares %j read %j", ([reliable, repeater, marginal, uncovered], expected) => {
  expect(Object.values(describeShares(ENGLISH, { reliable, repeater, marginal, uncovered }))).toEqual(expected);
});
