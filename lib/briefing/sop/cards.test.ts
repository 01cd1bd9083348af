import { expect, test } from "vitest";
import { mixedPlan, planOf, ridge, talkgroup } from "@/lib/network/testing/plans";
import { card, cardsOf, COMMAND, entriesOf, named, sopOf, textOf } from "./testing/sops";

// Lee and Kim at 800 MHz in dense urban: two handhelds are reliable to 0.25 km, a handheld and a vehicle to 0.35 km.
const CREWS = [COMMAND, named("Near", 300), named("Far", 500), named("Lost", -900)];
const metresOf = ({ lead }) => Number(/(\d+) m/.exec(lead.text)[1]);

test("a card gives the range to the first terminal on its route, and a relay holds its post", async () => {
  const sop = await sopOf(planOf(CREWS));
  expect(card(sop, "Near").lead.text).toMatch(/^Hold your post/);
  expect(card(sop, "Far").lead.text).toMatch(/^Outdoors, stay within 2[45]0 m of Near\.$/);
  expect(entriesOf(card(sop, "Near"))).toEqual({
    Talkgroup: "Main",
    "To command": "Direct",
    Reaches: "Command and Far",
    "Relays for": "Far",
  });
  expect(entriesOf(card(sop, "Command"))).toMatchObject({ Marginal: "Far", "No route": "Lost" });
});

test("the range is that of the card's own radio and surroundings", async () => {
  const sop = await sopOf(
    planOf([COMMAND, named("Engine", 100, { radioId: "vehicle" }), named("Cellar", 30, { building: "traditional" })]),
  );
  expect(metresOf(card(sop, "Engine"))).toBeGreaterThan(500);
  expect(card(sop, "Cellar").lead.text).toMatch(/^In a traditional building/);
  expect(metresOf(card(sop, "Cellar"))).toBeLessThan(170);
});

test("where a ridge cuts the circle round command short of the holder, the circle lies round their own post", async () => {
  const west = card(await sopOf(planOf([COMMAND, named("West", -300)]), { ground: ridge(200) }), "West");
  expect(west.lead.text).toMatch(/^Outdoors, stay within 40 m of your/);
});

test("a card with no route says so first, then what would help", async () => {
  const talkgroups = [talkgroup("default"), talkgroup("police")];
  const sop = await sopOf(planOf([...CREWS, named("Police", 10, { talkgroupIds: ["police"] })], { talkgroups }));
  expect(card(sop, "Lost").lead).toEqual({ text: "No route to command from your planned position.", tone: "bad" });
  expect(card(sop, "Lost").lines[0]).toContain("340 m of Command");
  expect(card(sop, "Police").lines).toEqual([expect.stringContaining("no talkgroup with command")]);
});

test("a repeater gets a set-up card, and those behind it their range to it", async () => {
  const mast = named("Mast", 400, { role: "repeater", radioId: "vehicle" });
  const sop = await sopOf(planOf([COMMAND, mast, named("Beyond", 700), named("West", -300)]));
  expect(card(sop, "Mast").lead.text).toContain("antenna 2.5 m above the ground");
  expect(entriesOf(card(sop, "Mast"))).toMatchObject({ Position: "37.48500, 127.02053", Serves: "Beyond" });
  expect(card(sop, "Beyond").lead.text).toBe("Outdoors, stay within 340 m of Mast.");
  expect(entriesOf(card(sop, "West"))).toMatchObject({ Reaches: "Nobody reliably", "Split from": "Command" });
  // Coming closer to command would not help West: command works through the repeater.
  expect(card(sop, "West").lines[0]).toMatch(/go 360 m toward Mast.*stay within 340 m of Mast/);
});

test("a crew that reaches command directly is measured from command's repeater", async () => {
  const mast = named("Mast", 400, { role: "repeater", radioId: "vehicle" });
  const between = card(await sopOf(planOf([COMMAND, mast, named("Between", 200)])), "Between");
  expect(between.lead.text).toBe("Outdoors, stay within 340 m of Mast.");
});

test("a repeater on only one of command's talkgroups gives each its own order", async () => {
  const mast = named("Mast", 400, { role: "repeater", radioId: "vehicle" });
  const talkgroups = [talkgroup("default"), talkgroup("police")];
  const sop = await sopOf(planOf([{ ...COMMAND, talkgroupIds: ["default", "police"] }, mast], { talkgroups }));
  expect(textOf(card(sop, "Command"))).toMatch(
    /stay within 340 m of Mast.*police: Outdoors, stay within 340 m of Command/,
  );
});

test("with no command post a card names the nearest terminal", async () => {
  const sop = await sopOf(planOf([named("A", 0), named("B", 100), named("C", 220)]));
  expect(card(sop, "A").lead.text).toMatch(/of B\.$/);
  expect(entriesOf(card(sop, "A"))["To command"]).toBe("No command post");
});

test("in mixed plans each terminal that is on has a card, which warns exactly when it has no route", async () => {
  for (let seed = 0; seed < 10; seed++) {
    const plan = mixedPlan(seed);
    const sop = await sopOf(plan);
    expect(cardsOf(sop)).toHaveLength(plan.terminals.filter(({ off }) => !off).length);
    expect(textOf(sop)).not.toMatch(/undefined|NaN|Infinity/);
    if (plan.terminals[0].off) continue;
    for (const each of cardsOf(sop))
      expect(each.lead.tone === "bad").toBe(entriesOf(each)["To command"] === "No route");
  }
});
