import { buildingsAround, ENDLESS_TOWN } from "@/lib/buildings/testing/towns";
import { calibrate } from "@/lib/calibration/calibrate";
import { cellOf, footprint } from "@/lib/coverage/footprint";
import { distanceKm, travel } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import { LinkModel } from "@/lib/link/model";
import type { Anchor } from "@/lib/link/model";
import { endOf, handheldPartner } from "@/lib/link/stations";
import type { End } from "@/lib/link/stations";
import { sumEffects } from "@/lib/link/term";
import type { Surroundings } from "@/lib/link/term";
import { seeded } from "@/lib/network/testing/plans";
import { emptyPlan } from "@/lib/plan/defaults";
import { updateSettings } from "@/lib/plan/edits";
import type { Check, Plan, Position } from "@/lib/plan/schema";
import { alternatedMs } from "./harness";
import type { Figure } from "./harness";
import { mountains, SITES, WHERE } from "./mountains";

const RADIUS_KM = 15;
const TOWN_KM = 4;
const CELL_M = 90;
const FREQUENCY_MHZ = 400;
const PLAIN = updateSettings(emptyPlan(""), { frequencyMhz: FREQUENCY_MHZ, environment: "rural" });
const mastAt = (site: Position): Position & { radioId: string; heightM: number } => ({
  ...site,
  radioId: "vehicle",
  heightM: 10,
});

/** A plan that was calibrated on 20 checks within 2 km of the mast, each up to 10 dB off the prediction. One has failed. */
function calibratedPlan(site: Position, surroundings: Surroundings): Plan {
  const [model, random] = [new LinkModel(PLAIN, surroundings), seeded(1)];
  const checks = Array.from({ length: 20 }, (_, i): Check => {
    const [from, to] = [mastAt(site), { ...travel(site, 0.3 + 1.7 * random(), 360 * random()), radioId: "handheld" }];
    const { lossDb } = model.link(endOf(PLAIN, from), endOf(PLAIN, to), FREQUENCY_MHZ).forward;
    const result: Check["result"] = i ? { kind: "loss", lossDb: lossDb + 20 * random() - 10 } : { kind: "nothing" };
    return { id: `${i}`, name: "", time: "", from, to, result, frequencyMhz: FREQUENCY_MHZ, environment: "rural" };
  });
  const fit = calibrate({ ...PLAIN, checks }, PLAIN.settings, model);
  if (!fit.ok) throw new Error(`No calibration: ${fit.reason}`);
  return { ...PLAIN, checks, calibrations: [fit.calibration] };
}

/** The anchor, with no link taken to go farther than `RADIUS_KM`. */
function within(anchor: Anchor): Anchor {
  const { bounds } = anchor;
  if (bounds.twoWay.neverKm < RADIUS_KM) throw new Error("The radios do not reach that far.");
  return { ...anchor, bounds: { ...bounds, twoWay: { ...bounds.twoWay, neverKm: RADIUS_KM } } };
}

/** Each cell on its own profile, by the plain rule, with the pair's budget worked out once and the same ground. */
function cellByCell({ terms }: LinkModel, { end, partner, pair }: Anchor, { box, width, height }: Grid): Uint8Array {
  const cells = new Uint8Array(width * height);
  const ends: [End, End] = [end, { ...partner, lat: 0, lon: 0 }];
  for (let at = 0; at < cells.length; at++) {
    ends[1].lat = box.north - ((Math.floor(at / width) + 0.5) * (box.north - box.south)) / height;
    ends[1].lon = box.west + (((at % width) + 0.5) * (box.east - box.west)) / width;
    const km = distanceKm(...ends);
    if (km <= RADIUS_KM) cells[at] = cellOf(pair.flags(km, sumEffects(terms, ends, km, pair)));
  }
  return cells;
}

/** Of the cells that either calls covered, the share with the same class and the same mark of unknown terrain. */
function agreement(one: Uint8Array, other: Uint8Array): number {
  const isCovered = (cell: number): boolean => (cell & ~CELL_TERRAIN_UNKNOWN) > CELL.uncovered;
  const covered = [...one.keys()].filter((at) => isCovered(one[at]) || isCovered(other[at]));
  return covered.filter((at) => one[at] === other[at]).length / covered.length;
}

export async function run(): Promise<Figure[]> {
  const ground = await mountains();
  // Buildings make each cell's own path far slower, which flatters the sweep. So only one more run has them.
  const town = await buildingsAround(ENDLESS_TOWN, SITES[0], TOWN_KM);
  const sites = [...SITES, SITES[0]].map((site, i) => {
    const surroundings = { ground, buildings: i === SITES.length ? town : undefined };
    const plan = calibratedPlan(site, surroundings);
    const model = new LinkModel(plan, surroundings);
    const anchor = within(model.from(endOf(plan, mastAt(site)), handheldPartner(plan), FREQUENCY_MHZ));
    const sweep = (): Grid => footprint(model, anchor, { cellM: CELL_M });
    const grid = sweep();
    let exact = grid.cells;
    const repeats = 10;
    const [plainMs, sweepsMs] = alternatedMs(
      [() => (exact = cellByCell(model, anchor, grid)), () => Array.from({ length: repeats }, sweep)],
      7,
    );
    const sweepMs = sweepsMs / repeats;
    return { sweepMs, plainMs, speedUp: plainMs / sweepMs, agreed: agreement(grid.cells, exact) };
  });

  const [slowest] = sites.toSorted((one, other) => one.speedUp - other.speedUp);
  const work = `${RADIUS_KM} km footprint with every term in ${CELL_M} m cells, at ${SITES.length} sites in ${WHERE} and one with a town`;
  return [
    {
      work: `${work}, speed against cell by cell`,
      measured:
        `${sites.map(({ speedUp }) => speedUp.toFixed(1)).join(", ")} times` +
        ` (the worst: ${slowest.sweepMs.toFixed(0)} ms against ${slowest.plainMs.toFixed(0)} ms)`,
      target: "at least 30 times",
      holds: slowest.speedUp >= 30,
    },
    {
      work: `${work}, covered cells in the same class`,
      measured: `${sites.map(({ agreed }) => (100 * agreed).toFixed(1)).join(", ")} %`,
      target: "at least 97 %",
      holds: sites.every(({ agreed }) => agreed >= 0.97),
    },
  ];
}
