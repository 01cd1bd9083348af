import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { UTM_32_PRJ } from "@/lib/geo/crs/testing/wkt";
import { TerrainError } from "../failure";
import { openTerrainFile } from "../files";
import { heightAt } from "../testing/fixtures";

// GDAL puts 50.73° N 7.1° E at these coordinates of EPSG:25832. They are those of column 1, row 1, where the height is 311.5.
const [X, Y] = [365910.3, 5621522.1];
const PLACE = [50.73, 7.1];
const ROWS = [0, 1, 2].map((row) => [0, 1, 2, 3].map((column) => 300.5 + column + 10 * row));
const BODY = ROWS.map((row) => row.join(" ")).join("\n");
const ASC = `ncols 4\nnrows 3\nxllcorner ${X - 75}\nyllcorner ${Y - 75}\ncellsize 50\nNODATA_value -1\n${BODY}\n`;
const POINTS = ROWS.flatMap((values, row) => values.map((z, column) => [X + 50 * (column - 1), Y + 50 * (1 - row), z]));
const list = (points, between = " ") => `${points.map((point) => point.join(between)).join("\n")}\n`;
const XYZ = list(POINTS);
const NORTHING_FIRST = POINTS.map(([x, y, z]) => [y, x, z]);

const open = (text, choices = { crs: "EPSG:25832" }) => openTerrainFile(new Blob([text]), "grid", undefined, choices);
const heightIn = async (...args) => heightAt([await open(...args)], ...PLACE);
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

test.each(
  Object.entries({
    "an ASCII grid": ASC,
    "one placed by its centres": ASC.replace(/xllcorner.*\nyllcorner.*/, `XLLCENTER ${X - 50}\nYLLCENTER ${Y - 50}`),
    "one with dx and dy": ASC.replace("cellsize 50", "dx 50\ndy 50"),
    "one on a single line": ASC.replaceAll("\n", "\t"),
    "one with decimal commas and Windows' line ends": ASC.replaceAll(".", ",").replaceAll("\n", "\r\n"),
    "one in UTF-16": Buffer.from(`\ufeff${ASC}`, "utf16le"),
    "a list of points": XYZ,
    "one by columns, from the south": list(POINTS.toSorted(([x, y], [otherX, otherY]) => x - otherX || y - otherY)),
    "one that lacks a corner": list(POINTS.slice(0, -1)),
    "one with a title and commas": `\ufeffSurvey 2024\n\nX,Y,Z\n${list(POINTS, ",")}`,
    "one with semicolons and decimal commas": list(POINTS, ";").replaceAll(".", ","),
    "one with spaces and decimal commas": XYZ.replaceAll(".", ","),
    "one whose header puts the northing first": `Northing\tEasting\tHeight\n${list(NORTHING_FIRST, "\t")}`,
    "one with numbered rows": `id,x,y,z\n${list(
      POINTS.map((point, at) => [at, ...point]),
      ",",
    )}`,
    "one with units in a comment": `# Y (m) X (m) Z (m)\n${list(NORTHING_FIRST)}`,
    "a gzipped one": gzipSync(XYZ),
  }),
)("%s gives its height at GDAL's place", async (_name, text) => {
  expect(await heightIn(text)).toBeCloseTo(311.5, 1);
});

test("a grid longer than one piece of text is read whole", async () => {
  const rows = Array.from({ length: 300 }, (_, row) =>
    Array(300)
      .fill(`${100 + row}.25`)
      .join(" "),
  );
  const text = `ncols 300\r\nnrows 300\r\nxllcenter ${X - 50}\r\nyllcenter ${Y - 50}\r\ncellsize 50\r\n${rows.join("\r\n")}`;
  expect(await heightIn(text)).toBeCloseTo(398.25, 1);
});

test("degrees that were rounded still make a grid", async () => {
  const degrees = (first, step) => (first + step / 3600).toFixed(6);
  const points = Array.from({ length: 2000 }, (_, at) => [
    degrees(7, at % 1000),
    degrees(50, at < 1000 ? 0 : 1),
    1 + (at % 1000),
  ]);
  expect(await heightAt([await open(list(points), { crs: "4326" })], 50.0001, 7.25)).toBeCloseTo(901, 1);
});

test.each([
  ASC.replace("311.5", "-1"),
  ASC.replace("311.5", "nan"),
  XYZ.replace("311.5", "-9999"),
  list(POINTS, ",").replace("311.5", ""),
  list(POINTS.filter(([, , z]) => z !== 311.5)),
])("void %# is unknown", async (text) => expect(await heightIn(text)).toBeNaN());

describe("what a grid leaves unsaid", () => {
  test("with no system it is refused, with its numbers for the chooser", async () => {
    const { failure } = await open(XYZ, {}).catch((error) => error);
    expect(failure).toMatchObject({ code: "crs", crs: undefined, eitherOrder: true });
    for (const [x, y] of failure.points) expect(Math.hypot(x - X, y - Y)).toBeLessThan(200);
  });

  test("a .prj goes before the user's choice, beside the grid or in its zip", async () => {
    const zip = zipOf({ "a/Grid.asc": ASC, "a/GRID.PRJ": UTM_32_PRJ, "a/other.prj": "?" });
    expect(await heightIn(ASC, { prj: new Blob([UTM_32_PRJ]), crs: "27700" })).toBeCloseTo(311.5, 1);
    expect(await heightIn(zip, { crs: "27700" })).toBeCloseTo(311.5, 1);
    expect((await open(zip, {})).notes).toEqual([{ code: "unit", unit: "m" }]);
  });

  test("a .prj that cannot be read is named", async () => {
    await expect(open(ASC, { prj: new Blob(["Projection  LOCAL"]) })).rejects.toMatchObject({
      failure: { code: "crs", crs: "Projection LOCAL", eitherOrder: false },
    });
  });

  test("the user may put the northing first, and choose feet", async () => {
    const source = await open(list(NORTHING_FIRST), { crs: "25832", swapped: true, unit: "ft" });
    expect(await heightAt([source], ...PLACE)).toBeCloseTo(94.95, 1);
    expect(source.notes).toEqual([
      { code: "chosen-crs", crs: "ETRS89 / UTM zone 32N (EPSG:25832)" },
      { code: "unit", unit: "ft" },
    ]);
  });

  test("a header's unit goes before the user's", async () => {
    expect(await heightIn(`x,y,Elevation (ft)\n${list(POINTS, ",")}`, { crs: "25832", unit: "m" })).toBeCloseTo(
      94.95,
      1,
    );
  });
});

test.each([
  [ASC.replace("cellsize 50\n", ""), { code: "grid-header", field: "cellsize" }],
  [ASC.replace("nrows 3", "nrows 2.5"), { code: "grid-header", field: "nrows" }],
  [ASC.replace(" 311.5", ""), { code: "grid-count", expected: 12, found: 11 }],
  [`${ASC} 7`, { code: "grid-count", expected: 12, found: 13 }],
  [ASC.replace("311.5", "3l1"), { code: "grid-value", line: 8, value: "3l1" }],
  [ASC.replace("311.5", "1,311"), { code: "grid-value", line: 8, value: "1,311" }],
  [XYZ.replace("311.5", "1 311.5"), { code: "grid-value", line: 6 }],
  [XYZ.replace("300.5", "3OO"), { code: "grid-value", line: 1, value: "3OO" }],
  ["x;y;z\n365.910,3;5.621.522,1;311,5", { code: "grid-value", line: 2, value: "365.910,3" }],
  [`${XYZ}${X} ${Y} 5\n`, { code: "not-a-grid" }],
  [`${XYZ}${X + 17} ${Y + 3} 5\n`, { code: "not-a-grid" }],
  [list(POINTS.slice(0, 4)), { code: "not-a-grid" }],
  [list(POINTS.map((point, at) => [at, ...point])), { code: "unknown-format" }],
])("fault %# is refused by its cause", async (text, failure) => {
  await expect(open(text)).rejects.toMatchObject({ failure });
});

describe("limits", () => {
  test("a header that promises too many heights is refused", async () => {
    await expect(open(ASC.replace("ncols 4", "ncols 4000000000"))).rejects.toMatchObject({
      failure: { code: "grid-samples", limit: 16_000_000 },
    });
  });

  test("a long file is refused by its start alone", async () => {
    let bytesRead = 0;
    const slice = (start, end) => ((bytesRead += end - start), new Blob([XYZ]).slice(start, end));
    await expect(openTerrainFile({ size: 51 * 2 ** 20, slice }, "long.xyz")).rejects.toMatchObject({
      failure: { code: "grid-too-large", limitMb: 50 },
    });
    expect(bytesRead).toBeLessThan(2 ** 20);
  });

  test("a zip is refused by the sizes in its directory", async () => {
    const zip = Buffer.from(zipOf(Object.fromEntries([..."abcde"].map((name) => [`${name}.asc`, ASC]))));
    for (let at = 0; (at = zip.indexOf("PK\x01\x02", at + 1)) > 0;) zip.writeUInt32LE(45 * 2 ** 20, at + 24);
    await expect(open(zip)).rejects.toMatchObject({ failure: { code: "grid-too-large", limitMb: 200 } });
  });

  test("gzip stops unpacking at the limit", async () => {
    await expect(open(gzipSync(Buffer.alloc(51 * 2 ** 20, XYZ), { level: 1 }))).rejects.toMatchObject({
      failure: { code: "grid-too-large", limitMb: 50 },
    });
  });
});

test.each([
  ["An ASCII grid", ASC],
  ["A list of points", XYZ],
])("%s with characters changed is refused by a cause, or gives possible heights", async (_name, original) => {
  const change = fc.tuple(fc.noBias(fc.nat(original.length - 1)), fc.constantFrom("", ..."0159-.,; \n\0ex"));
  const survives = async (changes) => {
    const characters = [...original];
    for (const [at, character] of changes) characters[at] = character;
    const source = await open(characters.join("")).catch((error) => error);
    if (source instanceof TerrainError) return void expect(source.failure.code).not.toBe("damaged");
    const heightM = await heightAt([source], ...PLACE);
    expect(heightM < 0 || heightM > 9000).toBe(false);
  };
  await fc.assert(fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), survives), { numRuns: 300 });
});
