import { expect, test } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { planOf, talkgroup, terminal } from "@/lib/network/testing/plans";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { answer } from "@/lib/testing/overGround";
import { describeAssumptions, describeFindings, describeHeadline } from "./sentences";
import { describeOrder } from "./promiseWords";

// At 800 MHz in dense urban the paper gives 0.25 to 0.38 km between handhelds, and 0.35 to 0.53 km to a vehicle.
const named = (name, eastM, fields = {}) => terminal(name, eastM, { name, ...fields });
const POST = named("Post", 0, { role: "command", radioId: "vehicle" });

function words(plan, ground?) {
  const evaluation = { plan, ...answer(plan, ground) };
  return {
    ...describeHeadline(ENGLISH, evaluation),
    findings: describeFindings(ENGLISH, evaluation).map(({ text }) => text),
    order: evaluation.orders.map((order) => describeOrder(ENGLISH, plan, order).text).join(" "),
    assumptions: describeAssumptions(ENGLISH, evaluation).join(", "),
  };
}

test("a one-way pair names who hears, whichever end comes first", () => {
  const ends = [named("Unit", 0, { radioId: "vehicle" }), named("Team", 600)];
  for (const terminals of [ends, ends.toReversed()]) {
    expect(words(planOf(terminals)).text).toBe("One-way: Team hears Unit but cannot answer.");
  }
});

test("a cut-off terminal is measured against the nearest one that is in contact", () => {
  const { text, findings } = words(planOf([POST, named("A", 300), named("B", 750), named("C", 850)]));
  expect(text).toBe("1 of 3 reaches command.");
  expect(findings[0]).toMatch(/^B is out of range of A\. 210 m too far/);
  expect(findings).toContain("B and C reach each other, but not command.");
});

test("pairs are counted within talkgroups, and terminals that are off are not counted", () => {
  const terminals = [
    named("A", 0),
    named("B", 100),
    named("C", 50, { talkgroupIds: ["other"] }),
    named("D", 9, { off: true }),
  ];
  const plan = planOf(terminals, { talkgroups: [talkgroup("default"), talkgroup("other", { frequencyMhz: 801 })] });
  expect(words(plan)).toMatchObject({ text: "1 of 1 pairs has a reliable link.", tone: "bad" });
});

test("unknown terrain never reads as good, and is said in the order and the assumptions", () => {
  const flat = planOf([POST, named("A", 100)]);
  expect(words(flat).tone).toBe("good");
  const { tone, findings, order, assumptions } = words(
    { ...flat, settings: { ...flat.settings, terrain: "files" } },
    UNKNOWN_GROUND,
  );
  expect(tone).toBe("warning");
  expect(findings[0]).toMatch(/^Terrain unknown on 1 link/);
  expect(order).toMatch(/terrain unknown/i);
  expect(assumptions).toContain("some or all of it unknown");
});

test("the order is rounded down, and withheld where a repeater takes its ground away", () => {
  expect(words(planOf([POST])).order).toBe(
    "Outdoors, stay within 340 m of Post. Beyond 520 m do not count on contact.",
  );
  // Command hears this repeater but cannot answer it, so it is split from every handheld.
  const deaf = named("R", 900, { role: "repeater", radioId: "vehicle" });
  expect(words(planOf([POST, deaf])).order).toMatch(
    /^No distance from Post can be promised\. A radio that hears R\D*$/,
  );
});

test("where command works through a repeater the order is measured from that, unless radios can bypass it", () => {
  const terminals = [POST, named("R", 500, { role: "repeater", radioId: "vehicle" })];
  expect(words(planOf(terminals)).order).toMatch(/^Outdoors, stay within 340 m of R\..*Calls go through R\.$/);
  const bypassing = planOf(terminals, { talkgroups: [talkgroup("default", { bypassRepeater: true })] });
  expect(words(bypassing).order).toContain("340 m of Post");
});

test("a command post that is off, and a talkgroup's own frequency, are said", () => {
  const talkgroups = [talkgroup("default", { name: "Fire", frequencyMhz: 390 })];
  const { tone, findings, assumptions } = words(
    planOf([{ ...POST, off: true }, named("A", 9), named("B", 99)], { talkgroups }),
  );
  expect([tone, ...findings]).toEqual(["warning", "The command post is switched off: nobody reaches command."]);
  expect(assumptions).toContain("on a frequency of their own: Fire 390 MHz");
});

test("an ordinary plan carries no warning about the model", () => {
  expect(words(planOf([POST])).assumptions).toMatch(/predicted, not measured, flat ground$/);
});
