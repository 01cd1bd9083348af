import { expect, it } from "vitest";
import { emptyPlan } from "@/lib/plan/defaults";
import { planIn, withStages } from "@/lib/plan/phases";
import { COMMAND, factsOf, named, rowsOf, sectionsOf, sopOf, textOf } from "./testing/sops";

// Lee and Kim: a handheld reaches a vehicle reliably over 340 m, and another handheld over about 250 m.
const [entry, runner, relief] = [
  named("Entry", -200, { function: "Entry control" }),
  named("Runner", 50),
  named("Relief", 90),
];
const crewAt = (eastM) => named("Crew", eastM, { reportsTo: "Entry" });
const whole = withStages({ ...emptyPlan("Fire"), terminals: [COMMAND, entry, crewAt(-300), runner, relief] }, [
  { id: "early", name: "Early", terminals: [COMMAND, entry, crewAt(-300), runner] },
  { id: "late", name: "Late", terminals: [COMMAND, entry, crewAt(200), relief] },
]);
const map = { pngUrl: "data:,late", widthPx: 670, heightPx: 476 };

function phasedSop(options = {}) {
  const [early, late] = whole.phases.map(({ id }) => factsOf(planIn(whole, id)));
  const pages = { facts: late, map, mapNotes: [], drawn: [], diagrams: [] };
  return sopOf(planIn(whole), { phases: [early, { evaluation: late.evaluation, pages }], ...options });
}

it("gives each phase its verdict, and says who joins, moves and leaves", async () => {
  const sop = await phasedSop();
  expect(rowsOf(sop, "Phases")).toEqual([
    ["Phase 1: Early", "3 of 3 reach command.", "It starts with 4 terminals."],
    ["Phase 2: Late", "3 of 3 reach command. 1 cannot reach whom it reports to.", "1 joins. 1 moves. 1 leaves."],
  ]);
  const changes = sop.parts[0][0].blocks.at(-1).rows.map(([name, change]) => textOf(`${name.text}: ${change.text}`));
  expect(changes).toEqual(['"Relief: Joins"', '"Crew: Moves 500 m"', '"Runner: Leaves"']);
});

it("opens a later phase on a page of its own, with its map, and gives it a roster and cards", async () => {
  const sop = await phasedSop();
  const [opening] = sop.parts.find(([{ title }]) => title === "Phase 2: Late");
  expect(opening.blocks.at(-1)).toMatchObject({ kind: "drawing", ...map });
  expect(textOf(opening)).toContain("Crew reports to Entry, and cannot reach them.");
  const cards = sectionsOf(sop).flatMap(({ blocks }) =>
    blocks.flatMap((each) => (each.kind === "cards" ? each.rows.flat() : [])),
  );
  const lead = (name) => cards.find((card) => card.name === name).lead.text;
  expect(cards).toHaveLength(8);
  expect(lead("Crew – Late")).toMatch(/^You report to Entry, and have no contact/);
  expect(lead("Entry – Early")).toBe("Hold your post: others report to you.");
  const titles = sectionsOf(sop).map(({ title }) => title);
  expect(new Set(titles).size).toBe(titles.length);
});

it("prints no other phase where the section is left out, and nothing of phases in a plain plan", async () => {
  expect(textOf((await phasedSop({ sop: { sections: [{ id: "phases", printed: false }] } })).parts)).not.toContain(
    "Late",
  );
  expect(textOf(await sopOf({ ...emptyPlan("Plain"), terminals: [COMMAND, runner] }))).not.toMatch(
    /Phase|diagram|eports to/,
  );
});
