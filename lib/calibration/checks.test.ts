import { expect, test } from "vitest";
import { ridgeAt } from "@/lib/link/testing/hills";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { judgeCheck } from "@/lib/testing/overGround";
import { checkAt, paperLossDb, planWith } from "./testing/fieldChecks";

const judge = (check, ground = undefined, calibrations = []) => judgeCheck(planWith([], calibrations), check, ground);

// These handhelds are reliable to 0.25 km and marginal to 0.38 km.
test.each([
  [0.24, "clear", "reliable", "at-most", false],
  [0.24, "noisy", "reliable", "at-most", false],
  [0.24, "broken", "reliable", "at-least", true],
  [0.26, "noisy", "marginal", "at-most", false],
  [0.3, "broken", "marginal", "at-least", false],
  [0.3, "nothing", "marginal", "at-least", true],
  [0.5, "nothing", "out-of-range", "at-least", false],
  [0.5, "clear", "out-of-range", "at-most", false],
])("at %f km, %s", (km, grade, predicted, bound, worse) => {
  expect(judge(checkAt(km, grade))).toEqual({
    distanceKm: expect.closeTo(km, 6),
    predicted,
    predictedLossDb: expect.closeTo(paperLossDb(km), 2),
    maplDb: 124.5,
    bound,
    worse,
    terrainUnknown: false,
  });
});

test("a level becomes a loss, and is worse only beyond the margin", () => {
  // 30 dBm, two antennas of -4 dB and 0.5 dB in the receiver leave 21.5 dBm; the paper's loss at 0.2 km is 112.5 dB.
  const at = (levelDbm) => judge(checkAt(0.2, "clear", { result: { kind: "level", levelDbm } }));
  expect(at(-98)).toMatchObject({ measuredLossDb: 119.5, worse: false });
  expect(at(-100)).toMatchObject({ measuredLossDb: 121.5, worse: true });
});

test("the direction called, the check's own band and the plan's calibration all count", () => {
  const { from, to } = checkAt(0.6, "clear");
  const vehicle = { ...from, radioId: "vehicle" };
  expect(judge(checkAt(0.6, "clear", { from: vehicle })).predicted).toBe("marginal");
  expect(judge(checkAt(0.6, "clear", { from: to, to: vehicle })).predicted).toBe("out-of-range");
  expect(judge(checkAt(0.3, "clear", { frequencyMhz: 400 })).predicted).toBe("reliable");
  const fit = {
    model: "hata",
    environment: "dense-urban",
    frequencyMhz: 850,
    offsetDb: 5,
    slopeDbPerDecade: 0,
    fromKm: 0.1,
    toKm: 1,
  };
  expect(judge(checkAt(0.2, "clear"), undefined, [fit]).predictedLossDb).toBeCloseTo(paperLossDb(0.2) + 5, 2);
});

test("terrain counts, beyond the flat range too, but never for an illustrative check", () => {
  const ridge = ridgeAt(0.1, 40, 0.08);
  expect(judge(checkAt(0.2, "nothing"), ridge)).toMatchObject({ predicted: "out-of-range", worse: false });
  expect(judge(checkAt(0.6, 150), ridge).predictedLossDb).toBeGreaterThan(paperLossDb(0.6) + 10);
  expect(judge(checkAt(0.2, "clear"), UNKNOWN_GROUND)).toMatchObject({ predicted: "reliable", terrainUnknown: true });
  for (const ground of [ridge, UNKNOWN_GROUND]) {
    expect(judge(checkAt(0.2, "clear", { illustrative: true }), ground)).toEqual(judge(checkAt(0.2, "clear")));
  }
});
