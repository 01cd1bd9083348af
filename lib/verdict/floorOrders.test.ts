import { describe, expect, test } from "vitest";
import { distanceKm } from "@/lib/geo/geometry";
import { depthM } from "@/lib/geo/outline";
import { ENGLISH } from "@/lib/i18n";
import { circleRange } from "@/lib/link/circles";
import { analyse } from "@/lib/network/analyse";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import { at, circle, planOf, SEOUL, terminal } from "@/lib/network/testing/plans";
import { updateSettings } from "@/lib/plan/edits";
import { applyRemedy } from "@/lib/siting/changes";
import { modelOver, suggestRepeater } from "@/lib/testing/overGround";
import { describeFloorOrders } from "@/lib/words/floorOrderWords";
import { describeRemedy } from "@/lib/words/promiseWords";
import { describeFindings, describeHeadline } from "@/lib/words/sentences";
import { advised, block, checkBetween, randomIndoorIncident } from "./testing/incidents";

const TOWER = block("Tower", SEOUL, [40, 0], [24, 24], { entrances: [at(28)] });
const POST = terminal("Post", 0, { name: "Post", role: "command" });
const crew = (name, floor, fields = {}) => terminal(name, 40, { name, inside: "Tower", floor, ...fields });
const towerPlan = (terminals, fields = {}, settings = {}) =>
  updateSettings(planOf(terminals, { buildings: [TOWER], ...fields }), {
    environment: "urban",
    frequencyMhz: 400,
    ...settings,
  });
const orderOf = (plan) => describeFloorOrders(ENGLISH, advised(plan).evaluation)[0];
const VEHICLE = { goal: { kind: "terminals" }, radioId: "vehicle", heightM: 2.5 };

describe("the order", () => {
  // From the lobby's stair core two handhelds are 8 floors apart at 400 MHz, by the model's specification.
  const lobby = { ...crew("Post", 0, { enclosed: true }), role: "command" };

  test("speaks in floors, and calls only those within four of command reliable", () => {
    const { text, figure } = orderOf(towerPlan([lobby]));
    expect(figure).toBe("G–4");
    expect(text).toMatch(
      /^Tower: Reliable on the ground floor to floor 4, stairwells included\. Likely on floors 5 to [78] and basements 1 and 2, but not proven: walk it\. For floors [89] to 19, walk it or set a repeater\.$/,
    );
  });

  test("counts floors as the plan's country does", () => {
    expect(orderOf(towerPlan([lobby], {}, { floorNames: "first" })).text).toContain("Reliable on floors 1 to 5,");
  });

  test("is withheld for a building with no outline", () => {
    const plan = towerPlan([lobby], { buildings: [{ ...TOWER, outline: undefined }] });
    expect(orderOf(plan)).toMatchObject({ figure: "None", text: expect.stringContaining("outline") });
  });
});

test("contact with a basement is not green until a check on that floor confirms it", () => {
  const plan = towerPlan([POST, crew("Cellar", -1, { depthM: 5, enclosed: false })]);
  const { evaluation } = advised(plan);
  expect(describeHeadline(ENGLISH, evaluation)).toMatchObject({ text: "1 of 1 reaches command.", tone: "warning" });
  expect(describeFindings(ENGLISH, evaluation)[0].text).toMatch(/^Walk it: contact with Cellar runs below ground/);
  const check = checkBetween(SEOUL, at(40), "clear", { frequencyMhz: 400 });
  const toneWith = (floor) =>
    describeHeadline(
      ENGLISH,
      advised({ ...plan, checks: [{ ...check, to: { ...check.to, inside: "Tower", floor } }] }).evaluation,
    ).tone;
  expect([toneWith(0), toneWith(-1)]).toEqual(["warning", "good"]);
});

test("a crew in a building is told a floor or a room, is never sent through a wall, and gets no vehicle set", () => {
  const plan = towerPlan([POST, crew("Attack", 14, { enclosed: true })], {}, { frequencyMhz: 800 });
  const { remediesFor } = advised(plan);
  const own = remediesFor("Attack").filter(({ terminalId }) => terminalId === "Attack");
  expect(own.map((remedy) => describeRemedy(ENGLISH, plan, remedy))).toContain(
    "Move Attack out of the stairwell, to a room with windows (not proven: walk it)",
  );
  expect(own.map(({ kind }) => kind)).toContain("floor");
  for (const remedy of own) {
    const [, after] = applyRemedy(plan, remedy).terminals;
    expect([depthM(TOWER.outline, after) >= 0, after.radioId.startsWith("handheld")]).toEqual([true, true]);
  }
});

test("circles are drawn from the terminal's floor", () => {
  // Basement 1 with windows, 30 m from the street: 102.5 dB, and 115.0 cautiously. The loss grows by 43.7 dB a decade.
  const { minKm, maxKm } = circleRange(towerPlan([]), crew("Cellar", -1, { depthM: 5, enclosed: false }));
  expect([1000 * minKm, 1000 * maxKm]).toEqual([expect.closeTo(49.5, 0), expect.closeTo(95.5, 0)]);
});

describe("Suggest a repeater", () => {
  const routed = (plan, { terminals }) => advised(plan).routedIds([...plan.terminals, ...terminals]);

  test("offers a portable one on a floor for a basement, and puts no vehicle on the building", () => {
    const plan = towerPlan([POST, crew("Cellar", -2)]);
    const { outcome, portable, repeater } = suggestRepeater(plan, VEHICLE);
    expect([outcome, portable.connectedIds, portable.unprovenIds]).toEqual(["solved", ["Cellar"], ["Cellar"]]);
    expect(portable.terminals).toMatchObject([{ role: "repeater", radioId: "handheld", inside: "Tower" }]);
    expect(routed(plan, portable)).toContain("Cellar");
    for (const vehicle of repeater?.terminals ?? []) expect(depthM(TOWER.outline, vehicle)).toBeLessThan(0);
  });

  test("offers it at the entrance where no spot inside can reach a distant command post", () => {
    const plan = towerPlan([{ ...POST, ...at(-280) }, crew("Lobby", 0)], {
      buildings: [{ ...TOWER, kind: "efficient" }],
    });
    const { portable } = suggestRepeater(plan, VEHICLE);
    expect(distanceKm(portable.terminals[0], TOWER.entrances[0])).toBeLessThan(0.001);
    expect(portable.terminals[0].inside).toBeUndefined();
    expect(routed(plan, portable)).toContain("Lobby");
  });

  test("offers relay posts on floors where one repeater cannot do", () => {
    const plan = towerPlan(
      [POST, crew("Cellar", -2), crew("Attack", 19, { enclosed: true })],
      {},
      { frequencyMhz: 800 },
    );
    const { outcome, relayPosts } = suggestRepeater(plan, VEHICLE);
    expect([outcome, relayPosts.stillCutOffIds]).toEqual(["partial", []]);
    expect(relayPosts.terminals.length).toBeLessThanOrEqual(3);
    expect(routed(plan, relayPosts)).toEqual(expect.arrayContaining(["Cellar", "Attack"]));
  });

  test("puts nothing in a keep-out area, and no remedy leads into one", () => {
    const out = { ...circle(at(300), 0.12), keepOut: true };
    const plan = planOf([POST, terminal("Far", 560)], { areas: [out] });
    const { repeater } = suggestRepeater(plan, VEHICLE);
    const move = advised(plan).remediesFor("Far")[0].fields;
    for (const place of [repeater.terminals[0], move]) expect(distanceKm(place, out.centre)).toBeGreaterThan(0.12);
    expect(routed(plan, repeater)).toContain("Far");
  });
});

test("with floors, the fast links and routes are those of the plain rule", () => {
  for (let seed = 0; seed < 60; seed++) {
    const plan = randomIndoorIncident(seed);
    const model = modelOver(plan);
    const { routes, commandId } = analyse(plan, model);
    const fast = [commandId, ...[...routes].flatMap(([id, { kind }]) => (kind === "none" ? [] : id))];
    expect(fast.sort()).toEqual(bruteForce(plan, model).routedIds().sort());
  }
});
