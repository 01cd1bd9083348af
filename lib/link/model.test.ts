import { describe, expect, test } from "vitest";
import { checkAt, paperLossDb, planWith } from "@/lib/calibration/testing/fieldChecks";
import { footprint } from "@/lib/coverage/footprint";
import { distanceKm, travel } from "@/lib/geo/geometry";
import { CELL } from "@/lib/geo/grid";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import {
  at,
  circle,
  hills,
  mixedPlan,
  planOf,
  seeded,
  strewnPlan,
  terminal,
  vertices,
} from "@/lib/network/testing/plans";
import { withTerminals } from "@/lib/siting/proposal";
import {
  analyse,
  answer,
  areaCoverage,
  calibrate,
  findLinks,
  relayChain,
  remedies,
  suggestRepeater,
} from "@/lib/testing/overGround";
import { LinkModel, TERMS } from "./model";
import { endOf, handheldPartner } from "./stations";

const wave = ({ lat, lon }, turns) => Math.max(0, Math.sin(turns * lat) * Math.sin(turns * Math.PI * lon));
const madeUp = (id, db, bounds) => () => ({
  id,
  effect: (a, b) => ({ db: db(a) + db(b), cautiousDb: db(a) + db(b) }),
  bounds: () => bounds,
});
const FOG = madeUp("fog", (end) => 7 * wave(end, 900), { lossDb: 14, gainDb: 0 });
const DUCT = madeUp("duct", (end) => -4 - 4 * wave(end, 500), { lossDb: 0, gainDb: 16 });

test("a link's terms add up to its loss, which is the paper's on open, level ground", () => {
  const plan = planOf([terminal("a", 0), terminal("b", 200, { extraLossDb: 3 })]);
  const { forward } = new LinkModel(plan).link(...plan.terminals.map((each) => endOf(plan, each)), 800);
  expect(forward).toMatchObject({
    maplDb: 124.5,
    lossDb: expect.closeTo(paperLossDb(0.2) + 3, 2),
    cautiousLossDb: expect.closeTo(paperLossDb(0.2) + 3 + 8, 2),
    terms: [
      { id: "path", db: expect.closeTo(paperLossDb(0.2), 2) },
      { id: "extra", db: 3 },
    ],
  });
});

describe.each([
  ["one that only loses", [FOG], undefined],
  ["one that only gains", [DUCT], undefined],
  ["both, over hills", [FOG, DUCT], hills()],
])("with made-up terms, %s", (_name, makers, ground) => {
  const modelOf = (plan) => new LinkModel(plan, { ground }, [...TERMS, ...makers]);
  const COMMAND = terminal("command", 0, { role: "command" });
  /** The plain rule's route for a handheld at a place, with nobody to relay for it. */
  const plainlyReaches = (plan, place) => {
    const terminals = [...plan.terminals.filter(({ role }) => role), terminal("probe", 0, place)];
    return bruteForce({ ...plan, terminals }, modelOf(plan))
      .routedIds()
      .includes("probe");
  };

  test("links and routes are those of the plain rule, and not those without the terms", () => {
    let changed = 0;
    for (let seed = 0; seed < 25; seed++) {
      const plan = mixedPlan(seed);
      const model = modelOf(plan);
      const ends = plan.terminals.map((each) => endOf(plan, each));
      const plain = ends.flatMap((a, i) =>
        ends.flatMap((b, j) => {
          const flags = i < j && !plan.terminals[i].off && !plan.terminals[j].off && model.link(a, b, 800).flags;
          return flags ? `${i} ${j} ${flags}` : [];
        }),
      );
      const rows = ({ a, b, flags }) => Array.from(flags, (each, i) => `${a[i]} ${b[i]} ${each}`);
      expect(rows(findLinks(plan, model, { ignoreTalkgroups: true }))).toEqual(plain);
      changed += Number(`${rows(findLinks(plan, ground, { ignoreTalkgroups: true }))}` !== `${plain}`);
      const { routes, commandId } = analyse(plan, model);
      const routed = [...routes].filter(([, { kind }]) => kind !== "none").map(([id]) => id);
      expect(new Set(commandId ? [commandId, ...routed] : [])).toEqual(new Set(bruteForce(plan, model).routedIds()));
    }
    expect(changed).toBeGreaterThan(20);
  });

  test("an area's shares are those of random places", () => {
    const plan = planOf([COMMAND, terminal("repeater", 150, { role: "repeater" })]);
    const random = seeded(1);
    const places = Array.from({ length: 2000 }, () => travel(COMMAND, 0.8 * Math.sqrt(random()), 360 * random()));
    const { reliable, repeater } = areaCoverage(plan, circle(COMMAND, 0.8), modelOf(plan)).shares;
    expect(
      Math.abs(reliable + repeater - places.filter((place) => plainlyReaches(plan, place)).length / 2000),
    ).toBeLessThan(0.025);
  });

  test("a footprint's cells are those of the plain rule, and nothing is reached outside it", () => {
    const plan = planOf([COMMAND]);
    plan.settings.environment = "suburban";
    const [model, end, partner] = [modelOf(plan), endOf(plan, COMMAND), handheldPartner(plan)];
    const { box, width, height, cells } = footprint(model, model.from(end, partner, 400));
    const plain = cells.map((_, i) => {
      const lat = box.north - ((Math.floor(i / width) + 0.5) / height) * (box.north - box.south);
      const lon = box.west + (((i % width) + 0.5) / width) * (box.east - box.west);
      return CELL[model.link(end, { ...partner, lat, lon }, 400).status] ?? CELL.uncovered;
    });
    const covered = [...plain.keys()].filter((i) => Math.max(plain[i], cells[i]) > CELL.uncovered);
    expect(covered.filter((i) => plain[i] === cells[i]).length / covered.length).toBeGreaterThan(0.97);
    expect(plain.subarray(0, width).filter((cell) => cell > CELL.uncovered).length).toBeLessThan(3);
  });

  test("a suggested repeater connects as many as the best of a grid", () => {
    const request = { goal: { kind: "terminals" }, radioId: "vehicle", heightM: 2.5 };
    let helped = 0;
    for (let seed = 0; seed < 6; seed++) {
      const plan = strewnPlan(seed, 6, makers.includes(DUCT) ? 2000 : 1000);
      const model = modelOf(plan);
      const routed = (added) =>
        bruteForce(withTerminals(plan, added), model)
          .routedIds()
          .filter((id) => id.match(/^t\d$/)).length;
      const grid = Array.from({ length: 225 }, (_, i) => at(100 * ((i % 15) - 7), 100 * (Math.floor(i / 15) - 7)));
      const best = Math.max(
        ...grid.map((place) => routed([terminal("new", 0, { ...place, radioId: "vehicle", role: "repeater" })])),
      );
      const found = routed(suggestRepeater(plan, request, model).repeater?.terminals ?? []);
      expect(found).toBeGreaterThanOrEqual(best);
      helped += Number(found > routed([]));
    }
    expect(helped).toBeGreaterThan(1);
  });

  test("a relay chain's posts all have a route", () => {
    const plan = planOf([COMMAND], {
      lines: [
        {
          id: "road",
          name: "",
          parts: [
            vertices([
              [0, 0],
              [1500, 300],
            ]),
          ],
        },
      ],
    });
    const { proposal, gaps } = relayChain(plan, { lineId: "road", radioId: "handheld", heightM: 1.5 }, modelOf(plan));
    expect(gaps).toEqual([]);
    expect(bruteForce(withTerminals(plan, proposal.terminals), modelOf(plan)).routedIds()).toHaveLength(
      1 + proposal.terminals.length,
    );
  });

  test("a remedy's move is the shortest that works", () => {
    const plan = planOf([COMMAND, terminal("far", 1200)]);
    const { fields: to } = remedies(plan, "far", "command", modelOf(plan)).find(({ kind }) => kind === "move");
    expect(plainlyReaches(plan, to)).toBe(true);
    expect(plainlyReaches(plan, at(1000 * distanceKm(COMMAND, to) + 10))).toBe(false);
  });

  test("an order holds on its rim", () => {
    const plan = planOf([COMMAND]);
    const promisedKm = answer(plan, modelOf(plan)).orders[0].radiusM / 1000;
    expect(promisedKm).toBeGreaterThan(0.05);
    for (let deg = 0; deg < 360; deg += 5) expect(plainlyReaches(plan, travel(COMMAND, promisedKm, deg))).toBe(true);
  });

  test("a calibration fits what the terms leave", () => {
    const checks = [0.1, 0.15, 0.2, 0.25, 0.3].map((km) => {
      const { from, to } = checkAt(km, 0);
      const plan = planWith([]);
      return checkAt(km, modelOf(plan).link(endOf(plan, from), endOf(plan, to), 800).forward.lossDb + 3);
    });
    const plan = planWith(checks);
    expect(calibrate(plan, plan.settings, modelOf(plan)).calibration.offsetDb).toBeCloseTo(3, 3);
  });
});
