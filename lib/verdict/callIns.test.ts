import { describe, expect, test } from "vitest";
import { Contacts } from "@/lib/coverage/contact";
import { distanceKm } from "@/lib/geo/geometry";
import {
  at,
  circle,
  hills,
  LEVEL,
  planOf,
  polygon,
  rectangle,
  ridge,
  seeded,
  talkgroup,
  terminal,
} from "@/lib/network/testing/plans";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { modelOver } from "@/lib/testing/overGround";
import { callInsOf } from "./callIns";
import { advised, placeIn, randomIncident } from "./testing/incidents";

const post = terminal("post", 0, { role: "command" });
const spotsOf = (plan, ground) => callInsOf(new Contacts(plan, modelOver(plan, ground)));
const behindRidge = polygon([[rectangle(40, -120, 230, 120)]]);

describe.each([
  ["over hills", hills(), 6],
  ["over hills with voids", hills(true), 3],
])("%s", (_name, ground, count) => {
  let made;
  const searches = () =>
    (made ??= Array.from({ length: count }, (_, seed) => {
      const plan = randomIncident(seed);
      const random = seeded(seed);
      const areas = ["a", "b"].map((id) => circle(placeIn(plan.terminals[0], 500, random), 0.2 + 0.4 * random(), id));
      return advised({ ...plan, areas }, ground);
    }));

  test("a handheld anywhere within a spot's room has a route, on each of its talkgroups", () => {
    const random = seeded(1);
    let [tried, failed] = [0, 0];
    for (const { callIns, handheldReaches } of searches()) {
      expect(callIns.map(({ number }) => number)).toEqual(callIns.map((_, i) => i + 1));
      expect(callIns.length).toBeLessThanOrEqual(12);
      for (const spot of callIns) {
        for (let i = 0; i < 30; i++, tried++) {
          const talkgroupId = spot.talkgroupIds[i % spot.talkgroupIds.length];
          if (!handheldReaches(placeIn(spot, spot.radiusM, random, 4), talkgroupId)) failed++;
        }
      }
    }
    expect(tried).toBeGreaterThan(60 * count);
    expect(failed / tried).toBeLessThanOrEqual(0.005);
  });
});

test("spots for the ground behind a ridge lie along its near side, and no place with contact is much nearer", () => {
  const { callIns, handheldReaches } = advised(planOf([post], { areas: [behindRidge] }), ridge(120));
  expect(callIns.length).toBeGreaterThan(1);
  expect(callIns.length).toBeLessThanOrEqual(4);
  for (let northM = -110; northM <= 110; northM += 55) {
    const lost = at(200, northM);
    expect(handheldReaches(lost, "default")).toBe(false);
    // The crest is 80 m away, and a spot stands back from it by its room.
    expect(1000 * Math.min(...callIns.map((spot) => distanceKm(lost, spot)))).toBeLessThan(125);
  }
});

test("an area far beyond all contact gets the nearest edge of it", () => {
  const [spot, ...others] = spotsOf(planOf([post], { areas: [circle(at(3000), 0.1)] }), LEVEL);
  // The min range is 247 m, and the room 20 m.
  expect(1000 * distanceKm(spot, at(227))).toBeLessThan(60);
  expect(others).toEqual([]);
});

test("areas side by side share their spots", () => {
  const plan = planOf([post], { areas: [behindRidge, { ...behindRidge, id: "twin" }] });
  expect(spotsOf(plan, ridge(120)).filter(({ areaIds }) => areaIds.length === 2).length).toBeGreaterThan(1);
});

test("no spot reaches into a keep-out area, which gets none of its own", () => {
  const barred = { ...polygon([[rectangle(60, -300, 130, 300)]], "barred"), keepOut: true };
  const spots = spotsOf(planOf([post], { areas: [behindRidge, barred] }), ridge(120));
  expect(spots.length).toBeGreaterThan(0);
  for (const spot of spots) {
    expect(spot.lon).toBeLessThan(at(60 - spot.radiusM).lon);
    expect(spot.areaIds).toEqual(["area"]);
  }
});

test("a talkgroup with a repeater gets other spots than one without", () => {
  const talkgroups = [talkgroup("default"), talkgroup("far")];
  const terminals = [
    { ...post, talkgroupIds: ["default", "far"] },
    terminal("repeater", 200, { role: "repeater", talkgroupIds: ["far"] }),
  ];
  const spots = spotsOf(planOf(terminals, { talkgroups, areas: [circle(at(600), 0.1)] }), LEVEL);
  expect(spots.map(({ talkgroupIds }) => talkgroupIds)).toEqual([["default", "far"], ["far"]]);
});

test.each([
  ["without terrain", [post], behindRidge, undefined],
  ["on unknown ground", [post], circle(at(300), 0.2), UNKNOWN_GROUND],
  ["with no command post", [terminal("crew", 0)], behindRidge, ridge(120)],
  ["with no dead ground", [post], circle(at(-50), 0.1), ridge(120)],
])("there are none %s", (_name, terminals, area, ground) => {
  expect(spotsOf(planOf(terminals, { areas: [area] }), ground)).toEqual([]);
});
