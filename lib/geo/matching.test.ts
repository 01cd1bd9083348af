import { expect, it } from "vitest";
import { TURNED } from "@/lib/formats/testing/pictures";
import { CORNER_PINS, shapeOfPixels } from "./corners";
import { distanceKm, toPosition } from "./geometry";
import { resolveMatch } from "./matching";

const shape = shapeOfPixels(200, 100);
const positions = TURNED.corners.map(toPosition);

it.each([
  [0, 1],
  [0, 2],
  [3, 1],
  [2, 1],
])("matching corners %i and %i puts all four where GDAL has them", (...picked) => {
  const { corners } = resolveMatch(shape, {
    pins: picked.map((i) => CORNER_PINS[i]),
    positions: picked.map((i) => positions[i]),
  });
  for (const [i, at] of positions.entries()) expect(1000 * distanceKm(at, toPosition(corners[i]))).toBeLessThan(0.02);
});

it("places nothing by points that give no scale, or span a country", () => {
  const [pin, other] = CORNER_PINS;
  const kindOf = (pins, second) => resolveMatch(shape, { pins, positions: [positions[0], second] }).kind;
  expect(kindOf([pin], positions[1])).toBe("unfinished");
  expect(kindOf([pin, pin], positions[1])).toBe("tooClose");
  expect(kindOf([pin, other], positions[0])).toBe("tooClose");
  expect(kindOf([pin, other], { lat: -33.9, lon: 151.2 })).toBe("tooFar");
});
