import { distance } from "@turf/turf";
import { describe, expect, it } from "vitest";
import { hills, mixedPlan, planOf, ridge, terminal } from "@/lib/network/testing/plans";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { pairLink, remedies } from "@/lib/testing/overGround";
import { applyRemedy } from "./changes";

const statusAfter = (plan, remedy, a, b, ground) => {
  const { terminals } = applyRemedy(plan, remedy);
  return pairLink(plan, terminals[a], terminals[b], ground).status;
};

describe("remedies", () => {
  const pair = planOf([terminal("a", 0, { locked: true }), terminal("b", 325)]);

  it("moves the end that is not locked into the 0.25 km range, in round tens of metres", () => {
    const moves = remedies(pair, "a", "b").filter(({ kind }) => kind === "move");
    expect(moves).toMatchObject([{ terminalId: "b", move: { distanceM: 80 }, terrainUnknown: false }]);
    const [a] = pair.terminals;
    expect(distance([a.lon, a.lat], [moves[0].fields.lon, moves[0].fields.lat])).toBeCloseTo(0.245, 6);
  });

  it("offers the vehicle sets, which reach a handheld at 0.34 km, and not the 1.8 W handheld", () => {
    const swaps = remedies(pair, "a", "b").filter(({ kind, terminalId }) => kind === "radio" && terminalId === "a");
    expect(swaps.map(({ fields }) => fields.radioId)).toEqual(["vehicle", "vehicle-10w"]);
  });

  it("offers nothing for a reliable pair, and only moves for a distant one", () => {
    expect(remedies(planOf([terminal("a", 0), terminal("b", 100)]), "a", "b")).toEqual([]);
    expect(remedies(planOf([terminal("a", 0), terminal("b", 3000)]), "a", "b").map(({ kind }) => kind)).toEqual([
      "move",
      "move",
    ]);
  });

  it("moves a terminal over the ridge that hides it", () => {
    const hidden = planOf([terminal("a", 0, { locked: true }), terminal("b", 240)]);
    const move = remedies(hidden, "a", "b", ridge(120)).find(({ kind }) => kind === "move");
    expect(move.move.distanceM).toBeGreaterThan(60);
  });

  it("says when a remedy rests on unknown terrain", () => {
    expect(new Set(remedies(pair, "a", "b", UNKNOWN_GROUND).map((each) => each.terrainUnknown))).toEqual(
      new Set([true]),
    );
  });

  it("makes the pair reliable on random plans, with the lowest antenna that does", () => {
    const kinds = new Set();
    for (let seed = 0; seed < 60; seed++) {
      const [plan, ground] = [mixedPlan(seed, 6), seed % 2 ? hills() : undefined];
      for (const each of plan.terminals) each.role = undefined;
      for (const remedy of remedies(plan, "t1", "t2", ground)) {
        kinds.add(remedy.kind);
        expect(statusAfter(plan, remedy, 1, 2, ground)).toBe("reliable");
        if (remedy.kind !== "raise") continue;
        expect(remedy.fields.heightM % 0.5).toBe(0);
        expect(
          statusAfter(plan, { ...remedy, fields: { heightM: remedy.fields.heightM - 0.5 } }, 1, 2, ground),
        ).not.toBe("reliable");
      }
    }
    expect(kinds.size).toBe(3);
  });
});
