import { openAsBlob } from "node:fs";
import { expect, test } from "vitest";
import { travel } from "@/lib/geo/geometry";
import { LinkModel } from "@/lib/link/model";
import { seeded } from "@/lib/network/testing/plans";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";
import { openTerrainFile } from "@/lib/terrain/files";
import { groundOf } from "@/lib/terrain/groundData";
import { loadGround } from "@/lib/terrain/load";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { advised, placeIn } from "./testing/incidents";

const PLANS = 30 * Number(process.env.PROMISE_SCALE ?? 1);

test.skipIf(!hasReference)("in the Pyrenees, an order holds at 99.5 % of random spots", async () => {
  const source = await openTerrainFile(
    await openAsBlob(referencePath("data/terrain/N42E001.hgt.zip")),
    "N42E001.hgt.zip",
  );
  const ground = groundOf((await loadGround([source], [{ west: 1, south: 42, east: 2, north: 43 }])).data);
  const random = seeded(7);
  const failing = Array.from({ length: PLANS }, (_, seed) => {
    const at = { lat: 42.2 + 0.6 * random(), lon: 1.2 + 0.6 * random() };
    const plan = emptyPlan("");
    Object.assign(plan.settings, { frequencyMhz: 400, environment: seed % 3 ? "rural" : "suburban", terrain: "files" });
    plan.terminals = [newTerminal({ ...at, radioId: "vehicle", role: "command", heightM: seed % 2 ? 10 : undefined })];
    if (seed % 4 === 0)
      plan.terminals.push(
        newTerminal({ ...travel(at, random(), 360 * random()), radioId: "vehicle", role: "repeater" }),
      );
    const { orders, handheldReaches } = advised(plan, new LinkModel(plan, { ground }));
    const [{ centreId, radiusM }] = orders;
    const centre = plan.terminals.find(({ id }) => id === centreId);
    const spots = Array.from({ length: radiusM && 1000 }, () => placeIn(centre, radiusM, random, Infinity));
    return radiusM ? spots.filter((spot) => !handheldReaches(spot, "default")).length / spots.length : [];
  }).flat();
  expect(failing.length).toBeGreaterThan(PLANS / 2);
  expect(failing.reduce((a, b) => a + b) / failing.length).toBeLessThanOrEqual(0.005);
});
