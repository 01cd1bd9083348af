import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { withMapBuildings } from "@/lib/buildings/testing/towns";
import { at, planOf, rectangle, terminal } from "@/lib/network/testing/plans";
import { run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "dmo-buildings-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return join(folder, name);
}

async function analyze(...args) {
  const [out, err] = [[], []];
  const shell = { packageDir: folder, out: (text) => void out.push(text), err: (text) => err.push(text) };
  const code = await run(["analyze", ...args], shell);
  return { code, out: out.join("\n"), err: err.join("\n") };
}
const json = async (...args) => JSON.parse((await analyze(...args, "--json")).out);

// Rows 30 m deep with 70 m between them. Without them, two handhelds are reliable to 250 m.
const rows = Array.from({ length: 16 }, (_, i) => rectangle(-900, 100 * i - 765, 900, 100 * i - 735));
const town = file("town.geojson", { type: "MultiPolygon", coordinates: rows.map((ring) => [[...ring, ring[0]]]) });
const crews = [terminal("post", 0, { role: "command" }), terminal("street", 280), terminal("yard", 0, at(0, 245))];
const plan = file("plan.dmo.json", planOf(crews));
const statuses = ({ links }) => links.filter(({ a }) => a === "post").map(({ status }) => status);

test("--buildings blocks a path, and lengthens a min range only with --buildings-complete", async () => {
  expect(statuses(await json(plan))).toEqual(["marginal", "reliable"]);
  const cautious = await json(plan, "--buildings", town, "--explain");
  expect(statuses(cautious)).toEqual(["marginal", "marginal"]);
  const openDb = 14 * (Math.exp((-0.75 * 0.3 * 280) / 70) - 1);
  expect(cautious.links[0].terms.at(-1)).toEqual({ id: "map-buildings", db: expect.closeTo(openDb, 0) });
  expect(cautious.notes).toContain("16 buildings around this plan.");
  expect(statuses(await json(plan, "--buildings", town, "--buildings-complete"))).toEqual(["reliable", "marginal"]);
  expect((await json(plan, "--buildings", town, "--environment", "rural")).notes.join()).toContain("shows houses on");
});

test("a plan that has buildings on is unknown without a file", async () => {
  const { out, err } = await analyze(file("on.dmo.json", withMapBuildings(planOf(crews))));
  expect(err).toContain("no --buildings file is given");
  expect(out).toContain("buildings unknown");
  expect(out).not.toMatch(/terrain unknown/i);
});

test.each([
  [["--buildings", join(folder, "none.geojson")], "none.geojson: No such file"],
  [["--buildings", file("points.csv", "lat,lon\n37,127")], "points.csv holds no polygons."],
  [["--buildings", file("cut.pmtiles", "PMTiles\x03")], "cut.pmtiles is damaged"],
  [["--buildings-complete"], "--buildings-complete needs --buildings FILE."],
])("%j is refused in one line", async (args, cause) => {
  const { code, err } = await analyze(plan, ...args);
  expect([code, err.split("\n")]).toEqual([1, [expect.stringContaining(cause)]]);
});
