import { booleanPointInPolygon, distance } from "@turf/turf";
import { describe, expect, it } from "vitest";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import {
  at,
  circle,
  hills,
  mixedPlan,
  ORIGINS,
  planOf,
  polygon,
  rectangle,
  ridge,
  talkgroup,
  terminal,
} from "@/lib/network/testing/plans";
import { newTerminal } from "@/lib/plan/defaults";
import { restorePlan } from "@/lib/plan/restore";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { analyse, areaCoverage, suggestRepeater } from "@/lib/testing/overGround";

const command = terminal("command", 0, { role: "command" });
/** A handheld as the repeater or post, so that every range is 0.25 km. */
const request = { goal: { kind: "terminals" }, radioId: "handheld", heightM: 1.5 };
const accepted = (plan, { terminals }) => ({ ...plan, terminals: [...plan.terminals, ...terminals] });
const metresBetween = (a, b) => 1000 * distance([a.lon, a.lat], [b.lon, b.lat]);
const routedPeople = (plan, ground, links) =>
  bruteForce(plan, ground, links)
    .routedIds()
    .filter((id) => plan.terminals.find((each) => each.id === id).role !== "repeater");

describe("suggestRepeater for terminals", () => {
  it("says when there is nothing to do, or no command post to reach", () => {
    expect(suggestRepeater(planOf([command, terminal("a", 100)]), request)).toEqual({ outcome: "nothing-to-do" });
    expect(suggestRepeater(planOf([terminal("a", 0), terminal("b", 400)]), request)).toEqual({ outcome: "no-command" });
  });

  it.each(ORIGINS)("puts it midway at %o, counts those reached onward by voice, and reports progress", (origin) => {
    const row = [command, terminal("a", 0), terminal("b", 0)].map((each, i) => ({
      ...each,
      ...at([0, 400, 640][i], 0, origin),
    }));
    const plan = planOf(row, { talkgroups: [talkgroup("default", { bypassRepeater: true })] });
    const shares = [];
    const { outcome, repeater, grid, relayPosts } = suggestRepeater(plan, request, undefined, (share) =>
      shares.push(share),
    );
    expect([outcome, repeater.connectedIds, repeater.newSplits, relayPosts]).toEqual([
      "solved",
      ["a", "b"],
      1,
      undefined,
    ]);
    expect(metresBetween(repeater.terminals[0], at(200, 0, origin))).toBeLessThan(25);
    expect(new Set(grid.cells)).toEqual(new Set([0, 2]));
    expect([shares, shares.at(-1)]).toEqual([shares.toSorted((a, b) => a - b), 1]);
    expect(restorePlan(accepted(plan, repeater)).ok).toBe(true);
  });

  it("finds a patch that is only a few metres wide", () => {
    const { outcome, roomM } = suggestRepeater(
      planOf([command, terminal("a", 490), terminal("b", 0, at(245, 270))]),
      request,
    );
    expect([outcome, roomM]).toEqual(["solved", 0]);
  });

  it("takes the roomier of two patches that connect as many, and says how much room it has", () => {
    const plan = planOf([command, terminal("far", -485), terminal("near", 400)]);
    const { repeater, roomM } = suggestRepeater(plan, request);
    expect([repeater.connectedIds, roomM]).toEqual([["near"], 25]);
  });

  it("proposes no repeater that cuts off as many as it connects, but a voice-relay post", () => {
    const siting = suggestRepeater(planOf([command, terminal("west", -200), terminal("east", 450)]), request);
    expect(siting).toMatchObject({ outcome: "impossible", relayPosts: { connectedIds: ["east"], lostIds: [] } });
    expect(siting.relayPosts.terminals).toHaveLength(1);
  });

  it.each([
    [730, 2],
    [980, 3],
    [4900, 19],
  ])("bridges %i m with %i posts", (eastM, count) => {
    const { relayPosts } = suggestRepeater(planOf([command, terminal("a", eastM)]), request);
    expect([relayPosts.terminals.length, relayPosts.connectedIds]).toEqual([count, ["a"]]);
  });

  it("joins two talkgroups with a post that has two radios", () => {
    const talkgroups = [talkgroup("default"), talkgroup("police")];
    const { relayPosts } = suggestRepeater(
      planOf([command, terminal("a", 100, { talkgroupIds: ["police"] })], { talkgroups }),
      request,
    );
    expect(relayPosts).toMatchObject({ terminals: [{ talkgroupIds: ["default", "police"] }], connectedIds: ["a"] });
  });

  it("keeps the repeater and the posts to a road 4 m wide", () => {
    const road = rectangle(-2000, 100, 2000, 104);
    const plan = planOf([command, terminal("a", 400), terminal("far", -1000)], { areas: [polygon([[road]], "road")] });
    const { outcome, repeater, relayPosts } = suggestRepeater(plan, { ...request, withinAreaId: "road" });
    expect([outcome, repeater.stillCutOffIds, relayPosts.stillCutOffIds]).toEqual(["partial", ["far"], []]);
    expect(metresBetween(repeater.terminals[0], at(200, 102))).toBeLessThan(10);
    for (const { lon, lat } of [...repeater.terminals, ...relayPosts.terminals]) {
      expect(booleanPointInPolygon([lon, lat], { type: "Polygon", coordinates: [[...road, road[0]]] })).toBe(true);
    }
  });

  it("finds nothing where no allowed place helps", () => {
    const plan = planOf([command, terminal("a", 400)], { areas: [circle(at(0, 5000), 0.1)] });
    expect(suggestRepeater(plan, { ...request, withinAreaId: "area" })).toEqual({ outcome: "impossible" });
  });

  it("gets past a ridge, and says when the terrain is unknown", () => {
    const plan = planOf([command, terminal("a", 240)]);
    expect(suggestRepeater(plan, request, ridge(120, 40))).toMatchObject({
      outcome: "solved",
      repeater: { terrainUnknown: false },
    });
    const far = planOf([command, terminal("a", 400)]);
    expect(suggestRepeater(far, request, UNKNOWN_GROUND).repeater.terrainUnknown).toBe(true);
  });

  it("keeps its promises on random plans, and no point of a coarse grid does better", () => {
    const outcomes = new Set();
    for (let seed = 0; seed < 18; seed++) {
      const [plan, ground] = [mixedPlan(seed, 10), seed % 6 ? undefined : hills(true)];
      const { outcome, repeater, relayPosts } = suggestRepeater(
        plan,
        { ...request, radioId: "vehicle", heightM: 3 },
        ground,
      );
      outcomes.add(outcome);
      if (outcome === "no-command") continue;
      const links = new Map();
      const before = routedPeople(plan, ground, links);
      for (const proposal of [repeater, relayPosts].filter(Boolean)) {
        const after = routedPeople(accepted(plan, proposal), ground).filter((id) => /^t\d$/.test(id));
        expect(proposal.connectedIds).toEqual(after.filter((id) => !before.includes(id)).sort());
        expect(proposal.lostIds).toEqual(before.filter((id) => !after.includes(id)).sort());
        expect(proposal.connectedIds.length).toBeGreaterThan(proposal.lostIds.length);
        const splitsOf = (each) => analyse(each, ground).splits.map(({ a, b }) => `${a} ${b}`);
        expect(proposal.newSplits).toBe(
          new Set([...splitsOf(plan), ...splitsOf(accepted(plan, proposal))]).size - splitsOf(plan).length,
        );
      }
      const promised = before.length + (repeater ? repeater.connectedIds.length - repeater.lostIds.length : 0);
      for (let i = 0; i < 64; i++) {
        const place = at(130 * ((i % 8) - 3.5), 130 * ((i >> 3) - 3.5), ORIGINS[seed % ORIGINS.length]);
        for (const { id } of plan.talkgroups) {
          const trial = newTerminal({ ...place, radioId: "vehicle", heightM: 3, role: "repeater", talkgroupIds: [id] });
          expect(routedPeople(accepted(plan, { terminals: [trial] }), ground, links).length).toBeLessThanOrEqual(
            promised,
          );
        }
      }
    }
    expect([...outcomes]).toEqual(expect.arrayContaining(["solved", "partial", "impossible"]));
  });
});

describe("suggestRepeater for an area", () => {
  const forArea = { ...request, goal: { kind: "area", areaId: "area" } };

  it("covers an area that one repeater can, and promises the shares that accepting gives", () => {
    const plan = planOf([command], { areas: [circle(at(330), 0.1)] });
    const { outcome, repeater } = suggestRepeater(plan, forArea);
    expect(outcome).toBe("solved");
    expect(repeater.areaShares).toEqual({
      before: areaCoverage(plan, plan.areas[0]).shares,
      after: areaCoverage(accepted(plan, repeater), plan.areas[0]).shares,
    });
  });

  it("goes toward a larger area as far as its own link to command safely allows", () => {
    const { outcome, repeater } = suggestRepeater(planOf([command], { areas: [circle(at(600), 0.3)] }), forArea);
    expect(outcome).toBe("partial");
    expect(metresBetween(repeater.terminals[0], at(235))).toBeLessThan(25);
    expect(metresBetween(repeater.terminals[0], command)).toBeLessThan(240);
  });

  it.each([
    [100, "nothing-to-do"],
    [900, "impossible"],
  ])("calls a small area %i m away %s", (eastM, outcome) => {
    expect(suggestRepeater(planOf([command], { areas: [circle(at(eastM), 0.05)] }), forArea)).toEqual({ outcome });
  });
});
