import { expect, test } from "vitest";
import { travel } from "@/lib/geo/geometry";
import { silentKm } from "@/lib/link/bounds";
import { LINK_RELIABLE } from "@/lib/link/flags";
import { areaPartner, endOf } from "@/lib/link/stations";
import { LEVEL, PEAKS, shaped } from "@/lib/link/testing/hills";
import { everyPair } from "@/lib/network/linkSet";
import { circle, planOf, seeded } from "@/lib/network/testing/plans";
import { newTerminal } from "@/lib/plan/defaults";
import { updateItems, updateSettings } from "@/lib/plan/edits";
import { answer, areaCoverage, findLinks, modelOver, remedies } from "@/lib/testing/overGround";
import { advised, placeIn } from "./testing/incidents";

const PEAK = { lat: 0, lon: 0 };
/** A cone of 400 m on a plain. */
const CONE = shaped((east, north) => 400 * Math.max(0, 1 - Math.hypot(east, north)) ** 2);
const HOLED = {
  heightM: (lat, lon) => (Math.sin(300 * lat) * Math.sin(250 * lon) > 0.97 ? NaN : PEAKS.heightM(lat, lon)),
};

const planAt400 = (terminals, environment = "suburban", fields = {}) =>
  updateSettings(
    planOf(
      terminals.map((each, i) => newTerminal({ id: `t${i}`, ...each })),
      fields,
    ),
    { frequencyMhz: 400, environment },
  );
const POST = { ...PEAK, role: "command", radioId: "vehicle" };

test.each([
  ["rural", PEAKS, 4],
  ["suburban", HOLED, 4],
  ["dense-urban", PEAKS, 4],
  ["suburban", PEAKS, 200],
])("the fast paths find every link that the plain rule does: %s, case %#", (environment, ground, heightCount) => {
  const random = seeded(heightCount);
  const withinM = environment === "dense-urban" ? 4000 : 11_000;
  const terminals = Array.from({ length: 90 }, (_, i) => ({
    ...placeIn(PEAK, i % 4 ? withinM : 500, random),
    radioId: ["handheld", "handheld", "vehicle"][i % 3],
    heightM: 1.5 * 20 ** (Math.floor(heightCount * random() ** 2) / heightCount),
    building: i % 11 ? undefined : "traditional",
  }));
  const plan = planAt400(terminals, environment);
  const [model, plain] = [modelOver(plan, ground), modelOver(plan, ground)];
  const ends = plan.terminals.map((each) => endOf(plan, each));
  const pairs = everyPair(plan, model);
  const links = Array.from(pairs.a, (a, i) => plain.link(ends[a], ends[pairs.b[i]], 400));
  const flags = links.map((link) => link.flags);
  expect(links.filter(({ flags, flatStatus }) => flags && flatStatus === "out-of-range").length).toBeGreaterThan(50);
  expect([...pairs.flags]).toEqual(flags);
  expect([...findLinks(plan, ground).flags]).toEqual(flags.filter(Boolean));
  expect(Array.from(pairs.a, (a, i) => model.from(ends[a], ends[pairs.b[i]], 400).flagsAt(ends[pairs.b[i]]))).toEqual(
    flags,
  );
});

test("the bounds leave room for the highest hill, and little more", () => {
  const plan = planAt400([POST], "urban");
  const anchor = modelOver(plan, LEVEL).from(endOf(plan, plan.terminals[0]), areaPartner(plan), 400);
  // Hata, urban, from a 200 m mast at 400 MHz is 105.836 + 29.828 lg d, and command calls with 133.5 dB.
  const share = silentKm(anchor.bounds) / 10 ** ((133.5 - 105.836) / 29.828);
  expect(share).toBeGreaterThan(0.999);
  expect(share).toBeLessThan(1.02);
});

test("an area far beyond the range on level ground is covered from a summit, as radios stood in it find", () => {
  const area = circle(travel(PEAK, 5, 90), 2.5);
  const plan = planAt400([POST], "suburban", { areas: [area] });
  const [model, random] = [modelOver(plan, CONE), seeded(1)];
  const links = Array.from({ length: 2000 }, () =>
    model.link(endOf(plan, plan.terminals[0]), { ...areaPartner(plan), ...placeIn(area.centre, 2500, random) }, 400),
  );
  const share = links.filter(({ flags }) => flags & LINK_RELIABLE).length / links.length;
  expect(share).toBeGreaterThan(0.1);
  expect(areaCoverage(plan, area).shares.uncovered).toBe(1);
  expect(Math.abs(areaCoverage(plan, area, CONE).shares.reliable - share)).toBeLessThan(0.03);
});

test("an order from a summit reaches farther than on level ground, and holds", () => {
  const plan = planAt400([POST]);
  const [level, { orders, handheldReaches }] = [advised(plan), advised(plan, CONE)];
  expect(orders[0].radiusM).toBeGreaterThan(2 * level.orders[0].radiusM);
  const random = seeded(2);
  for (let i = 0; i < 300; i++) expect(handheldReaches(placeIn(PEAK, orders[0].radiusM, random), "default")).toBe(true);
});

test("a crew far out on the plain is sent up the hill beside it, not all the way back", () => {
  const plan = planAt400([{ ...POST, ...travel(PEAK, 3.5, 90) }, travel(PEAK, 0.6, 270)]);
  const [level, hilly] = [undefined, CONE].map((ground) => advised(plan, ground).remediesFor("t1")[0].move.distanceM);
  expect(level).toBeGreaterThan(3000);
  expect(hilly).toBeLessThan(800);
});

test("a link that a hill makes better, though not reliable, is not said to be hindered", () => {
  const plan = planAt400([POST, travel(PEAK, 8, 90)]);
  expect(answer(plan, CONE).verdict.findings).toMatchObject([{ code: "pair", status: "marginal", cause: undefined }]);
});

test.each(["rural", "dense-urban"])("on level ground every figure is the one with terrain off: %s", (environment) => {
  const km = environment === "rural" ? 1 : 0.2;
  const terminals = [POST, travel(PEAK, km, 10), travel(PEAK, 3.37 * km, 100), travel(PEAK, 7.13 * km, 200)];
  const plan = planAt400(terminals, environment, { areas: [circle(travel(PEAK, km, 0), 3 * km)] });
  const [off, level] = [undefined, LEVEL].map((ground) => advised(plan, ground));
  expect(level.analysis).toEqual(off.analysis);
  expect(level.orders).toEqual(off.orders);
  expect(level.verdict).toEqual(off.verdict);
  expect(level.cards.map(({ radiusM }) => radiusM)).toEqual(off.cards.map(({ radiusM }) => radiusM));
  for (const [kind, share] of Object.entries(off.coverages[0].shares))
    expect(level.coverages[0].shares[kind]).toBeCloseTo(share, 3);
  expect(remedies(plan, "t0", "t3", LEVEL)).toEqual(remedies(plan, "t0", "t3"));
});

test("a model keeps what an edit leaves as it was, and answers each edit as a new model does", () => {
  const random = seeded(3);
  const crews = Array.from({ length: 8 }, () => placeIn(PEAK, 3000, random));
  const repeater = { ...travel(PEAK, 1, 45), role: "repeater", radioId: "vehicle", heightM: 10 };
  const first = planAt400([POST, repeater, ...crews], "rural", { areas: [circle(travel(PEAK, 3, 0), 0.8)] });
  const model = modelOver(first, PEAKS);
  const { coverages } = answer(first, model);
  const edited = (id, fields) => structuredClone(updateItems(first, "terminals", [id], fields));
  expect(answer(edited("t4", travel(PEAK, 2, 0)), model).coverages[0].grid).toBe(coverages[0].grid);
  for (const plan of [
    edited("t4", travel(PEAK, 2, 0)),
    edited("t5", { building: "efficient" }),
    edited("t0", travel(PEAK, 0.7, 180)),
    edited("t1", { heightM: 2 }),
    edited("t1", { off: true }),
    updateItems(first, "areas", ["area"], { radiusKm: 1.2 }),
    updateItems(first, "talkgroups", ["default"], { frequencyMhz: 800 }),
    updateItems(first, "talkgroups", ["default"], { bypassRepeater: true }),
  ])
    expect(answer(plan, model)).toEqual(answer(plan, PEAKS));
});
