import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { UTM_32_PRJ } from "@/lib/geo/crs/testing/wkt";
import { run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "dmo-terrain-"));
afterAll(() => rmSync(folder, { recursive: true }));
const file = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));

/** Two radios 1.3 km apart in EPSG:25832, and a ridge of 100 m between them. */
const PAIR = file("pair.csv", "name,easting,northing,role\nPost,365260,5621522,command\nCrew,366560,5621522,\n");
const ROW = Array.from({ length: 60 }, (_, column) => 300 + Math.max(0, 100 - 17 * Math.abs(column - 29.5))).join(" ");
const RIDGE = `ncols 60\nnrows 60\nxllcorner 364410\nyllcorner 5620022\ncellsize 50\n${`${ROW}\n`.repeat(60)}`;
const DEGREES = file("degrees.csv", "name,lat,lon,role\nPost,50.73,7.090765,command\nCrew,50.73,7.109235,\n");

async function analyze(...args) {
  const [out, err] = [[], []];
  const shell = { packageDir: folder, out: (text) => void out.push(text), err: (text) => err.push(text) };
  const code = await run(["analyze", ...args, "--frequency", "400", "--environment", "rural", "--json"], shell);
  const report = code ? undefined : JSON.parse(out.join(""));
  return { ...report, route: report?.routes[0].route, err: err.join("\n") };
}

test("--crs places a table and a grid that name no system", async () => {
  const { route, terminals, err } = await analyze(PAIR, "--terrain", file("bare.asc", RIDGE), "--crs", "EPSG:25832");
  expect(route).toBe("none");
  expect(terminals[0].lat).toBeCloseTo(50.73, 3);
  expect(err).toContain("bare.asc: Read in ETRS89 / UTM zone 32N (EPSG:25832).");
  expect(err).toContain("taken as metres. If they are not, give --terrain-unit");
});

test("--crs leaves a table of latitudes and longitudes alone", async () => {
  const { route, terminals } = await analyze(DEGREES, "--terrain", file("bare.asc", RIDGE), "--crs", "25832");
  expect([route, terminals[0].lat]).toEqual(["none", 50.73]);
});

test("without it, or with an unknown one, the refusal says what to give", async () => {
  expect((await analyze(DEGREES, "--terrain", file("bare.asc", RIDGE))).err).toMatch(/bare.asc does not name.*--crs/);
  expect((await analyze(PAIR)).err).toContain("--crs");
  expect((await analyze(DEGREES, "--crs", "EPSG:1234")).err).toContain('"EPSG:1234"');
});

test("the .prj beside a grid is used, and --terrain-unit sets its unit", async () => {
  file("RIDGE.PRJ", UTM_32_PRJ);
  const args = [DEGREES, "--terrain", file("ridge.asc", RIDGE)];
  expect((await analyze(...args)).route).toBe("none");
  expect((await analyze(...args, "--terrain-unit", "cm")).route).toBe("direct");
});

test("--advice gives call-in spots on command's side of the ridge, and names one on the card", async () => {
  const ring = [
    [7.098, 50.727],
    [7.108, 50.727],
    [7.108, 50.733],
    [7.098, 50.733],
    [7.098, 50.727],
  ];
  const feature = (type, coordinates, properties) => ({ type: "Feature", geometry: { type, coordinates }, properties });
  const features = [
    feature("Point", [7.090765, 50.73], { name: "Post", role: "command" }),
    feature("Point", [7.109235, 50.73], { name: "Crew" }),
    feature("Polygon", [ring], { name: "Sector" }),
  ];
  const search = file("search.geojson", JSON.stringify({ type: "FeatureCollection", features }));
  file("RIDGE.PRJ", UTM_32_PRJ);
  const { callIns, cards } = await analyze(search, "--terrain", file("ridge.asc", RIDGE), "--advice");
  expect(callIns.length).toBeGreaterThan(0);
  // The crest runs along 7.1° E.
  for (const { lon, radiusM } of callIns) expect([lon > 7.097 && lon < 7.1005, radiusM >= 20]).toEqual([true, true]);
  const spot = callIns.find(({ number }) => number === cards[0].callIn);
  expect(cards[0].text).toMatch(
    new RegExp(`go to spot ${spot.number}, .* bearing of 2\\d\\d°, at ${spot.lat.toFixed(5)}`),
  );
});
