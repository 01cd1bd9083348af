import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { emptyPlan } from "@/lib/plan/defaults";
import { stagesOf } from "@/lib/plan/phases";
import { exportPlan } from "../exportPlan";
import { readImport } from "../importFile";
import { addImported } from "../merge";
import { updateFromTable } from "./updateFromTable";

const TOWER = readFileSync(new URL("../fixtures/high-rise-phases.csv", import.meta.url), "utf8");
const read = (content, name = "table.csv") =>
  readImport({ name, size: content.length, bytes: async () => Buffer.from(content) });
const opened = async (content, name?) => addImported(emptyPlan(""), await read(content, name));
const exported = (id, plan, phaseId?) =>
  exportPlan(id, { plan, phaseId, wording: ENGLISH, model: new LinkModel(plan) });
const rows = (...lines) => ["name,lat,lon,reports_to,phase", ...lines].join("\n");
const told = (plan) =>
  (plan.phases ? stagesOf(plan) : [{ name: "", terminals: plan.terminals }]).map(({ name, terminals }) => [
    name,
    terminals
      .map((each) => {
        const superior = plan.terminals.find(({ id }) => id === each.reportsTo);
        return [each.name, each.lat, each.floor, each.function, superior?.name].filter((part) => part).join("/");
      })
      .sort(),
  ]);

it("rows with one name in different phases are one terminal, and an empty phase is all of them", async () => {
  const { plan, notes } = await opened(rows("A,50.1,7,,", "B,50.2,7,a,Early", "B,50.3,7,,Late", "C,50.4,7,B,late"));
  expect([plan.terminals.length, notes]).toEqual([3, []]);
  expect(told(plan)).toEqual([
    ["Early", ["A/50.1", "B/50.2/A"]],
    ["Late", ["A/50.1", "B/50.3/A", "C/50.4/B"]],
  ]);
});

it.each([
  [["A,50.1,7,Nobody,"], { code: "unknown-superiors", names: ["A → Nobody"] }],
  [["A,50.1,7,B,", "B,50.2,7,,", "B,50.3,7,,"], { code: "unknown-superiors", names: ["A → B"] }],
  [["A,50.1,7,B,", "B,50.2,7,A,"], { code: "reporting-circles", names: ["A"] }],
  [["A,50.1,7,B,1", "A,50.1,7,C,2", "B,50.2,7,,", "C,50.3,7,,"], { code: "phase-rows-differ", names: ["A"] }],
])("says what it could not take from %j", async (lines, note) => {
  expect((await opened(rows(...lines))).notes).toEqual([note]);
});

it("refuses a thirteenth phase", async () => {
  const table = rows(...Array.from({ length: 13 }, (_, i) => `A,50.1,7,,Day ${i}`));
  await expect(opened(table)).rejects.toMatchObject({ failure: { code: "too-many-phases", count: 13, limit: 12 } });
});

it("the table of terminals and an added plan carry every phase, and a map file the one asked for", async () => {
  const { plan } = await opened(TOWER);
  expect(told(plan).map(([name, { length }]) => [name, length])).toEqual([
    ["First attendance", 8],
    ["Make-up", 13],
  ]);
  expect(told((await opened(await exported("terminals-csv", plan))).plan)).toEqual(told(plan));
  expect(told(addImported(emptyPlan(""), { kind: "plan", plan }).plan)).toEqual(told(plan));
  for (const id of ["geojson", "kml", "gpx"])
    expect(told((await opened(await exported(id, plan, plan.phases[1].id), `map.${id}`)).plan)).toEqual([
      told(plan)[1],
    ]);
});

it("a plan with neither gets none of the new columns", async () => {
  const { plan } = await opened("name,lat,lon\nA,50.1,7");
  expect(Buffer.from(await exported("terminals-csv", plan)).toString()).not.toMatch(/function|reports_to|phase/);
});

it("its own table changes nothing, and an edited row changes its phase alone", async () => {
  const { plan } = await opened(rows("A,50.1,7,,", "B,50.2,7,A,Early", "B,50.3,7,A,Late"));
  const same = updateFromTable(plan, await read(await exported("terminals-csv", plan)), true);
  expect(same).toMatchObject({ plan, moved: [], changed: [], added: [], unlisted: [] });
  expect(told(updateFromTable(plan, await read(rows("B,50.5,7,A,Late", "C,50.6,7,B,Late")), false).plan)).toEqual([
    ["Early", ["A/50.1", "B/50.2/A"]],
    ["Late", ["A/50.1", "B/50.5/A", "C/50.6/B"]],
  ]);
});
