import { describe, expect, it } from "vitest";
import { analyse } from "@/lib/testing/overGround";
import { MAX_SPLITS_LISTED } from "./analysisTypes";
import { bruteForce } from "./testing/bruteForce";
import { at, hills, mixedPlan, planOf, strewnPlan, talkgroup, terminal } from "./testing/plans";
import { withFailed } from "./whatIf";

const command = terminal("command", 0, { role: "command" });
const repeater = (id, eastM, fields = {}) => terminal(id, eastM, { role: "repeater", ...fields });
const kinds = ({ routes }) => Object.fromEntries([...routes].map(([id, { kind }]) => [id, kind]));

describe("analyse", () => {
  it("gives no repeater route through two repeaters in a row", () => {
    const plan = planOf([command, repeater("r1", 200), repeater("r2", 400), terminal("team", 600)]);
    expect(kinds(analyse(plan))).toEqual({ r1: "direct", r2: "none", team: "none" });
  });

  it("joins two repeaters through a person who stands between them", () => {
    const row = [repeater("r1", 200), terminal("post", 400), repeater("r2", 600), terminal("team", 800)];
    const { routes, critical } = analyse(planOf([command, ...row]));
    expect(routes.get("post")).toMatchObject({ kind: "repeater", via: ["r1"] });
    expect(routes.get("team")).toMatchObject({ kind: "voice-relay", via: ["r2", "post", "r1"] });
    expect(critical).toEqual([
      { id: "r1", dependantIds: ["post", "r2", "team"] },
      { id: "post", dependantIds: ["r2", "team"] },
      { id: "r2", dependantIds: ["team"] },
    ]);
  });

  it("flags the neighbour that switching on a repeater cuts off, and lets a marked talkgroup bypass it", () => {
    const plan = planOf([command, terminal("neighbour", -200), repeater("r", 200)]);
    const off = analyse(withFailed(plan, "r"));
    expect([kinds(off), off.splits]).toEqual([{ neighbour: "direct" }, []]);

    const split = { a: "command", b: "neighbour", repeaterId: "r" };
    const on = analyse(plan);
    expect([kinds(on).neighbour, on.splits]).toEqual(["none", [{ ...split, bypassed: false }]]);
    expect(on.islands).toEqual([["command"], ["neighbour"]]);

    const bypassing = analyse({ ...plan, talkgroups: [talkgroup("default", { bypassRepeater: true })] });
    expect([kinds(bypassing).neighbour, bypassing.splits]).toEqual(["direct", [{ ...split, bypassed: true }]]);
  });

  it("splits a pair over a repeater that is heard one way only", () => {
    const plan = planOf([command, terminal("neighbour", -200), repeater("r", 600, { radioId: "vehicle" })]);
    expect(analyse(plan).splitCount).toBe(1);
  });

  it("counts every split pair, and lists no more than its limit", () => {
    const plan = strewnPlan(1, 500, 20);
    plan.terminals.push(repeater("r", 320));
    const { splits, splitCount } = analyse(plan);
    expect([splits.length, splitCount]).toEqual([MAX_SPLITS_LISTED, (500 * 499) / 2]);
  });

  it("has no routes when the command post is switched off, and copes with an empty plan", () => {
    const analysis = analyse(withFailed(planOf([command, terminal("team", 100)]), "command"));
    expect(analysis).toMatchObject({ commandId: undefined, routes: new Map(), islands: [["team"]] });
    expect(analyse(planOf([]))).toMatchObject({ links: { count: 0 }, islands: [], warnings: [] });
  });

  it("warns of what a plan does differently, for pairs that are out of range too, and not of what is always true", () => {
    expect(analyse(planOf([command, terminal("team", 5000)])).warnings).toEqual([]);
    const masts = [command, terminal("team", 50000)].map((each) => ({ ...each, heightM: 40 }));
    expect(analyse(planOf(masts)).warnings).not.toEqual([]);
  });

  it.each([
    ["two groups in range", [0, 300], false, [["g0", "g1"]]],
    ["two groups apart", [0, 400], false, []],
    ["two frequency-efficient groups", [0, 300], true, []],
    ["three frequency-efficient groups", [0, 100, 200], true, [["g0", "g1", "g2"]]],
    [
      "three in a row",
      [0, 300, 600],
      false,
      [
        ["g0", "g1"],
        ["g1", "g2"],
      ],
    ],
  ])("finds the carrier clashes of %s", (_, eastsM, frequencyEfficient, expected) => {
    const talkgroups = eastsM.map((_, i) => talkgroup(`g${i}`, { frequencyMhz: 800, frequencyEfficient }));
    const terminals = eastsM.map((eastM, i) => terminal(`${i}`, 0, { ...at(eastM), talkgroupIds: [`g${i}`] }));
    expect(analyse(planOf(terminals, { talkgroups })).clashes.map((clash) => clash.talkgroupIds)).toEqual(expected);
  });

  it.each([undefined, 800])("a group with no frequency entered shares none with a group on %s", (frequencyMhz) => {
    const talkgroups = [talkgroup("a"), talkgroup("b", { frequencyMhz })];
    expect(analyse(planOf([terminal("both", 0, { talkgroupIds: ["a", "b"] })], { talkgroups })).clashes).toEqual([]);
  });

  it("agrees with a brute-force search on random plans", () => {
    const seen = { splits: 0, bypassed: 0, criticalPeople: 0, criticalRepeaters: 0, clashes: 0, unknown: 0 };
    for (let seed = 0; seed < 150; seed++) {
      const [plan, ground] = [mixedPlan(seed, seed % 25 ? 14 : 40), seed % 4 ? undefined : hills(true)];
      const analysis = analyse(plan, ground);
      const rules = bruteForce(plan, ground);
      const people = rules.on.filter(({ role }) => role !== "repeater");

      const routed = [...analysis.routes].filter(([, { kind }]) => kind !== "none").map(([id]) => id);
      expect(routed.sort()).toEqual(rules.routedIds().slice(1).sort());

      const critical = rules.on
        .filter((each) => each !== rules.command)
        .map((each) => [each.id, rules.dependantIds(each).sort()])
        .filter(([, ids]) => ids.length);
      const found = analysis.critical.map(({ id, dependantIds }) => [id, dependantIds.toSorted()]);
      expect(new Map(found)).toEqual(new Map(critical));

      const splits = people.flatMap((a, i) =>
        people.slice(i + 1).flatMap((b) => {
          const splitIn = rules.shared(a, b).filter((group) => rules.split(a, b, group));
          const others = rules.shared(a, b).filter((group) => !splitIn.includes(group));
          const whole = others.some((group) => rules.fit(a, b, group) || rules.between(a, b, group).length);
          return splitIn.length && !whole ? [{ a: a.id, b: b.id, bypassed: splitIn.some(rules.bypass) }] : [];
        }),
      );
      expect(analysis.splits).toMatchObject(splits);

      for (const island of analysis.islands) {
        const reached = rules.legsTo(people.find(({ id }) => id === island[0]));
        expect(island).toEqual(people.filter((each) => reached.has(each)).map(({ id }) => id));
      }
      expect(analysis.islands.flat()).toHaveLength(people.length);

      const trunked = rules.on
        .filter(({ role }) => role === "gateway")
        .map((gateway) => {
          const joined = (each) =>
            each !== gateway && rules.shared(each, gateway).some((g) => rules.direct(each, gateway, g));
          return [gateway.id, people.filter(joined).map(({ id }) => id)];
        });
      expect([...analysis.trunked]).toEqual(trunked);

      for (const first of plan.talkgroups.filter((group) => !group.frequencyEfficient)) {
        for (const { id, frequencyMhz } of plan.talkgroups.filter((group) => group !== first)) {
          const members = (group) => rules.on.filter(({ talkgroupIds }) => talkgroupIds.includes(group));
          const clash =
            frequencyMhz !== undefined &&
            frequencyMhz === first.frequencyMhz &&
            members(first.id).some((a) => members(id).some((b) => rules.link(a, b, id).status !== "out-of-range"));
          const both = ({ talkgroupIds }) => talkgroupIds.includes(first.id) && talkgroupIds.includes(id);
          expect(analysis.clashes.some(both)).toBe(clash);
        }
      }

      const criticalRepeaters = critical.filter(([id]) => !people.some((each) => each.id === id)).length;
      seen.splits += splits.length;
      seen.bypassed += splits.filter(({ bypassed }) => bypassed).length;
      seen.criticalRepeaters += criticalRepeaters;
      seen.criticalPeople += critical.length - criticalRepeaters;
      seen.clashes += analysis.clashes.length;
      seen.unknown += analysis.terrainUnknownLinks;
    }
    for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(10);
  });

  it("returns plain data", () => {
    const analysis = analyse(mixedPlan(3));
    expect(structuredClone(analysis)).toStrictEqual(analysis);
  });
});
