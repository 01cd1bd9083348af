import { describe, expect, test } from "vitest";
import { towns, withMapBuildings } from "@/lib/buildings/testing/towns";
import { bearingDeg, distanceKm, travel } from "@/lib/geo/geometry";
import { LinkModel, TERMS } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import { everyPair, findLinks } from "@/lib/network/linkSet";
import { hills, seeded } from "@/lib/network/testing/plans";
import { newTerminal } from "@/lib/plan/defaults";
import { applyRemedy } from "@/lib/siting/changes";
import {
  advised,
  placeIn,
  placeInside,
  randomCalibratedIncident,
  randomIncident,
  randomIndoorIncident,
  withRandomSuperiors,
} from "./testing/incidents";

const byId = (plan, wanted) => plan.terminals.find(({ id }) => id === wanted);
const ring = (centre, radiusM, count) =>
  Array.from({ length: count }, (_, i) => travel(centre, radiusM / 1000, (360 * i) / count));
const inTown = (seed) => withMapBuildings(randomIncident(seed), seed % 4 > 0);
const LOW_HILLS = hills();
/** Its hills are high enough to earn a gain. */
const HILL_TOWN = { ground: { heightM: (lat, lon) => 2.5 * LOW_HILLS.heightM(lat, lon) }, buildings: await towns(3) };
const withEveryTerm = (seed) => randomCalibratedIncident(seed, HILL_TOWN);
const SCALE = Number(process.env.PROMISE_SCALE ?? 1);

describe.each([
  ["on level ground", undefined, 60 * SCALE, 0, 3],
  ["over hills", hills(), 24 * SCALE, 0.005, Infinity],
  ["over hills with voids", hills(true), 8 * SCALE, 0.005, Infinity],
  ["with buildings and floors", undefined, 30 * SCALE, 0.005, Infinity, randomIndoorIncident],
  ["among a map's buildings", undefined, 12 * SCALE, 0.005, Infinity, inTown, HILL_TOWN.buildings],
  ["in a hill town whose map ends early", hills(), 6 * SCALE, 0.005, Infinity, inTown, await towns(0.2)],
  ["with every term", HILL_TOWN.ground, 3 * SCALE, 0.005, Infinity, withEveryTerm, HILL_TOWN.buildings],
])("%s", (_name, ground, count, mostFailing, rimEvery, incident = randomIncident, buildings = undefined) => {
  const adviceOn = (plan) => advised(plan, new LinkModel(plan, { ground, buildings }));
  let made;
  const incidents = () => (made ??= Array.from({ length: count }, (_, seed) => adviceOn(incident(seed))));

  let commanded;
  const withSuperiors = () =>
    (commanded ??= Array.from({ length: count / 2 }, (_, seed) => adviceOn(withRandomSuperiors(incident(seed), seed))));
  const movedByCards = (plan, cards, random) =>
    plan.terminals.map((terminal) => {
      const card = cards.find(({ id }) => id === terminal.id);
      return card
        ? { ...terminal, ...card.change?.fields, ...placeIn(card.centre, card.radiusM, random, rimEvery) }
        : terminal;
    });

  test("a handheld anywhere within an order has a direct or repeater route", () => {
    const random = seeded(1);
    let [spots, failed] = [0, 0];
    for (const { plan, orders, handheldReaches } of incidents()) {
      expect(orders.flatMap(({ talkgroupIds }) => talkgroupIds).sort()).toEqual(
        plan.terminals[0].talkgroupIds.toSorted(),
      );
      for (const { centreId, radiusM, indoors, talkgroupIds } of orders) {
        for (const [m, building] of [
          [radiusM, "outdoors"],
          [indoors.radiusM, indoors.building],
        ]) {
          for (let i = 0; m && i < 60; i++, spots++) {
            const place = placeIn(byId(plan, centreId), m, random, rimEvery);
            if (!handheldReaches(place, talkgroupIds[i % talkgroupIds.length], { building })) failed++;
          }
        }
      }
    }
    expect(spots).toBeGreaterThan(40 * count);
    expect(failed / spots).toBeLessThanOrEqual(mostFailing);
  });

  test("with every card holder moved at once, everyone keeps their route, and the cut-off gain one", () => {
    const random = seeded(2);
    let [spots, failed] = [0, 0];
    for (const { plan, cards, routedIds } of incidents()) {
      const before = routedIds(plan.terminals);
      for (const { id, centre, radiusM } of cards.filter(({ kind }) => kind !== "cut-off")) {
        expect(1000 * distanceKm(centre, byId(plan, id))).toBeLessThanOrEqual(radiusM + 1e-6);
      }
      const owed = [...before, ...cards.filter(({ move, change }) => move || change).map(({ id }) => id)];
      for (let round = 0; round < 20; round++) {
        const after = routedIds(movedByCards(plan, cards, random));
        spots += owed.length - 1;
        failed += owed.filter((id) => !after.includes(id)).length;
      }
    }
    expect(spots).toBeGreaterThan(40 * count);
    expect(failed / spots).toBeLessThanOrEqual(mostFailing);
  });

  test("each remedy gives its crew a route and costs nobody theirs, and a move is the one that is said", () => {
    const kinds = new Set();
    for (const { plan, remediesFor, routedIds, verdict } of incidents()) {
      const before = routedIds(plan.terminals);
      for (const crew of plan.terminals) {
        const remedies = remediesFor(crew.id);
        for (const remedy of remedies) {
          kinds.add(remedy.kind);
          const after = routedIds(applyRemedy(plan, remedy).terminals);
          const owed = [crew.id, ...before].filter((id) => !(remedy.fields.off && id === remedy.terminalId));
          expect(after).toEqual(expect.arrayContaining(owed));
          if (remedy.kind !== "move") continue;
          const [from, { towardId, distanceM, bearingDeg: saidDeg }] = [byId(plan, remedy.terminalId), remedy.move];
          const deg = towardId ? bearingDeg(from, byId(plan, towardId)) : saidDeg;
          expect(distanceKm(travel(from, distanceM / 1000, deg), remedy.fields)).toBeLessThan(1e-9);
        }
        const tooFar = verdict.findings.find(({ remedy }) => remedy?.terminalId === crew.id)?.remedy;
        if (tooFar) expect(tooFar).toEqual(remedies[0]);
      }
    }
    expect([...kinds]).toEqual(expect.arrayContaining(["move", "raise", "radio"]));
  });

  test("a report is a finding exactly where the plain rule gives it no leg", () => {
    for (const { plan, verdict, reportingIds } of withSuperiors()) {
      const held = reportingIds(plan.terminals);
      const failing = plan.terminals.filter(
        ({ id, reportsTo, off, role }) => reportsTo && !off && role !== "repeater" && !held.includes(id),
      );
      const found = verdict.findings.filter(
        ({ code, fault }) => code === "report" && fault !== "marginal" && fault !== "unproven",
      );
      expect(found.map(({ id }) => id)).toEqual(failing.map(({ id }) => id));
    }
  });

  test("with every holder moved at once, each card that names a superior reaches them, and routes stay", () => {
    const random = seeded(3);
    let [spots, failed] = [0, 0];
    for (const { plan, cards, routedIds, reportingIds } of withSuperiors()) {
      const told = cards.filter(({ report }) => report?.holds).map(({ id }) => id);
      expect(told).toEqual(expect.arrayContaining(reportingIds(plan.terminals)));
      const owed = [
        ...routedIds(plan.terminals),
        ...cards.filter((each) => each.move || each.change).map(({ id }) => id),
      ];
      for (let round = 0; round < 20; round++) {
        const moved = movedByCards(plan, cards, random);
        const [reporting, routed] = [reportingIds(moved), routedIds(moved)];
        spots += told.length + owed.length - 1;
        failed +=
          told.filter((id) => !reporting.includes(id)).length + owed.filter((id) => !routed.includes(id)).length;
      }
    }
    expect(spots).toBeGreaterThan(20 * count);
    expect(failed / spots).toBeLessThanOrEqual(mostFailing);
  });

  test("each remedy for a report mends it, and no remedy costs anyone a route or a report", () => {
    let mended = 0;
    for (const { plan, analysis, verdict, remediesFor, remediesOfReport, routedIds, reportingIds } of withSuperiors()) {
      const [routed, reporting] = [routedIds(plan.terminals), reportingIds(plan.terminals)];
      const follow = (remedy, gained) => {
        const { terminals } = applyRemedy(plan, remedy);
        const stillOn = routed.filter((id) => !(remedy.fields.off && id === remedy.terminalId));
        expect(routedIds(terminals)).toEqual(expect.arrayContaining(stillOn));
        expect(reportingIds(terminals)).toEqual(expect.arrayContaining([...reporting, ...gained]));
      };
      for (const { id } of plan.terminals) for (const remedy of remediesFor(id)) follow(remedy, []);
      for (const report of analysis.reports) {
        const said = verdict.findings.find(({ code, id }) => code === "report" && id === report.id)?.remedy;
        for (const remedy of [...remediesOfReport(report), ...(said ? [said] : [])]) {
          follow(remedy, [report.id]);
          mended++;
        }
      }
    }
    expect(mended).toBeGreaterThan(count / 2);
  });
});

test("with every term, each one counts on some link, and the fast paths find the links that the plain rule does", () => {
  const [counted, gained] = [new Set(), new Set()];
  for (let seed = 0; seed < 6 * SCALE; seed++) {
    const plan = withEveryTerm(seed);
    const random = seeded(seed);
    const [model, plain] = [0, 1].map(() => new LinkModel(plan, HILL_TOWN));
    expect(model.terms).toHaveLength(TERMS.length);
    const more = Array.from({ length: 40 }, (_, i) =>
      newTerminal({ id: `more ${i}`, ...placeIn(plan.terminals[0], 30 * i, random) }),
    );
    plan.terminals.push(...more);
    const ends = plan.terminals.map((each) => endOf(plan, each));
    const { frequencyMhz } = plan.settings;
    const pairs = everyPair(plan, model);
    const links = Array.from(pairs.a, (a, i) => plain.link(ends[a], ends[pairs.b[i]], frequencyMhz));
    const flags = links.map((link) => link.flags);
    expect([...findLinks(plan, model, { ignoreTalkgroups: true }).flags]).toEqual(flags.filter(Boolean));
    expect(
      Array.from(pairs.a, (a, i) => model.from(ends[a], ends[pairs.b[i]], frequencyMhz).flagsAt(ends[pairs.b[i]])),
    ).toEqual(flags);
    for (const { forward, gainIds } of links) {
      for (const { id, db } of forward.terms) if (db) counted.add(id);
      for (const id of gainIds) gained.add(id);
    }
  }
  expect([...counted]).toEqual(
    expect.arrayContaining(["floors", "terrain", "hilltop", "map-buildings", "place", "check"]),
  );
  expect([...gained]).toEqual(expect.arrayContaining(["hilltop", "map-buildings", "place"]));
});

test("a handheld anywhere on a floor that an order names has a route, in a stairwell too, and by a window where it says so", () => {
  const random = seeded(4);
  const tried = { everywhere: 0, windows: 0 };
  let failed = 0;
  for (let seed = 0; seed < 20 * SCALE; seed++) {
    const { plan, floorOrders, handheldReaches } = advised(randomIndoorIncident(seed));
    for (const { buildingId: inside, talkgroupIds, floors } of floorOrders) {
      for (const { floor, contact } of floors.filter((each) => each.contact in tried)) {
        const room = contact === "windows" ? { depthM: 4 } : { enclosed: true };
        for (let i = 0; i < 5; i++, tried[contact]++) {
          const place = placeInside(
            plan.buildings.find(({ id }) => id === inside),
            random,
          );
          if (!handheldReaches(place, talkgroupIds[i % talkgroupIds.length], { inside, floor, ...room })) failed++;
        }
      }
    }
  }
  expect(Math.min(tried.everywhere, tried.windows)).toBeGreaterThan(100);
  expect(failed / (tried.everywhere + tried.windows)).toBeLessThanOrEqual(0.005);
});

describe("on level ground, promises are not timid", () => {
  const seeds = Array.from({ length: 30 * SCALE }, (_, seed) => seed);

  test("no circle 10 m wider holds, round command or any repeater", () => {
    for (const seed of seeds) {
      const { plan, orders, handheldReaches } = advised(randomIncident(seed));
      for (const { radiusM, talkgroupIds } of orders) {
        const serving = plan.terminals.filter((each) => !each.off && each.talkgroupIds.includes(talkgroupIds[0]));
        for (const centre of serving.filter(({ role }) => role === "command" || role === "repeater")) {
          const radiiM = Array.from({ length: radiusM / 10 + 2 }, (_, i) => radiusM + 10.5 - 10 * i);
          const fails = radiiM.some((m) =>
            ring(centre, m, 1440).some((place) => !handheldReaches(place, talkgroupIds[0])),
          );
          expect(fails, `seed ${seed}`).toBe(true);
        }
      }
    }
  });

  test("no move 10 m shorter gives a route", () => {
    let moves = 0;
    for (const seed of seeds) {
      const { plan, remediesFor, routedIds, analysis } = advised(randomIncident(seed));
      if (plan.checks.length) continue;
      for (const crew of plan.terminals.filter(
        ({ id, role }) => role !== "repeater" && analysis.routes.get(id)?.kind === "none",
      )) {
        const distanceM = remediesFor(crew.id).find(({ kind, terminalId }) => kind === "move" && terminalId === crew.id)
          ?.move.distanceM;
        const radiiM = distanceM ? [1, 0.7, 0.4].map((share) => share * Math.max(0, distanceM - 10)) : [100, 300, 600];
        const others = plan.terminals.filter((each) => each !== crew);
        const works = (place) => routedIds([...others, { ...crew, ...place }]).includes(crew.id);
        expect(
          radiiM.some((m) => ring(crew, m, 60).some(works)),
          `seed ${seed}`,
        ).toBe(false);
        moves += Number(distanceM > 0);
      }
    }
    expect(moves).toBeGreaterThan(20);
  });
});
