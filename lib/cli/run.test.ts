import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { fullPlan } from "@/lib/formats/testing/files";
import { travel } from "@/lib/geo/geometry";
import { run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "dmo-cli-"));
const stop = new AbortController();
afterAll(() => {
  stop.abort();
  rmSync(folder, { recursive: true });
});

function file(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

async function cli(args, packageDir = folder) {
  const [out, err] = [[], []];
  const code = await run(args, {
    packageDir,
    signal: stop.signal,
    out: (text) => void out.push(text),
    err: (text) => err.push(text),
  });
  return { code, out: out.join("\n"), err: err.join("\n") };
}

const json = async (...args) => JSON.parse((await cli([...args, "--json"])).out);

/** Rows of `[name, km east of 42.5° N 1.5° E, the other cells]`. */
function table(name, headers, ...rows) {
  const line = ([label, km, rest = ""]) => {
    const { lat, lon } = travel({ lat: 42.5, lon: 1.5 }, km, 90);
    return `${label},${lat},${lon},${rest}`;
  };
  return file(name, [`name,lat,lon,${headers}`, ...rows.map(line)].join("\n"));
}

const pair = table("pair.csv", "role", ["Post", 0, "command"], ["Team", 0.24]);

it("prints its help and its version", async () => {
  file("package.json", '{"version":"9.8.7"}');
  expect(await cli(["--version"])).toEqual({ code: 0, out: "9.8.7", err: "" });
  expect((await cli(["analyze", "--help"])).out).toContain("dmo-planner convert IN OUT");
});

it.each([
  [["fly"], 'Unknown command "fly"'],
  [["range", "--frequency", "2400"], "--frequency must be a number from 150 to 1500"],
  [["range", "--frequency", "0x320"], "--frequency must be a number"],
  [["range", "--from-height", "-3"], "--from-height must be a number from 1 to 200"],
  [["range", "--environment", "moon"], "one of dense-urban, urban, suburban, rural"],
  [["range", "--frequncy", "400"], "no option --frequncy"],
  [["range", "--margin", "--json"], "--margin needs a value"],
  [["range", "--to", "vehicle", "--to", "handheld"], "--to is given twice"],
  [["range", "400"], 'Unexpected argument "400"'],
  [["range", "--model", "p1411", "--environment", "rural"], "no figure for rural"],
  [["serve", "--port", "80.5"], "whole number"],
  [["analyze"], "Usage: dmo-planner analyze FILE"],
  [["analyze", join(folder, "none.csv")], "No such file"],
  [["analyze", folder], "is a folder"],
  [["analyze", file("streets.csv", "name,address\nA,Main St")], "No columns with a position"],
  [["analyze", file("metres.csv", "x,y\n324500,4150500")], "projected metres"],
  [["analyze", file("swapped.csv", "lat,lon\n127.1,37.5")], "--swap-lat-lon"],
  [["analyze", file("new.dmo.json", '{"format":"dmo-planner","version":3}')], "newer version"],
  [["analyze", pair, "--terrain", pair], "not a terrain file"],
  [["analyze", pair, "--terrain", join(folder, "none.tif")], "No such file"],
  [["convert", pair, join(folder, "a.shp")], "must end in .dmo.json"],
  [["convert", pair, pair], "same file"],
  [["convert", pair, join(folder, "none", "a.kml")], "No such file or folder"],
])("refuses bad input with one line (%#)", async (args, cause) => {
  const { code, out, err } = await cli(args);
  expect([code, out, err.split("\n").length]).toEqual([1, "", 1]);
  expect(err).toContain(cause);
});

describe("range", () => {
  it("gives the paper's range of two handhelds, and the model's warnings as notes", async () => {
    const { out, err } = await cli(["range", "--frequency", "800", "--environment", "dense-urban"]);
    expect(out).toMatch(/Two-way +0\.25 +0\.38/);
    expect(err).toContain("Note: The model was fitted");
  });

  it("gives each direction, unrounded", async () => {
    const result = await json("range", "--from", "handheld", "--to", "vehicle", "--margin", "0");
    // 30 - 4 + 2 - 2 + 103, and 35 - 2 + 2 - 4 - 0.5 + 103.
    expect([result.forward.maplDb, result.reverse.maplDb]).toEqual([129, 133.5]);
    expect([result.minKm, result.maxKm]).toEqual([result.forward.maxKm, result.forward.maxKm]);
  });
});

describe("analyze", () => {
  it("gives links whatever the talkgroup, and routes within it", async () => {
    const path = table(
      "line.csv",
      "role,talkgroup",
      ["A", 0, "command,"],
      ["B", 0.24, ","],
      ["B", 0.48, ","],
      ["D", -0.3, ",Police"],
    );
    const result = await json("analyze", path);
    expect(result.terminals.map(({ id, name, type }) => [id, name, type].join())).toEqual([
      "t1,A,handheld",
      "t2,B,handheld",
      "t3,B,handheld",
      "t4,D,handheld",
    ]);
    expect(result.links).toMatchObject([
      { a: "t1", b: "t2", status: "reliable", distanceKm: expect.closeTo(0.24, 6), terrainUnknown: false },
      { a: "t1", b: "t4", status: "marginal" },
      { a: "t2", b: "t3", status: "reliable" },
    ]);
    expect(result.routes).toMatchObject([
      { id: "t2", route: "direct", via: [] },
      { id: "t3", route: "voice-relay", via: ["t2"] },
      { id: "t4", route: "none" },
    ]);
    expect([result.critical, result.split]).toEqual([["t2"], []]);
    expect(result.notes[0]).toContain("800 MHz, dense-urban");
    expect((await cli(["analyze", path])).out).toMatch(/B \[t3\] +voice-relay +B \[t2\]/);
    expect((await json("analyze", path, "--frequency", "400", "--environment", "rural")).links).toHaveLength(6);
  });

  it("finds a split pair, and says who hears on a one-way link", async () => {
    const split = await json("analyze", table("split.csv", "role", ["R", 0, "repeater"], ["A", 0.2], ["B", 0.42]));
    expect(split.split).toEqual([["t2", "t3"]]);
    const { out } = await cli(["analyze", table("oneway.csv", "type", ["Team", 0], ["Van", 0.6, "vehicle"])]);
    expect(out).toMatch(/one-way +Team hears Van but cannot answer/);
  });

  it("notes skipped rows on standard error too, and keeps control codes off the terminal", async () => {
    const { out, err } = await cli(["analyze", file("gap.csv", "name,lat,lon\n\x1b[2JA,1.5,2.5\nB,,")]);
    expect(err).toContain("Row 3 (B): No position.");
    expect(out).not.toContain("\x1b");
  });

  it("lists every link of a crowd", async () => {
    const crowd = table("crowd.csv", "role", ...Array.from({ length: 150 }, (_, i) => [`T${i}`, i / 1000]));
    expect((await json("analyze", crowd)).links).toHaveLength((150 * 149) / 2);
    expect((await cli(["analyze", crowd])).out).toContain("and 6175 more");
  });

  it("--advice and --explain add their fields, and their tables", async () => {
    // Lee and Kim: a handheld and a vehicle set are reliable to 0.35 km. Far stands 0.60 km from Post.
    const path = file("far.csv", "name,lat,lon,type,role\nPost,50,7,vehicle,command\nFar,50.0054,7,,\nGone,51,7,,\n");
    const { terminals, links, orders, cards, remedies } = await json("analyze", path, "--advice", "--explain");
    const [post, far] = terminals;
    expect(orders).toMatchObject([{ centre: post.id, radiusM: 340 }]);
    expect(cards[0]).toMatchObject({ id: far.id, centre: { lat: 50, lon: 7 }, radiusM: 340 });
    expect(remedies[0]).toMatchObject({ for: far.id, terminal: far.id, change: { lat: expect.closeTo(50.0031, 4) } });
    expect(links.map(({ status }) => status)).toEqual(["one-way", "out-of-range", "out-of-range"]);
    expect(links[0].terms).toEqual([{ id: "path", db: links[0].lossDb }]);
    expect(links[0].cautiousLossDb - links[0].lossDb).toBeCloseTo(8);
    const { out } = await cli(["analyze", path, "--advice", "--explain"]);
    expect(out).toMatch(/path 1\d\d\.\d = .*stay within 340 m of Post.*Move Far by 260 m toward Post/s);
  });

  it("says terrain unknown for a plan with terrain on and no file", async () => {
    const path = file("full.dmo.json", JSON.stringify({ ...fullPlan(), checks: [] }));
    const { links, routes } = await json("analyze", path);
    expect(links.every(({ terrainUnknown }) => terrainUnknown)).toBe(true);
    expect(routes.filter(({ route }) => route !== "none").every(({ terrainUnknown }) => terrainUnknown)).toBe(true);
    expect(links.length).toBeGreaterThan(0);
    expect((await cli(["analyze", path])).out).toMatch(/reliable +terrain unknown/);
  });

  it("loses a link behind a ridge, and marks one over a void", async () => {
    const tile = (name, ridgeM) => {
      const heights = Buffer.alloc(1201 * 1201 * 2);
      for (let row = 0; row < 1201; row++) heights.writeInt16BE(ridgeM, (row * 1201 + 602) * 2);
      return file(`${name}/N42E001.hgt`, heights);
    };
    const linksOver = async (name, ridgeM) => (await json("analyze", pair, "--terrain", tile(name, ridgeM))).links;
    expect(await linksOver("flat", 0)).toMatchObject([{ status: "reliable", terrainUnknown: false }]);
    expect(await linksOver("ridge", 400)).toEqual([]);
    expect(await linksOver("void", -32768)).toMatchObject([{ status: "reliable", terrainUnknown: true }]);
  });
});

describe("convert", () => {
  it("keeps the terminals and the settings through every format in turn", async () => {
    let from = pair;
    for (const name of ["a.dmo.json", "b.KML", "c.kmz", "d.geojson", "e.gpx"]) {
      expect(
        (await cli(["convert", from, join(folder, name), ...(from === pair ? ["--frequency", "400"] : [])])).code,
      ).toBe(0);
      from = join(folder, name);
    }
    const [before, after] = [await json("analyze", pair, "--frequency", "400"), await json("analyze", from)];
    expect({ ...after, notes: [] }).toEqual({ ...before, notes: [] });
  });

  it("writes the terminals to a .csv, or the links on request", async () => {
    const path = join(folder, "out.csv");
    await cli(["convert", pair, path]);
    expect(readFileSync(path, "utf8")).toMatch(/\r\nPost,42\.\d+,1\.\d+,handheld,command/);
    await cli(["convert", pair, path, "--table", "links"]);
    expect(readFileSync(path, "utf8")).toContain("Post,Team,reliable,,0.24,");
  });
});

describe("serve", () => {
  let url;
  beforeAll(async () => {
    for (const name of ["index.html", "_next/static/a.js", "app.webmanifest", "a.wasm", "map.pmtiles"])
      file(`out/${name}`, "0123456789");
    url = /http:\S+/.exec((await cli(["--port", "0"])).out)[0];
  });

  it.each([
    ["", "text/html;charset=utf-8", "no-cache"],
    ["app.webmanifest", "application/manifest+json", "no-cache"],
    ["a.wasm", "application/wasm", "no-cache"],
    ["_next/static/a.js", "text/javascript", "public, max-age=31536000, immutable"],
  ])("serves /%s", async (path, type, caching) => {
    const { headers } = await fetch(url + path);
    expect([headers.get("content-type"), headers.get("cache-control")]).toEqual([type, caching]);
  });

  it.each([
    ["2-4", 206, "234"],
    ["7-", 206, "789"],
    ["-2", 206, "89"],
    ["8-99", 206, "89"],
    ["50-60", 416, ""],
    ["5-2", 200, "0123456789"],
    ["0-0", 200, "0123456789"],
  ])("answers the range %s", async (range, status, body) => {
    const response = await fetch(`${url}map.pmtiles`, { headers: { Range: `bytes=${range}` } });
    expect([response.status, await response.text()]).toEqual([status, body]);
  });

  it("serves nothing but the build", async () => {
    for (const path of ["missing", "..%2fpair.csv", "%00", "%E0%A4%A"])
      expect((await fetch(url + path)).status).toBe(404);
    expect((await fetch(url, { method: "POST" })).status).toBe(405);
  });

  it("says when the port is busy or there is no build", async () => {
    expect(await cli(["serve", "--port", new URL(url).port])).toMatchObject({
      code: 1,
      err: expect.stringContaining("is in use"),
    });
    expect(await cli(["--port", "0"], join(folder, "out"))).toMatchObject({
      code: 1,
      err: expect.stringContaining("npm run build"),
    });
  });
});

describe("reports and phases", () => {
  // Lee and Kim: two handhelds reach each other reliably over about 250 m, so 200 m is a leg and 400 m is none.
  const fire = table(
    "fire.csv",
    "role,reports_to,phase",
    ["Post", 0, "command,,"],
    ["Entry", -0.2, ",,"],
    ["Crew", -0.3, ",Entry,Early"],
    ["Crew", 0.2, ",Entry,Late"],
  );

  it("answers for the first phase and says so, or for the one named", async () => {
    const [early, late] = [await json("analyze", fire), await json("analyze", fire, "--phase", "late")];
    expect(early).toMatchObject({ phase: "Early", reports: [{ id: "t3", to: "t2", route: "direct" }] });
    expect(early.notes).toContain('This is the first phase, "Early". --phase takes "Early", "Late".');
    expect(late.routes.map(({ route }) => route)).toEqual(["direct", "direct"]);
    expect(late).toMatchObject({ phase: "Late", reports: [{ id: "t3", to: "t2", route: "voice-relay" }] });
    expect((await cli(["analyze", fire, "--phase", "Late"])).out).toMatch(/Crew +Entry +voice-relay +fails/);
    expect(Object.keys(await json("analyze", pair))).not.toContain("reports");
  });

  it("a crew that stands where the remedy says reaches its superior", async () => {
    const { remedies } = await json("analyze", fire, "--phase", "Late", "--advice");
    expect(remedies[0]).toMatchObject({ for: "t3", to: "t2", terminal: "t3" });
    const { lat, lon } = remedies[0].change;
    const moved = file("moved.csv", `${readFileSync(fire, "utf8")}\nCrew,${lat},${lon},,Entry,Mended`);
    expect((await json("analyze", moved, "--phase", "Mended")).reports[0].route).toBe("direct");
  });

  it.each([
    [["analyze", fire, "--phase", "Night"], 'there is no phase "Night". The file has "Early", "Late".'],
    [["analyze", pair, "--phase", "Night"], "The file has no phases."],
    [["convert", fire, join(folder, "all.csv"), "--phase", "Late"], "--phase does not apply"],
  ])("refuses a phase that it cannot give (%#)", async (args, line) => {
    expect(await cli(args)).toMatchObject({ code: 1, err: expect.stringContaining(line) });
  });
});

it("analyze marks the link and the route of a crew on a high floor as unproven", async () => {
  const rows = [
    ["Post", 0, "command,,"],
    ["High", 0.03, ",Tower,14"],
    ["Street", 0.05, ",,"],
  ];
  const tower = table("unproven.csv", "role,inside,floor", ...rows);
  const { links, routes } = await json("analyze", tower, "--frequency", "400");
  expect(
    links
      .filter(({ a }) => a === "t1")
      .map(({ b, unproven }) => [b, unproven])
      .sort(),
  ).toEqual([
    ["t2", true],
    ["t3", undefined],
  ]);
  expect(routes.map(({ unproven }) => unproven)).toEqual([true, undefined]);
  expect((await cli(["analyze", tower, "--frequency", "400"])).out).toMatch(/High +direct +not proven: walk it/);
});
