import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import Papa from "papaparse";
import { afterAll, describe, expect, it, vi } from "vitest";
import { distanceKm, toPosition, travel } from "@/lib/geo/geometry";
import { ENGLISH, loadWording } from "@/lib/i18n";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { modelOver } from "@/lib/testing/overGround";
import { exportPlan } from "./exportPlan";
import { fullPlan, HOSTILE_NAMES, noteCodes, openAsNew, read, refusal } from "./testing/files";

const MAPS = ["geojson", "kml", "kmz", "gpx"];
const write = (id, plan, { ground = plan.settings.terrain === "off" ? undefined : UNKNOWN_GROUND, ...more } = {}) =>
  exportPlan(id, { plan, wording: ENGLISH, model: modelOver(plan, ground), ...more });
const textOf = async (...args) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(await write(...args));
const featuresOf = async (plan, kind) =>
  JSON.parse(await textOf("geojson", plan)).features.filter(({ properties }) => properties.dmo_kind === kind);
const reopened = async (id, plan) => openAsNew(await read(await write(id, plan)));
const withoutIds = (items) => items.map(({ id: _id, ...rest }) => rest);
const planOf = (...terminals) => ({ ...emptyPlan("Test"), terminals: terminals.map(newTerminal) });

/** Terminals with what their ids stand for. */
const meaning = ({ terminals, radios, talkgroups }) =>
  withoutIds(terminals).map(({ radioId, talkgroupIds, ...rest }) => ({
    ...rest,
    radio: withoutIds(radios.filter(({ id }) => id === radioId)),
    talkgroups: talkgroupIds.map((id) => talkgroups.find((group) => group.id === id).name),
  }));

function namedPlan(name) {
  const plan = fullPlan();
  plan.name = plan.terminals[0].name = plan.radios[4].name = name;
  plan.talkgroups[1].name = name.trim() || "Fire";
  return plan;
}

describe("our own exports import again", () => {
  it.each(MAPS)("%s, with settings, shapes, marks and checks, and no circle as an area", async (id) => {
    const plan = fullPlan();
    const imported = await read(await write(id, plan, { wording: await loadWording("ko", "imperial") }));
    const again = openAsNew(imported);
    for (const part of ["settings", "radios", "talkgroups", "calibrations"]) expect(again[part]).toEqual(plan[part]);
    for (const list of ["terminals", "lines", "marks", "checks"])
      expect(withoutIds(again[list])).toEqual(withoutIds(plan[list]));
    expect(withoutIds(again.areas)).toEqual(id === "gpx" ? [] : withoutIds(plan.areas));
    expect([noteCodes(imported), imported.skipped]).toEqual([id === "gpx" ? [] : ["derived-shapes"], []]);
  });

  it.each([...MAPS, "terminals-csv"])("%s, with hostile names", async (id) => {
    for (const name of HOSTILE_NAMES)
      expect(meaning(await reopened(id, namedPlan(name)))).toEqual(meaning(namedPlan(name)));
  });

  it.each(["geojson", "gpx", "terminals-csv"])("%s, with any name at any position", async (id) => {
    const names = fc.string({ unit: fc.constantFrom(..."a1 '\"=+-@|\\,;\t\n\r<>&한") });
    const deg = (max) => fc.double({ min: -max, max, noNaN: true }).map((value) => Number(value.toFixed(12)) || 1);
    await fc.assert(
      fc.asyncProperty(names, deg(90), deg(179.999), async (name, lat, lon) => {
        const plan = namedPlan(name);
        Object.assign(plan.terminals[0], { lat, lon });
        expect(meaning(await reopened(id, plan))).toEqual(meaning(plan));
      }),
      { numRuns: 30 },
    );
  });

  it("a table keeps apart talkgroups of one name, and a changed built-in radio from the usual one", async () => {
    const plan = planOf({ lat: 1.5, lon: 1.5, talkgroupIds: ["a"] }, { lat: 1.5, lon: 1.5, talkgroupIds: ["b"] });
    plan.talkgroups.push(...["a", "b"].map((id) => ({ ...plan.talkgroups[0], id, name: "Ops" })));
    plan.radios[0] = { ...plan.radios[0], gainDb: -9 };
    expect(meaning(await reopened("terminals-csv", plan))).toMatchObject([
      { talkgroups: ["Ops"], radio: [{ gainDb: -9 }] },
      { talkgroups: ["Ops (2)"] },
    ]);
  });

  it("the table of checks", async () => {
    const imported = await read(await write("checks-csv", fullPlan()));
    expect([withoutIds(openAsNew(imported).checks), imported.notes]).toEqual([withoutIds(fullPlan().checks), []]);
  });

  it("but not the table of links", async () => {
    expect(await refusal(async () => read(await write("links-csv", fullPlan())))).toEqual({ code: "links-table" });
  });

  it("a circle that was reshaped in another program stays as it was left", async () => {
    const [circle] = await featuresOf(fullPlan(), "area");
    circle.geometry.coordinates[0][5][0] += 0.01;
    expect((await read(JSON.stringify(circle))).areas[0].shape).toBe("polygon");
  });
});

describe("what an export says", () => {
  const post = { name: "=Post", lat: 37.485, lon: 127.016, radioId: "vehicle", role: "command" };
  const pair = planOf(post, { name: "Team", ...travel(post, 0.6, 90) });
  const linkRows = async (...args) =>
    Papa.parse(await textOf("links-csv", ...args), { header: true, skipEmptyLines: true }).data;

  it("a table opens in Excel as UTF-8, with no formula", async () => {
    expect(await textOf("terminals-csv", pair)).toMatch(
      /^\ufeffname,lat,lon,type,role,talkgroup,height_m,environment,.*\r\n'=Post,37.485,127.016,vehicle,command,/,
    );
  });

  it("a link has its status, who hears whom, and the assumptions", async () => {
    expect(await linkRows(pair)).toMatchObject([
      {
        from: "'=Post",
        status: "one-way",
        one_way: "Team hears =Post but cannot answer",
        distance_km: "0.6",
        terrain_unknown: "",
        assumptions: expect.stringMatching(/800 MHz.*Dense urban.*Hata.*flat ground/),
      },
    ]);
    expect((await featuresOf(pair, "link"))[0].properties.stroke).toBe("#9b2fae");
    expect(await textOf("kml", pair)).toContain("<LineStyle><color>ffae2f9b</color>");
  });

  it("terrain that is on but not at hand is unknown", async () => {
    const plan = { ...pair, settings: { ...pair.settings, terrain: "tiles" } };
    expect(await linkRows(plan)).toMatchObject([{ terrain_unknown: "yes" }]);
    expect(await linkRows(plan, { ground: { heightM: () => 10 } })).toMatchObject([
      { terrain_unknown: "", assumptions: expect.stringContaining("terrain included") },
    ]);
    expect(await textOf("gpx", plan)).toContain("<dmo:terrain_unknown>yes");
  });

  it("a calibration is named", async () => {
    expect(await textOf("kml", fullPlan())).toContain("calibrated for Urban, 420 MHz on 12 field checks");
  });

  it("circles have the paper's 0.25 and 0.38 km", async () => {
    const centre = { lat: 65, lon: 25 };
    const circles = await featuresOf(planOf(centre), "circle");
    const radiiKm = circles.map(({ geometry }) =>
      distanceKm(centre, toPosition(geometry.coordinates[0][7])).toFixed(2),
    );
    expect(radiiKm).toEqual(["0.25", "0.38"]);
  });

  it("shapes across 180° are cut there, and come back", async () => {
    const [west, east] = [
      { lat: -16.8, lon: 179.999 },
      { lat: -16.8, lon: -179.999 },
    ];
    const plan = {
      ...planOf(west, east),
      areas: [{ id: "a", name: "", shape: "circle", centre: east, radiusKm: 2 }],
      marks: [{ id: "m", kind: "arrow", text: "", at: east, to: west }],
    };
    expect((await featuresOf(plan, "link"))[0].geometry.coordinates).toEqual([
      [
        [179.999, -16.8],
        [180, -16.8],
      ],
      [
        [-180, -16.8],
        [-179.999, -16.8],
      ],
    ]);
    for (const { geometry } of await featuresOf(plan, "circle")) {
      const sides = geometry.coordinates.map(([ring]) => new Set(ring.map(([lon]) => Math.round(lon))));
      expect(sides.map((side) => [...side]).sort()).toEqual([[-180], [180]]);
    }
    expect(await reopened("kml", plan)).toMatchObject({ areas: withoutIds(plan.areas), marks: withoutIds(plan.marks) });
  });

  it("too many links are capped on a map and refused in a table", async () => {
    const crowd = planOf(
      ...Array.from({ length: 640 }, (_, i) => ({
        lat: 1 + i * 1e-6,
        lon: 1,
        role: i === 639 ? "command" : undefined,
        name: `T${i}`,
      })),
    );
    const onNote = vi.fn();
    const { description, features } = JSON.parse(await textOf("geojson", crowd, { onNote }));
    const links = features.filter(({ properties }) => properties.dmo_kind === "link");
    expect([links.length, links.filter(({ properties }) => properties.to === "T639").length]).toEqual([10_000, 639]);
    expect(description).toContain("Only 10,000 of the 204,480 links");
    expect(onNote).toHaveBeenCalledOnce();
    expect(await refusal(() => write("links-csv", crowd))).toEqual({ code: "too-many-links", limit: 200_000 });
  });
});

describe.skipIf(spawnSync("ogrinfo", ["--version"]).error)("GDAL's ogrinfo reads", () => {
  const folder = mkdtempSync(join(tmpdir(), "dmo-export-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(MAPS)("%s", async (id) => {
    const path = join(folder, `plan.${id}`);
    writeFileSync(path, await write(id, namedPlan("<b>A&B</b> ]]> 지휘소")));
    const { status, stdout, stderr } = spawnSync("ogrinfo", ["-ro", "-al", path], { encoding: "utf8" });
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/name \(String\) = <b>A&B<\/b> \]\]> 지휘소\n/i);
    expect(stdout).toMatch(/role \(String\) = command/);
    expect(stdout).toMatch(/POINT( Z)? \(127.016 37.485/);
    // Two circles for each of the four terminals that are on, two areas, and two orders.
    expect(stdout.match(/POLYGON/g)?.length ?? 0).toBe(id === "gpx" ? 0 : 12);
  });
});
