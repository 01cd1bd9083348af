import { describe, expect, it } from "vitest";
import { conditionsOf } from "@/lib/link/conditions";
import { LINK_FORWARD, LINK_REVERSE, LINK_TERRAIN_UNKNOWN, statusOfFlags } from "@/lib/link/flags";
import { endOf } from "@/lib/link/stations";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { findLinks, linkBetween, linksOf, pairLink } from "@/lib/testing/overGround";
import { at, hills, mixedPlan, planOf, seeded, strewnPlan, talkgroup, terminal } from "./testing/plans";

const rows = ({ count, a, b, flags }) => Array.from({ length: count }, (_, i) => [a[i], b[i], flags[i]]);

function everyPair(plan, linkOf) {
  return plan.terminals.flatMap((first, a) =>
    plan.terminals.flatMap((second, b) => {
      const link = b > a && !first.off && !second.off && linkOf(first, second);
      return link && link.status !== "out-of-range" ? [[a, b, link.flags]] : [];
    }),
  );
}
const plainLinks = (plan, ground) =>
  everyPair(plan, (a, b) => linkBetween(endOf(plan, a), endOf(plan, b), conditionsOf(plan), ground));

describe("findLinks", () => {
  it.each([
    [0, "handheld", "reliable"],
    [240, "handheld", "reliable"],
    [300, "handheld", "marginal"],
    [400, "handheld", "out-of-range"],
    [600, "vehicle", "one-way"],
  ])("finds a handheld %i m from a %s %s, as Lee and Kim's ranges say", (eastM, radioId, status) => {
    const { flags } = findLinks(planOf([terminal("a", 0), terminal("b", eastM, { radioId })]));
    expect(statusOfFlags(flags[0] ?? 0)).toBe(status);
  });

  it("says which end of a one-way link hears the other", () => {
    const pair = [terminal("team", 0), terminal("engine", 600, { radioId: "vehicle" })];
    expect(findLinks(planOf(pair)).flags[0]).toBe(LINK_REVERSE);
    expect(findLinks(planOf(pair.toReversed())).flags[0]).toBe(LINK_FORWARD);
  });

  it.each([
    ["the 180th meridian", { lat: 0, lon: 179.9995 }, { lat: 0, lon: -179.9995 }],
    ["the pole", { lat: 89.999, lon: 10 }, { lat: 89.999, lon: -170 }],
  ])("links a pair across %s, and nobody on the far side of the earth", (_, first, second) => {
    const opposite = { lat: -first.lat, lon: first.lon - 180 };
    const links = findLinks(planOf([first, second, opposite].map((place, i) => terminal(`${i}`, 0, place))));
    expect(rows(links).map(([a, b, flags]) => [a, b, statusOfFlags(flags)])).toEqual([[0, 1, "reliable"]]);
  });

  it("agrees with linkBetween to the last digit at the edge of a range", () => {
    const { range } = pairLink(planOf([]), terminal("a", 0), terminal("b", 1));
    const edges = [range.minKm, range.maxKm].flatMap((km) => [-1e-6, -1e-9, 0, 1e-9, 1e-6].map((m) => 1000 * km + m));
    const plan = planOf([0, ...edges].map((eastM, i) => terminal(`${i}`, eastM)));
    expect(rows(findLinks(plan))).toEqual(plainLinks(plan));
  });

  it("agrees with pairLink on random plans, with and without hills", () => {
    for (let seed = 0; seed < 40; seed++) {
      const [plan, ground] = [mixedPlan(seed), seed % 2 ? hills(true) : undefined];
      const expected = everyPair(plan, (a, b) => {
        const link = pairLink(plan, a, b, ground);
        return link.talkgroupId && link;
      });
      expect(rows(findLinks(plan, ground))).toEqual(expected);
      expect(rows(findLinks(plan, ground, { ignoreTalkgroups: true }))).toEqual(plainLinks(plan, ground));
      const touching = rows(linksOf(plan, [5, 2, 5, 99], ground)).sort((p, q) => p[0] - q[0] || p[1] - q[1]);
      expect(touching).toEqual(expected.filter(([a, b]) => [a, b].some((end) => end === 2 || end === 5)));
    }
  });

  it.each([
    ["hata", 130, 4000, 200, 0],
    ["hata", 130, 300, 200, 60],
    ["hata", 130, 1500, 2.2, 3],
    ["extended-hata", 70, 400, 200, 30],
  ])("agrees with linkBetween under %s when each of %i has its own antenna", (model, count, sideM, topM, lossDb) => {
    const random = seeded(sideM);
    const plan = strewnPlan(1, count, sideM);
    plan.settings.model = model;
    for (const each of plan.terminals) {
      const environment = model === "hata" && random() < 0.5 ? "urban" : undefined;
      Object.assign(each, { heightM: topM ** random(), extraLossDb: lossDb * random(), environment });
    }
    expect(rows(findLinks(plan))).toEqual(plainLinks(plan));
  });

  it("keeps the flat status of a link over unknown terrain, and marks it", () => {
    const [flags] = findLinks(planOf([terminal("a", 0), terminal("b", 200)]), UNKNOWN_GROUND).flags;
    expect([statusOfFlags(flags), flags & LINK_TERRAIN_UNKNOWN]).toEqual(["reliable", LINK_TERRAIN_UNKNOWN]);
  });
});

describe("pairLink", () => {
  const plan = planOf([], { talkgroups: [talkgroup("default"), talkgroup("low", { frequencyMhz: 400 })] });
  const inGroups = (eastM, ...talkgroupIds) => terminal("", 0, { ...at(eastM), talkgroupIds });

  it("takes the shared talkgroup that serves the pair best", () => {
    const link = pairLink(plan, inGroups(0, "default", "low"), inGroups(300, "default", "low"));
    expect(link).toMatchObject({ talkgroupId: "low", frequencyMhz: 400, status: "reliable" });
  });

  it("falls back on the plan's frequency when none is shared", () => {
    const link = pairLink(plan, inGroups(0, "default"), inGroups(300, "low"));
    expect(link).toMatchObject({ talkgroupId: undefined, frequencyMhz: 800, status: "marginal" });
  });
});
