import { expect, test } from "vitest";
import { UNKNOWN_BUILDINGS } from "@/lib/buildings/buildings";
import { withMapBuildings } from "@/lib/buildings/testing/towns";
import { bearingDeg, distanceKm } from "@/lib/geo/geometry";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { at, planOf, polygon, rectangle, SEOUL, terminal } from "@/lib/network/testing/plans";
import { describeSpot } from "@/lib/words/spotWords";
import { answer } from "./evaluate";
import { spotsToCheck } from "./spotsToCheck";
import { checkBetween } from "./testing/incidents";

// Two handhelds are reliable to 250 m and marginal to 380 m.
const named = (name, eastM, fields = {}) => terminal(name, eastM, { name, ...fields });
const COMMAND = named("Command", 0, { role: "command" });

function spotsOf(plan, surroundings = {}) {
  const model = new LinkModel(plan, surroundings);
  return spotsToCheck({ plan, ...answer(plan, model) }, model);
}
const listed = (spots) => spots.map(({ reason, terminalId }) => terminalId ?? reason);

test("weak links come first, the weakest leading, and then three sides of the order's rim", () => {
  const plan = planOf([COMMAND, named("Near", -50), named("Edge", -240), named("Beyond", 320), named("Lost", 900)]);
  const spots = spotsOf(plan);
  expect(listed(spots)).toEqual(["Beyond", "Edge", "rim", "rim", "rim"]);
  expect(describeSpot(ENGLISH, plan, spots[0])).toEqual({
    place: "Beyond",
    call: "Call Command.",
    why: "The link is predicted to be marginal.",
  });
  expect(describeSpot(ENGLISH, plan, spots[2]).place).toMatch(/^2[45]0 m from Command, bearing 090°$/);
  expect(spots.slice(2).map((spot) => Math.round(bearingDeg(SEOUL, spot.at)))).toEqual([90, -165, -60]);
});

test("a link that is unproven, or reliable only through a gain, comes before all others", () => {
  const openEast = {
    along: (a, b, m) => ({
      builtM: Math.max(a.lon, b.lon) > SEOUL.lon + 1e-4 ? 0 : 0.15 * m,
      typicalM: 0.2 * m,
      known: true,
    }),
  };
  const cellar = named("Cellar", 0, { ...at(0, 10), building: "traditional", floor: -1 });
  const plan = withMapBuildings(planOf([COMMAND, named("Marginal", -330), named("Street", 280), cellar]));
  const spots = spotsOf(plan, { buildings: openEast });
  expect(spots.slice(0, 3).map(({ reason, terminalId }) => `${terminalId} ${reason}`)).toEqual([
    "Cellar unproven",
    "Street gain",
    "Marginal weak",
  ]);
  expect(describeSpot(ENGLISH, plan, spots[0]).place).toContain("basement 1");
  expect(spotsOf(planOf([COMMAND, named("Team", 200)]), { buildings: UNKNOWN_BUILDINGS })[0].reason).toBe("unknown");
});

test("the rim is checked first where it is weakest, and never in a keep-out area", () => {
  const blockedNorth = {
    along: (a, b) => ({ builtM: Math.max(a.lat, b.lat) > at(0, 100).lat ? 20 : 0, typicalM: 0, known: true }),
  };
  const plan = withMapBuildings(planOf([COMMAND, named("South", 0, at(0, -40))]));
  const isNorth = (spot) => spot.at.lat > at(0, 100).lat;
  expect(isNorth(spotsOf(plan, { buildings: blockedNorth })[0])).toBe(true);
  const fenced = { ...plan, areas: [{ ...polygon([[rectangle(-900, 50, 900, 900)]]), keepOut: true }] };
  const spots = spotsOf(fenced, { buildings: blockedNorth });
  expect([spots.length > 0, spots.some(isNorth)]).toEqual([true, false]);
});

test("a crew behind a relay calls that relay, and the rim keeps two places among many weak links", () => {
  const crews = Array.from({ length: 8 }, (_, i) => named(`Crew ${i}`, 330 + i));
  const spots = spotsOf(planOf([COMMAND, named("Relay", 100), ...crews]));
  expect(listed(spots)).toEqual(["Crew 7", "Crew 6", "Crew 5", "Crew 4", "rim", "rim"]);
  expect(spots[0].towardId).toBe("Relay");
});

test("walking the spots empties the list, but a check on another band does not count", () => {
  const plan = planOf([COMMAND, named("Edge", 240)]);
  const spots = spotsOf(plan);
  expect(distanceKm(spots[0].at, at(240))).toBe(0);
  const walked = (fields) => ({
    ...plan,
    checks: spots.map((spot) => checkBetween(COMMAND, spot.at, "clear", fields)),
  });
  expect(spotsOf(walked())).toEqual([]);
  expect(spotsOf(walked({ frequencyMhz: 400 }))).toHaveLength(spots.length);
});

test("with no command post there are the weak links alone", () => {
  expect(listed(spotsOf(planOf([named("A", 0), named("B", 300), named("C", 700)])))).toEqual(["B"]);
});
