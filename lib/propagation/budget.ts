import type { Radio } from "./types";

/** The most path loss that a call from `tx` to `rx` survives (Lee and Kim 2014, eq. 1). */
export function maxPathLossDb(tx: Radio, rx: Radio): number {
  return tx.powerDbm - tx.txLossDb + tx.gainDb + rx.gainDb - rx.rxLossDb - rx.sensitivityDbm;
}

export function wattsToDbm(watts: number): number {
  return 30 + 10 * Math.log10(watts);
}

export function dbmToWatts(dbm: number): number {
  return 10 ** ((dbm - 30) / 10);
}
