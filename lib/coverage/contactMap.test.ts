import { describe, expect, test } from "vitest";
import { boxCentre, cellOf } from "@/lib/geo/boxes";
import { wrapLon } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { endOf, handheldPartner } from "@/lib/link/stations";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import { at, hills, LEVEL, ORIGINS, planOf, ridge, seeded, talkgroup, terminal } from "@/lib/network/testing/plans";
import { modelOver } from "@/lib/testing/overGround";
import { placeIn } from "@/lib/verdict/testing/incidents";
import { contactMap } from "./contactMap";
import { coverageRule, hasContact } from "./coverageRule";

const post = terminal("post", 0, { role: "command" });
const repeaterAt = (eastM, fields = {}) =>
  terminal(`repeater ${eastM}`, eastM, { role: "repeater", radioId: "vehicle", ...fields });

function mapped(plan, ground, talkgroupId = "default") {
  const model = modelOver(plan, ground);
  const rule = coverageRule(plan, model, handheldPartner(plan), plan.terminals[0], talkgroupId);
  const grid = contactMap(plan, rule);
  const indexAt = ({ lat, lon }) => {
    const { box, width, height } = grid;
    const column = Math.floor((width * (wrapLon(lon, box.west) - box.west)) / (box.east - box.west));
    return Math.floor((height * (box.north - lat)) / (box.north - box.south)) * width + column;
  };
  const routed = (place) =>
    bruteForce({ ...plan, terminals: [...plan.terminals, terminal("probe", 0, place)] }, model)
      .routedIds()
      .includes("probe");
  return { grid, rule, indexAt, routed, cellAt: (place) => grid.cells[indexAt(place)] };
}

describe("the contact map says what the plain router says", () => {
  const settings = (fields) => ({ settings: { ...planOf([]).settings, ...fields } });
  test.each([
    ["command alone", planOf([post])],
    ["with a repeater that command works through", planOf([post, repeaterAt(200, { heightM: 12 })])],
    ["with two", planOf([post, repeaterAt(200), repeaterAt(-150, { heightM: 8 })])],
    ["with one that only the handheld hears", planOf([post, repeaterAt(720)])],
    [
      "where it may be bypassed",
      planOf([post, repeaterAt(300)], { talkgroups: [talkgroup("default", { bypassRepeater: true })] }),
    ],
    ["on marginal routes", planOf([post, repeaterAt(400)], settings({ marginalRoutes: true }))],
    ...ORIGINS.slice(1).map((origin) => [
      `across the 180th meridian at ${origin.lat}°`,
      planOf([{ ...post, ...origin }, repeaterAt(0, at(origin.lon > 0 ? 250 : -250, 0, origin))]),
    ]),
  ])("%s", (_name, plan) => {
    const { grid, rule, indexAt, routed } = mapped(plan, hills());
    const random = seeded(1);
    let [either, differing] = [0, 0];
    for (let i = 0; i < 600; i++) {
      const index = indexAt(placeIn(plan.terminals[0], 350, random));
      const { lat, lon } = boxCentre(cellOf(grid.box, grid.width, grid.height, index));
      const [shown, truth] = [hasContact(rule, grid.cells[index]), routed({ lat, lon: wrapLon(lon) })];
      either += Number(shown || truth);
      differing += Number(shown !== truth);
    }
    expect(either).toBeGreaterThan(40);
    expect(differing / either).toBeLessThan(0.05);
  });
});

test("a repeater that command cannot hear takes away the ground where it is heard, one-way too", () => {
  const repeater = repeaterAt(800);
  const { cellAt, routed } = mapped(planOf([post, repeater]), LEVEL);
  const model = modelOver(planOf([]), LEVEL);
  const ends = [repeater, terminal("probe", 220)].map((each) => endOf(planOf([]), each));
  expect(model.link(...ends, 800).status).toBe("one-way");
  expect([routed(at(220)), cellAt(at(220))]).toEqual([false, CELL.outside]);
  expect([routed(at(-220)), cellAt(at(-220))]).toEqual([true, CELL.reliable]);
});

test("a repeater on a ridge gives the ground behind it, and a crew there gives nothing", () => {
  const behind = at(230);
  expect(mapped(planOf([post, terminal("crew", 220)]), ridge(120)).cellAt(behind)).toBe(CELL.outside);
  expect(mapped(planOf([post, repeaterAt(120)]), ridge(120)).cellAt(behind)).toBe(CELL.repeater);
});

test("contact over unknown ground is marked, and so is all that a repeater serves from beyond it", () => {
  const [from, to] = [at(60).lon, at(140).lon];
  const gap = { heightM: (_lat, lon) => (lon > from && lon < to ? NaN : 50) };
  const { cellAt } = mapped(planOf([post]), gap);
  expect([cellAt(at(-200)), cellAt(at(200))]).toEqual([CELL.reliable, CELL.reliable | CELL_TERRAIN_UNKNOWN]);
  expect(mapped(planOf([post, repeaterAt(250)]), gap).cellAt(at(450))).toBe(CELL.repeater | CELL_TERRAIN_UNKNOWN);
});

test("there is none on a talkgroup that command is not in", () => {
  const plan = planOf([post], { talkgroups: [talkgroup("default"), talkgroup("other")] });
  expect(mapped(plan, LEVEL, "other").grid).toBeUndefined();
});
