import { describe, expect, it } from "vitest";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import {
  at,
  circle,
  hills,
  LEVEL,
  mixedPlan,
  ORIGINS,
  planOf,
  polygon,
  rectangle,
  ridge,
  SEOUL,
  talkgroup,
  terminal,
  vertices,
} from "@/lib/network/testing/plans";
import { newTerminal } from "@/lib/plan/defaults";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { areaCoverage, pairLink } from "@/lib/testing/overGround";

const command = terminal("command", 0, { role: "command" });
const { minKm, maxKm } = pairLink(planOf([]), command, command).range;
const near = (expected, tolerance) => ({
  asymmetricMatch: (actual) => Math.abs(actual - expected) <= tolerance,
  toString: () => `about ${expected}`,
});

/** The ground that two circles of one radius have in common. */
const lensKm2 = (radiusKm, apartKm) =>
  2 * radiusKm ** 2 * Math.acos(apartKm / radiusKm / 2) - (apartKm / 2) * Math.sqrt(4 * radiusKm ** 2 - apartKm ** 2);

function cellAt({ box, width, height, cells }, { lat, lon }) {
  const row = Math.floor(((box.north - lat) / (box.north - box.south)) * height);
  return cells[row * width + Math.floor(((lon - box.west) / (box.east - box.west)) * width)];
}

/** The class of a place, from a real handheld that is put there. */
function plainClass(plan, groupIds, place, ground, links) {
  const handheld = newTerminal({ ...place, talkgroupIds: groupIds });
  const rules = bruteForce({ ...plan, terminals: [...plan.terminals, handheld] }, ground, links);
  const classes = groupIds.map((group) => {
    const { status } = rules.link(handheld, rules.command, group);
    if (rules.direct(handheld, rules.command, group)) return status;
    if (rules.between(handheld, rules.command, group).length) return "repeater";
    const captured = !rules.bypass(group) && (rules.hears(handheld, group) || rules.hears(rules.command, group));
    return status === "marginal" && !captured ? status : "uncovered";
  });
  const order = plan.settings.marginalRoutes ? ["marginal", "repeater"] : ["repeater", "marginal"];
  return ["reliable", ...order, "uncovered"].find((each) => classes.includes(each));
}

describe("areaCoverage", () => {
  it.each([...ORIGINS, { lat: 90, lon: 0 }])("gives the shares of concentric circles at %o", (origin) => {
    const coverage = areaCoverage(
      planOf([{ ...command, ...origin }]),
      circle(origin.lat === 90 ? { lat: 89.9999, lon: 0 } : origin, 1),
    );
    expect(coverage).toMatchObject({ target: "command", terrainUnknownShare: 0 });
    expect(coverage.shares.reliable).toBeCloseTo(minKm ** 2, 3);
    expect(coverage.shares.marginal).toBeCloseTo(maxKm ** 2 - minKm ** 2, 3);
    expect(coverage.shares.uncovered).toBeCloseTo(1 - maxKm ** 2, 3);
  });

  it("is exactly whole when an area lies within range", () => {
    const { shares } = areaCoverage(planOf([command]), polygon([[rectangle(-100, -100, 150, 100)]]));
    expect(shares).toEqual({ reliable: 1, repeater: 0, marginal: 0, uncovered: 0 });
  });

  it("stays accurate in an area far larger than the ranges", () => {
    const { shares } = areaCoverage(planOf([command]), circle(at(30_000, 20_000), 100));
    expect(shares.reliable / (minKm / 100) ** 2).toBeCloseTo(1, 2);
  });

  it("measures thin arms, holes and parts that lie far apart", () => {
    const corner = vertices([
      [0, 0],
      [1000, 0],
      [1000, 2],
      [2, 2],
      [2, 9000],
      [0, 9000],
    ]);
    expect(areaCoverage(planOf([command]), polygon([[corner]])).shares.reliable).toBeCloseTo((2 * minKm) / 10, 3);
    const holed = [rectangle(-100, -100, 100, 100), rectangle(-50, -50, 50, 50)];
    const parts = polygon([holed, [rectangle(0, 50_000, 100, 50_100)]]);
    expect(areaCoverage(planOf([command]), parts).shares.reliable).toBeCloseTo(0.75, 3);
  });

  it("shows a repeater's reach apart, and the ground that it takes from command", () => {
    const plan = planOf([command, terminal("r", 200, { role: "repeater" })]);
    const { shares, grid } = areaCoverage(plan, circle(SEOUL, 1));
    const both = lensKm2(minKm, 0.2) / Math.PI;
    expect(shares).toEqual({
      reliable: near(both, 2e-4),
      repeater: near(minKm ** 2 - both, 2e-4),
      marginal: 0,
      uncovered: near(1 - minKm ** 2, 2e-4),
    });
    const cells = [at(-150), at(100), at(400), at(900, 900)].map((place) => cellAt(grid, place));
    expect(cells).toEqual([CELL.uncovered, CELL.reliable, CELL.repeater, CELL.outside]);

    const bypassing = { ...plan, talkgroups: [talkgroup("default", { bypassRepeater: true })] };
    expect(areaCoverage(bypassing, circle(SEOUL, 1)).shares.reliable).toBeCloseTo(minKm ** 2, 3);
  });

  it("measures reach to any terminal where there is no command post, and to nobody in an empty plan", () => {
    const any = areaCoverage(
      planOf([terminal("a", 0), terminal("b", 200), terminal("off", -500, { off: true })]),
      circle(SEOUL, 1),
    );
    expect(any.target).toBe("any");
    expect(any.shares.reliable).toBeCloseTo(2 * minKm ** 2 - lensKm2(minKm, 0.2) / Math.PI, 3);
    expect(areaCoverage(planOf([]), circle(SEOUL, 1))).toMatchObject({ target: "nobody", shares: { uncovered: 1 } });
  });

  it("calls an area with no size uncovered", () => {
    const flat = polygon([
      [
        [
          [127, 37],
          [127.1, 37],
          [127.2, 37],
        ],
      ],
    ]);
    expect(areaCoverage(planOf([command]), flat, LEVEL)).toMatchObject({
      areaKm2: 0,
      shares: { reliable: 0, uncovered: 1 },
    });
  });

  it("changes no share on level or unknown ground, and says how much is unknown", () => {
    const [plan, area] = [planOf([command]), circle(SEOUL, 0.5)];
    const { shares } = areaCoverage(plan, area);
    const [level, unknown] = [LEVEL, UNKNOWN_GROUND].map((ground) => areaCoverage(plan, area, ground));
    for (const each of [level, unknown]) expect(each.shares.reliable).toBeCloseTo(shares.reliable, 9);
    expect([level.terrainUnknownShare, unknown.terrainUnknownShare]).toEqual([0, near(1 - shares.uncovered, 1e-9)]);
    expect(cellAt(unknown.grid, SEOUL)).toBe(CELL.reliable | CELL_TERRAIN_UNKNOWN);
  });

  it("shades the ground behind a ridge", () => {
    const { grid } = areaCoverage(planOf([command]), circle(SEOUL, 0.5), ridge(110));
    expect([cellAt(grid, at(220)), cellAt(grid, at(-220))]).toEqual([CELL.uncovered, CELL.reliable]);
  });

  it("agrees with real handhelds put all over the area, on random plans", () => {
    let repeaterShare = 0;
    for (let seed = 0; seed < 12; seed++) {
      const [plan, ground] = [mixedPlan(seed, 10), seed % 4 ? undefined : hills(true)];
      const post = Object.assign(plan.terminals[0], { off: false });
      const area = polygon([[rectangle(-600, -600, 600, 600, post)]]);
      const { shares, talkgroupId } = areaCoverage(plan, area, ground);
      const expected = { reliable: 0, repeater: 0, marginal: 0, uncovered: 0 };
      const links = new Map();
      // A Fibonacci lattice.
      for (let i = 0; i < 987; i++) {
        const place = at(1200 * ((i + 0.5) / 987 - 0.5), 1200 * ((((i * 610) % 987) + 0.5) / 987 - 0.5), post);
        expected[plainClass(plan, [talkgroupId], place, ground, links)] += 1 / 987;
      }
      for (const [name, share] of Object.entries(expected))
        expect(Math.abs(shares[name] - share), `${seed} ${name}`).toBeLessThan(0.015);
      repeaterShare += shares.repeater;
    }
    expect(repeaterShare).toBeGreaterThan(0.1);
  });
});
