import { describe, expect, it } from "vitest";
import { routesTo } from "@/lib/testing/overGround";
import { bruteForce } from "./testing/bruteForce";
import { at, hills, mixedPlan, planOf, talkgroup, terminal } from "./testing/plans";

const routeOf = (plan, from, to, ground) => routesTo(plan, [to], ground).get(to).get(from);

/** Follows a route by the rules, and returns the ways that each of its legs could go, each as a list of links. */
function follow(rules, stops) {
  const legs = [];
  for (let i = 0; i + 1 < stops.length;) {
    const [from, middle] = [stops[i], stops[i + 1]];
    const byRepeater = middle.role === "repeater" && i + 2 < stops.length;
    const to = stops[(i += byRepeater ? 2 : 1)];
    const groups = rules.shared(from, to);
    legs.push(
      byRepeater
        ? groups
            .filter((g) => rules.between(from, to, g).includes(middle))
            .map((g) => [rules.link(from, middle, g), rules.link(middle, to, g)])
        : groups.filter((g) => rules.direct(from, to, g)).map((g) => [rules.link(from, to, g)]),
    );
  }
  return legs;
}

describe("routesTo", () => {
  it("relays by voice between talkgroups through a post with two radios", () => {
    const terminals = [
      terminal("fire", 0),
      terminal("post", 100, { talkgroupIds: ["default", "police"] }),
      terminal("police", 200, { talkgroupIds: ["police"] }),
    ];
    const plan = planOf(terminals, { talkgroups: [talkgroup("default"), talkgroup("police")] });
    expect(routeOf(plan, "fire", "police")).toMatchObject({ kind: "voice-relay", via: ["post"] });
  });

  it("uses a marginal link only when the plan allows it, and then prefers reliable ones", () => {
    const plan = planOf([terminal("a", 0), terminal("weak", 100), terminal("good", 200), terminal("b", 400)]);
    const lenient = { ...plan, settings: { ...plan.settings, marginalRoutes: true } };
    expect(routeOf(plan, "weak", "b")).toMatchObject({ kind: "voice-relay", marginal: false });
    expect(routeOf(lenient, "weak", "b")).toMatchObject({ kind: "direct", marginal: true });
    expect(routeOf(lenient, "a", "b")).toMatchObject({ via: ["good"], marginal: false });
  });

  it("prefers a way over known terrain", () => {
    const [north, south] = [terminal("north", 0, at(200, 100)), terminal("south", 0, at(200, -100))];
    const plan = planOf([terminal("a", 0), north, south, terminal("b", 400)]);
    const ground = { heightM: (lat) => (lat > at(0, 50).lat ? NaN : 0) };
    expect(routeOf(plan, "a", "b", ground)).toMatchObject({ via: ["south"], terrainUnknown: false });
    expect(routeOf(plan, "north", "b", ground)).toMatchObject({ kind: "direct", terrainUnknown: true });
  });

  it("gives every pair of random plans a lawful route with the fewest legs that a brute-force search finds", () => {
    const kinds = new Set();
    for (let seed = 0; seed < 60; seed++) {
      const [plan, ground] = [mixedPlan(seed, 12), seed % 4 ? undefined : hills(true)];
      const rules = bruteForce(plan, ground);
      const byId = (wanted) => plan.terminals.find(({ id }) => id === wanted);
      for (const [targetId, routes] of routesTo(
        plan,
        plan.terminals.map(({ id }) => id),
        ground,
      )) {
        const fewest = rules.legsTo(byId(targetId));
        expect([...routes.keys()]).toEqual(rules.on.map(({ id }) => id).filter((id) => id !== targetId));
        for (const [id, { kind, via, marginal }] of routes) {
          kinds.add(kind);
          const legs = kind === "none" ? [] : follow(rules, [id, ...via, targetId].map(byId));
          const reliable = (links) => links.every(({ status }) => status === "reliable");
          const oneLeg = rules.shared(byId(id), byId(targetId)).some((g) => rules.direct(byId(id), byId(targetId), g));
          const count = fewest.get(byId(id)) ?? 0;
          expect([kind, legs.length, legs.every((ways) => ways.length), marginal]).toEqual([
            ["none", oneLeg ? "direct" : "repeater"][count] ?? "voice-relay",
            count,
            true,
            !legs.every((ways) => ways.some(reliable)),
          ]);
        }
      }
    }
    expect(kinds.size).toBe(4);
  });
});
