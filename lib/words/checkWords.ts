import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import type { Check, PlanCalibration } from "@/lib/plan/schema";

export function describeCheckResult(w: Wording, { result }: Check): string {
  if (result.kind === "level") return `${formatNumber(result.levelDbm, 1)} dBm`;
  return result.kind === "loss" ? w.t.checks.lossOf(w.db(result.lossDb)) : w.t.terms.grade[result.kind];
}

export function describeCalibration(w: Wording, calibration: PlanCalibration): string {
  const { offsetDb, slopeDbPerDecade, fromKm, toKm } = calibration;
  const signed = (db: number): string => `${db >= 0 ? "+" : ""}${w.db(db)}`;
  const amount = slopeDbPerDecade ? w.t.checks.withSlope(signed(offsetDb), signed(slopeDbPerDecade)) : signed(offsetDb);
  return w.t.checks.correction(amount, w.distance(fromKm), w.distance(toKm));
}
