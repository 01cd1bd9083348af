import { boundedDb, likenesses } from "@/lib/link/checkedPaths";
import type { Position } from "@/lib/plan/schema";
import { normalHazard } from "@/lib/propagation/normal";
import type { PlaceWeight } from "@/lib/propagation/types";
import type { Evidence } from "./fit";

/** What is left of a check's error after the offset and the slope. */
export type Residual = Pick<Evidence, "excessDb" | "side">;

/** The scatter of one check about the calibrated model: 6 dB of local pattern, and 6 dB of noise. */
const SCATTER_DB = 8.5;
const MOST_DEVIATE = 4;

/** A grade has no level, so its error is the mean of those that agree with it. */
export function expectedErrorDb({ excessDb, side }: Residual): number {
  if (!side) return excessDb;
  const deviate = Math.max(-MOST_DEVIATE, Math.min(MOST_DEVIATE, excessDb / SCATTER_DB));
  return side * SCATTER_DB * normalHazard(side * deviate);
}

/** Inverts a positive definite matrix in place, by Gauss-Jordan elimination, which then needs no pivoting. */
function invert(rows: Float64Array[]): void {
  rows.forEach((pivotRow, pivot) => {
    const scale = 1 / pivotRow[pivot];
    pivotRow[pivot] = 1;
    for (let column = 0; column < rows.length; column++) pivotRow[column] *= scale;
    for (const row of rows) {
      const factor = row[pivot];
      if (row === pivotRow || !factor) continue;
      row[pivot] = 0;
      for (let column = 0; column < rows.length; column++) row[column] -= factor * pivotRow[column];
    }
  });
}

/** Kriging over the ends of some outdoor checks. Residuals are given in the checks' order. */
export class PlaceFit {
  private readonly inverse: Float64Array[];

  constructor(private readonly checks: { from: Position; to: Position }[]) {
    this.inverse = likenesses(checks);
    this.inverse.forEach((row, own) => row[own]++);
    invert(this.inverse);
  }

  weights(residuals: Residual[]): PlaceWeight[] {
    return this.checks.map(({ from, to }, own) => ({
      from: { lat: from.lat, lon: from.lon },
      to: { lat: to.lat, lon: to.lon },
      weightDb: this.weightDb(own, residuals),
    }));
  }

  /** The correction that one check gets from all the others. */
  leftOutDb(own: number, residuals: Residual[]): number {
    return boundedDb(expectedErrorDb(residuals[own]) - this.weightDb(own, residuals) / this.inverse[own][own]);
  }

  private weightDb(own: number, residuals: Residual[]): number {
    return this.inverse[own].reduce((sum, factor, other) => sum + factor * expectedErrorDb(residuals[other]), 0);
  }
}
