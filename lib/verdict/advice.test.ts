import { describe, expect, test } from "vitest";
import { checkEnvironment } from "@/lib/calibration/checks";
import { ENGLISH } from "@/lib/i18n";
import { at, circle, planOf, ridge, SEOUL, talkgroup, terminal } from "@/lib/network/testing/plans";
import { applyRemedy } from "@/lib/siting/changes";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { areaCoverage, calibrate, suggestRepeater } from "@/lib/testing/overGround";
import { describeOrder, describeRemedy, describeTeamRadius } from "@/lib/words/promiseWords";
import { describeFindings, describeHeadline } from "@/lib/words/sentences";
import { advised, checkBetween } from "./testing/incidents";

// Lee and Kim at 800 MHz in dense urban: two handhelds are reliable to 0.25 km, a handheld and a vehicle to 0.35 km.
const named = (name, eastM, fields = {}) => terminal(name, eastM, { name, ...fields });
const POST = named("Post", 0, { role: "command", radioId: "vehicle" });
const ON_FOOT = named("Post", 0, { role: "command" });
const mast = (eastM, fields = {}) => named("Mast", eastM, { role: "repeater", radioId: "vehicle", ...fields });
const findingsOf = ({ evaluation }) => describeFindings(ENGLISH, evaluation).map(({ text }) => text);
const ordersOf = ({ plan, orders }) => orders.map((order) => describeOrder(ENGLISH, plan, order).text);

describe("with two talkgroups", () => {
  const talkgroups = [talkgroup("default", { name: "Police" }), talkgroup("Fire")];
  const both = { ...POST, talkgroupIds: ["default", "Fire"] };
  const plan = planOf([both, mast(400, { talkgroupIds: ["Fire"] })], { talkgroups, areas: [circle(SEOUL, 0.3)] });

  test("each has its own order, and equal orders are one sentence", () => {
    expect(ordersOf(advised(plan))).toEqual([
      "Police: Outdoors, stay within 340 m of Post. Beyond 520 m do not count on contact.",
      "Fire: Outdoors, stay within 340 m of Mast. Beyond 520 m do not count on contact. Calls go through Mast.",
    ]);
    expect(ordersOf(advised({ ...plan, terminals: [both] }))).toEqual([expect.stringMatching(/^Police and Fire: /)]);
  });

  test("an area is judged on the worst, unless it names another", () => {
    // Circles of 300 and 346 m, 400 m apart, have 30 % of the smaller in common.
    const [area] = plan.areas;
    expect(areaCoverage(plan, area)).toMatchObject({
      talkgroupId: "Fire",
      shares: { uncovered: expect.closeTo(0.7, 1) },
    });
    expect(areaCoverage(plan, { ...area, talkgroupId: "default" }).shares.reliable).toBe(1);
  });

  test("a repeater for an area is for its talkgroup, and owns up to the other", () => {
    const wide = { ...plan, terminals: [both], areas: [circle(at(100), 0.4)] };
    const request = { goal: { kind: "area", areaId: "area" }, radioId: "vehicle", heightM: 10 };
    const { outcome, repeater } = suggestRepeater(wide, request);
    expect(repeater).toMatchObject({ areaShares: { after: { uncovered: 0 } }, otherGap: { talkgroupId: "Fire" } });
    expect([outcome, repeater.terminals[0].talkgroupIds]).toEqual(["partial", ["default"]]);
    const named = { ...wide, areas: [{ ...wide.areas[0], talkgroupId: "Fire" }] };
    expect(suggestRepeater(named, request)).toMatchObject({
      outcome: "solved",
      repeater: { terminals: [{ talkgroupIds: ["Fire"] }] },
    });
  });

  test("a repeater serves each on that group's own frequency", () => {
    // Two vehicle sets are reliable to 0.6 km at 800 MHz, and to 0.9 km at 400.
    const bands = [talkgroup("default"), talkgroup("Fire", { frequencyMhz: 400 })];
    const { orders } = advised(planOf([both, mast(750, { talkgroupIds: both.talkgroupIds })], { talkgroups: bands }));
    expect(orders.map(({ centreId, radiusM }) => [centreId, radiusM])).toEqual([
      ["Post", 0],
      ["Mast", 520],
    ]);
  });
});

describe("with a repeater that splits", () => {
  test("a card stops short of where the holder would hear it", () => {
    // A handheld hears a vehicle set to 0.70 km, so from just short of 100 m east of command.
    const { cards, orders } = advised(planOf([ON_FOOT, named("Team", -80), mast(800)]));
    expect(cards).toMatchObject([{ centreId: "Post", radiusM: 90, hindrance: { code: "repeater", id: "Mast" } }]);
    expect(orders[0].radiusM).toBe(90);
  });

  test("where no distance works, none is printed, and the repeater is what to change", () => {
    const told = advised(planOf([POST, named("Team", -100), mast(850)]));
    expect(ordersOf(told)).toEqual([
      expect.stringMatching(/^No distance from Post can be promised\..*Mast.*move that repeater, or switch it off\.$/),
    ]);
    expect(told.cards).toMatchObject([{ kind: "cut-off", radiusM: 0, hindrance: { id: "Mast" } }]);
    expect(findingsOf(told)[0]).toMatch(/Mast splits it off\. Move the repeater, or switch it off\.$/);
    const said = told.remediesFor("Team").map((remedy) => describeRemedy(ENGLISH, told.plan, remedy));
    expect(said).toEqual(
      expect.arrayContaining(["Switch off Mast", expect.stringMatching(/^Move Mast by 610 m toward/)]),
    );
  });

  test("too far is the way to the repeater, not to command", () => {
    const told = advised(planOf([POST, named("Team", -400), mast(300)]));
    expect(findingsOf(told)[0]).toMatch(/ 360 m too far: move Team toward Mast\.$/);
  });

  test("there is no team radius, unless radios can bypass it", () => {
    const plan = planOf([named("A", 0), named("B", 200), mast(300)]);
    expect(describeTeamRadius(ENGLISH, advised(plan))).toMatchObject({
      figure: "None",
      text: expect.stringContaining("Mast"),
    });
    expect(advised({ ...plan, talkgroups: [talkgroup("default", { bypassRepeater: true })] }).teamRadius.radiusM).toBe(
      120,
    );
  });

  test("a radio that is split from a gateway does not reach it", () => {
    const crews = [named("Team", 100), named("Gate", 150, { role: "gateway", radioId: "vehicle" })];
    expect(advised(planOf(crews)).analysis.trunked.get("Gate")).toEqual(["Team"]);
    expect(advised(planOf([...crews, mast(850)])).analysis.trunked.get("Gate")).toEqual([]);
  });
});

test("a relay holds its post, and the crew behind it is measured from there", () => {
  const { cards } = advised(planOf([POST, named("Relay", 300), named("Far", 520)]));
  expect(cards).toMatchObject([
    { id: "Relay", kind: "relay", radiusM: 0, centre: at(300) },
    { id: "Far", centreId: "Relay", radiusM: 240 },
  ]);
});

test("among equal routes, the strongest weakest link wins", () => {
  const plan = planOf([POST, named("Edge", 335), named("Middle", 290), named("Near", 262), named("Far", 500)]);
  // Of 346 and 248 m: Edge is at 97 % to command, Near at 96 % to Far, and Middle at 84 and 85 %.
  expect(advised(plan).analysis.routes.get("Far").via).toEqual(["Middle"]);
});

test("a crew indoors is offered no vehicle set and no mast", () => {
  const told = advised(planOf([POST, named("Inside", 150, { building: "traditional" })]));
  const own = told.remediesFor("Inside").filter(({ terminalId }) => terminalId === "Inside");
  expect(own.map(({ kind, fields }) => fields.radioId ?? kind)).toEqual(["move", "handheld-1.8w"]);
});

test("the indoor order is for the hardest building that a crew stands in", () => {
  const buildingWith = (building) =>
    advised(planOf([POST, named("Team", 20, { building })])).orders[0].indoors.building;
  expect([undefined, "traditional", "efficient"].map(buildingWith)).toEqual([
    "traditional",
    "traditional",
    "efficient",
  ]);
});

describe("field checks", () => {
  const checksAt = (kind, ...metres) => metres.map((m) => checkBetween(SEOUL, at(m), kind));
  const calibrated = (plan) => ({ ...plan, calibrations: [calibrate(plan, plan.settings).calibration] });

  test("failures turn the verdict and cut the order at once, and calibrating on them shortens the range", () => {
    const plan = planOf([ON_FOOT, named("Team", 200)], { checks: checksAt("nothing", 50, 80, 100, 120, 150) });
    const told = advised(plan);
    expect(describeHeadline(ENGLISH, told.evaluation).tone).toBe("bad");
    expect(ordersOf(told)).toEqual(["Outdoors, stay within 20 m of Post. Farther out, a radio check failed."]);
    expect(told.teamRadius.radiusM).toBe(0);
    const far = named("Far", -200);
    expect(advised({ ...plan, terminals: [ON_FOOT, far] }).analysis.routes.get("Far").kind).toBe("direct");
    expect(advised(calibrated({ ...plan, terminals: [ON_FOOT, far] })).analysis.routes.get("Far").kind).toBe("none");
  });

  test("no remedy merely steps out of a failed check's bounds", () => {
    const told = advised(planOf([ON_FOOT, named("Team", 200)], { checks: checksAt("nothing", 150) }));
    const remedies = told.remediesFor("Team");
    // The failure reaches 30 m round its end, so short of it is nearer than 120 m.
    expect(remedies.map(({ kind }) => kind)).toEqual(["move"]);
    expect(remedies[0].move.distanceM).toBeGreaterThanOrEqual(80);
    expect(remedies[0].move.distanceM).toBeLessThanOrEqual(90);
    expect(told.routedIds(applyRemedy(told.plan, remedies[0]).terminals)).toContain("Team");
  });

  test("a remedy may lead to where a later check was clear", () => {
    const checks = [...checksAt("nothing", 150), checkBetween(SEOUL, at(200, 90), "clear")];
    const [{ move }] = advised(planOf([ON_FOOT, named("Team", 200)], { checks })).remediesFor("Team");
    expect(move.distanceM).toBeLessThan(60);
  });

  test("noisy checks lengthen no min range, in a calibration however old", () => {
    const plan = planOf([ON_FOOT], {
      checks: [...checksAt("noisy", 500, 600, 700, 800), ...checksAt("nothing", 5000)],
    });
    expect(calibrated(plan).calibrations[0].offsetDb).toBeLessThan(-15);
    expect(advised(calibrated(plan)).orders).toMatchObject([{ radiusM: 240, limitM: 800 }]);
    expect(advised({ ...calibrated(plan), checks: [] }).orders[0].radiusM).toBe(240);
  });

  test("clear checks lengthen it to the farthest of them, and never as far as a failure", () => {
    const checks = [
      ...checksAt("clear", 300, 350, 405),
      ...checksAt("noisy", 700, 800, 900),
      ...checksAt("nothing", 5000),
    ];
    const plan = calibrated(planOf([ON_FOOT], { checks }));
    expect(advised(plan).orders[0].radiusM).toBe(400);
    const elsewhere = checkBetween(at(0, 9000), at(325, 9000), "broken");
    expect(advised({ ...plan, checks: [...checks, elsewhere] }).orders[0].radiusM).toBe(320);
  });

  test("a check belongs to the environment in which its two ends stand", () => {
    const plan = planOf([0, 500].map((m) => named(`${m}`, m, { environment: "rural" })));
    const environments = [500, 900].map((m) => checkEnvironment(plan, checkBetween(SEOUL, at(m), "clear")));
    expect(environments).toEqual(["rural", "dense-urban"]);
  });

  test("a clear check confirms a link over unknown ground", () => {
    const plan = planOf([ON_FOOT, named("Team", 100)]);
    const toneWith = (checks) =>
      describeHeadline(ENGLISH, advised({ ...plan, checks }, UNKNOWN_GROUND).evaluation).tone;
    expect([[], checksAt("clear", 100), checksAt("noisy", 100), checksAt("clear", 200)].map(toneWith)).toEqual([
      "warning",
      "good",
      "warning",
      "warning",
    ]);
  });
});

describe("over a ridge", () => {
  test("too far is a move that gives a route, not the lack on flat ground", () => {
    const told = advised(planOf([POST, named("Team", 400)]), ridge(200));
    const { remedy } = told.verdict.findings[0];
    expect(remedy.move.distanceM).toBeGreaterThan(150);
    expect(told.routedIds(applyRemedy(told.plan, remedy).terminals)).toContain("Team");
  });

  test("known ground blocks a path even where part of it is unknown", () => {
    const wall = ridge(150);
    const holed = { heightM: (lat, lon) => (lon > at(200).lon && lon < at(250).lon ? NaN : wall.heightM(lat, lon)) };
    expect(advised(planOf([POST, named("Team", 300)]), holed).analysis.routes.get("Team").kind).toBe("none");
  });
});
