// The package's `dmo-planner/propagation`. Whatever is exported here must keep working in every later release.
import { maxPathLossDb as budgetDb } from "./budget";
import { pairRange } from "./range";
import type { Environment, Model, Radio, Station, Warning } from "./types.js";

export type { Environment, Model, Radio, Warning };

export interface RangeOptions {
  /** 150 to 1,500. */
  frequencyMhz: number;
  environment: Environment;
  /** 8 by default. */
  marginDb?: number;
  /** "hata" by default. */
  model?: Model;
}

export interface Range {
  minKm: number;
  maxKm: number;
  forward: { maplDb: number; minKm: number; maxKm: number };
  reverse: { maplDb: number; minKm: number; maxKm: number };
  warnings: Warning[];
}

/** The paper's 1 W handheld (Lee and Kim 2014, tables 1 and 3). */
export const HANDHELD: Readonly<Radio> = Object.freeze({
  powerDbm: 30,
  txLossDb: 0,
  rxLossDb: 0.5,
  gainDb: -4,
  sensitivityDbm: -103,
  heightM: 1.5,
});

/** The paper's 3 W vehicle or fixed set. */
export const VEHICLE: Readonly<Radio> = Object.freeze({
  powerDbm: 35,
  txLossDb: 2,
  rxLossDb: 2,
  gainDb: 2,
  sensitivityDbm: -103,
  heightM: 2.5,
});

function expect(holds: boolean, name: string, wanted: string, value: unknown): void {
  if (!holds) throw new RangeError(`${name} must be ${wanted}, not ${String(value)}.`);
}

function checkRadio(radio: Radio): void {
  for (const term of Object.keys(HANDHELD) as (keyof Radio)[]) {
    expect(Number.isFinite(radio[term]), term, "a number", radio[term]);
  }
  expect(radio.heightM >= 1 && radio.heightM <= 200, "heightM", "1 to 200", radio.heightM);
}

/** The most path loss that a call from `tx` to `rx` survives. Throws a RangeError on a bad term. */
export function maxPathLossDb(tx: Radio, rx: Radio): number {
  [tx, rx].forEach(checkRadio);
  return budgetDb(tx, rx);
}

/** The two-way range of two radios outdoors on flat ground. Throws a RangeError that names a bad argument. */
export function twoWayRange(from: Radio, to: Radio, options: RangeOptions): Range {
  const { frequencyMhz, environment, marginDb = 8, model = "hata" } = options;
  const oneOf = (name: string, value: string, all: string[]): void =>
    expect(all.includes(value), name, `one of ${all.join(", ")}`, value);
  [from, to].forEach(checkRadio);
  expect(frequencyMhz >= 150 && frequencyMhz <= 1500, "frequencyMhz", "150 to 1500", frequencyMhz);
  expect(Number.isFinite(marginDb) && marginDb >= 0, "marginDb", "0 or more", marginDb);
  oneOf("environment", environment, ["dense-urban", "urban", "suburban", "rural"]);
  oneOf("model", model, ["hata", "extended-hata", "p1411"]);

  const outdoors = (radio: Radio): Station => ({ ...radio, environment, building: "outdoors", extraLossDb: 0 });
  const conditions = { frequencyMhz, marginDb, model, calibrations: [] };
  const { minKm, maxKm, forward, reverse, warnings } = pairRange(outdoors(from), outdoors(to), conditions);
  return { minKm, maxKm, forward, reverse, warnings };
}
