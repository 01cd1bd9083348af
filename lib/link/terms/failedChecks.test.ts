import { expect, test } from "vitest";
import { at, planOf, SEOUL } from "@/lib/network/testing/plans";
import { checkBetween } from "@/lib/verdict/testing/incidents";
import { LinkModel } from "../model";
import { endOf } from "../stations";

// Two handhelds are reliable to 248 m. A check of 150 m reaches 30 m round each end.
const FAILED = checkBetween(SEOUL, at(150), "nothing");
function link(checks, far, near = SEOUL, frequencyMhz = 800) {
  const plan = planOf([], { checks });
  const [a, b] = [near, far].map((end) => endOf(plan, { radioId: "handheld", ...end }));
  const [there, back] = [
    [a, b],
    [b, a],
  ].map((ends) => new LinkModel(plan).link(...ends, frequencyMhz));
  expect(back.status).toBe(there.status);
  return there;
}

test.each([
  ["at both ends", at(150), SEOUL, "out-of-range"],
  ["just inside both", at(150, 29), at(-29), "out-of-range"],
  ["short of the far end", at(119), SEOUL, "reliable"],
  ["beside the far end", at(150, 35), SEOUL, "reliable"],
  ["off the near end", at(150), at(0, 31), "reliable"],
  ["running on through the far end", at(230, 30), SEOUL, "marginal"],
  ["running back through the near end", at(-80), at(150), "marginal"],
  ["the other way", at(-200), SEOUL, "reliable"],
  ["with a higher antenna", { ...at(150), heightM: 2 }, SEOUL, "reliable"],
])("after nothing was heard, a link %s", (_name, far, near, status) => {
  expect(link([FAILED], far, near).status).toBe(status);
});

test("broken speech makes it marginal, and a measured failure sets the loss", () => {
  expect(link([{ ...FAILED, result: { kind: "broken" } }], at(150)).status).toBe("marginal");
  const { forward } = link([{ ...FAILED, result: { kind: "loss", lossDb: 140 } }], at(150));
  expect(forward.lossDb).toBe(140);
  expect(forward.terms.reduce((sum, { db }) => sum + db, 0)).toBeCloseTo(140, 9);
});

test("it counts on its band and above, and not if it is illustrative", () => {
  expect(link([FAILED], at(150), SEOUL, 400).status).toBe("reliable");
  expect(link([{ ...FAILED, frequencyMhz: 400 }], at(150)).status).toBe("out-of-range");
  expect(link([{ ...FAILED, illustrative: true }], at(150)).status).toBe("reliable");
});

test("only a later clear check at the same spots, on the same band, with radios no better, replaces it", () => {
  const clear = checkBetween(SEOUL, at(150), "clear");
  const after = (...checks) => link(checks, at(230)).status;
  expect(after(FAILED, clear)).toBe("reliable");
  expect(after({ ...clear, time: "2026-01-02T10:00" }, { ...FAILED, time: "2026-01-01T10:00" })).toBe("reliable");
  expect([
    after(clear, FAILED),
    after(FAILED, { ...clear, result: { kind: "noisy" } }),
    after(FAILED, { ...clear, frequencyMhz: 400 }),
    after(FAILED, checkBetween(SEOUL, at(100), "clear")),
    after(FAILED, checkBetween(SEOUL, { ...at(150), radioId: "vehicle", heightM: 1.5 }, "clear")),
    after(FAILED, checkBetween(SEOUL, { ...at(150), heightM: 3 }, "clear")),
  ]).toEqual(Array(6).fill("marginal"));
});

test("a clear check beyond the failure confirms that link alone", () => {
  const checks = [FAILED, checkBetween(SEOUL, at(240), "clear")];
  expect([240, 185, 150].map((m) => link(checks, at(m)).status)).toEqual(["reliable", "marginal", "out-of-range"]);
});
