import { expect, test } from "vitest";
import { normalHazard } from "./normal";
import { normalTail } from "./testing/reference";

test.each([-6, -2, -0.5, 0, 1, 2.9, 3.1, 8, 20])("the hazard at %f matches numerical integration", (deviate) => {
  const density = Math.exp(-(deviate ** 2) / 2) / Math.sqrt(2 * Math.PI);
  expect(normalHazard(deviate) / (density / normalTail(deviate))).toBeCloseTo(1, 3);
});
