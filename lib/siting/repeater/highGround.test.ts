import { openAsBlob } from "node:fs";
import { expect, test } from "vitest";
import { boxCentre, cellsOf, circleBox } from "@/lib/geo/boxes";
import { distanceKm, travel } from "@/lib/geo/geometry";
import { LINK_RELIABLE } from "@/lib/link/flags";
import { planBoxes } from "@/lib/link/ground/needed";
import { endOf, stationOf } from "@/lib/link/stations";
import { LEVEL, shaped } from "@/lib/link/testing/hills";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import { planOf } from "@/lib/network/testing/plans";
import { newTerminal } from "@/lib/plan/defaults";
import { updateSettings } from "@/lib/plan/edits";
import { openTerrainFile } from "@/lib/terrain/files";
import { groundOf } from "@/lib/terrain/groundData";
import { loadGround } from "@/lib/terrain/load";
import { modelOver, pairLink, suggestRepeater } from "@/lib/testing/overGround";
import { hasReference, referencePath } from "@/lib/testing/reference";

const PEAK = { lat: 0, lon: 0 };
const CONE = shaped((east, north) => 400 * Math.max(0, 1 - Math.hypot(east, north)) ** 2);
const mast = (heightM) => ({ goal: { kind: "terminals" }, radioId: "vehicle", heightM });

const pairAt = (post, crew, environment) =>
  updateSettings(
    planOf([newTerminal({ id: "post", role: "command", ...post }), newTerminal({ id: "crew", ...crew })]),
    {
      frequencyMhz: 400,
      environment,
    },
  );

/** Stands the suggested repeater in the plan, and asks the plain rule for its links. */
function followed(plan, request, ground) {
  const {
    terminals: [repeater],
    gainIds,
  } = suggestRepeater(plan, request, ground).repeater;
  const mended = { ...plan, terminals: [...plan.terminals, repeater] };
  expect(bruteForce(mended, ground).routedIds()).toContain("crew");
  return { repeater, gainIds, links: plan.terminals.map((each) => pairLink(mended, repeater, each, ground)) };
}

test("a repeater goes up a hill that lies off the way, out of range of both ends on level ground", () => {
  const plan = pairAt(travel(PEAK, 3.5, 140), travel(PEAK, 3.5, 220), "suburban");
  expect(suggestRepeater(plan, mast(2.5), LEVEL).repeater).toBeUndefined();
  const { repeater, gainIds, links } = followed(plan, mast(2.5), CONE);
  expect(gainIds).toEqual(["hilltop"]);
  expect(distanceKm(repeater, PEAK)).toBeLessThan(0.6);
  for (const link of links)
    expect(link).toMatchObject({ status: "reliable", flatStatus: "out-of-range", gainIds: ["hilltop"] });
});

test("a known crest is preferred to unknown ground, which would pass as level", () => {
  const ground = shaped((east, north) =>
    Math.abs(north) > 0.4 || Math.abs(east) > 1 ? NaN : 100 * Math.max(0, 1 - Math.abs(east) / 0.3),
  );
  const plan = pairAt(travel(PEAK, 0.65, 270), travel(PEAK, 0.65, 90), "rural");
  for (const link of followed(plan, mast(15), ground).links)
    expect(link).toMatchObject({ status: "reliable", unknown: false });
});

async function groundFor(plan, path) {
  const source = await openTerrainFile(await openAsBlob(referencePath(path)), path.split("/").at(-1));
  return groundOf((await loadGround([source], planBoxes(plan, 15))).data);
}

test.skipIf(!hasReference)("for the pair of ridge_25832.tif, a 15 m repeater stands on the file's ridge", async () => {
  const plan = pairAt({ lat: 50.73, lon: 7.090765 }, { lat: 50.73, lon: 7.109235 }, "rural");
  const ground = await groundFor(plan, "faults/files/ridge_25832.tif");
  const { repeater, links } = followed(plan, mast(15), ground);
  expect(ground.heightM(repeater.lat, repeater.lon)).toBeGreaterThan(370);
  for (const link of links) expect(link).toMatchObject({ status: "reliable", unknown: false });
});

test.skipIf(!hasReference)("in the Pyrenees, it finds a spot wherever a 150 m lattice has a few", async () => {
  const valley = { lat: 42.51, lon: 1.53 };
  let solvable = 0;
  for (const deg of [0, 60, 120, 180, 240, 300]) {
    const plan = pairAt({ ...valley, radioId: "vehicle" }, travel(valley, 4, deg), "rural");
    const ground = await groundFor(plan, "data/terrain/N42E001.hgt.zip");
    const model = modelOver(plan, ground);
    const repeater = stationOf(plan, mast(10));
    const anchors = plan.terminals.map((each) => model.from(endOf(plan, each), repeater, 400));
    const places = cellsOf(circleBox(travel(valley, 2, deg), 6), 80 ** 2).map(boxCentre);
    const good = places.filter((place) => anchors.every(({ flagsAt }) => flagsAt(place) & LINK_RELIABLE));
    if (good.length < 3 || pairLink(plan, ...plan.terminals, model).status === "reliable") continue;
    solvable++;
    followed(plan, mast(10), ground);
  }
  expect(solvable).toBeGreaterThan(2);
});
