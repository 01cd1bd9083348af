import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import type { Check, PlanCalibration } from "@/lib/plan/schema";
import { sentences } from "./names";

export function describeCheckResult(w: Wording, { result }: Check): string {
  if (result.kind === "level") return `${formatNumber(result.levelDbm, 1)} dBm`;
  return result.kind === "loss" ? w.t.checks.lossOf(w.db(result.lossDb)) : w.t.terms.grade[result.kind];
}

export function describeCalibration(w: Wording, calibration: PlanCalibration): string {
  const { offsetDb, slopeDbPerDecade, fromKm, toKm, byPlace } = calibration;
  const signed = (db: number): string => `${db >= 0 ? "+" : ""}${w.db(db)}`;
  const amount = slopeDbPerDecade ? w.t.checks.withSlope(signed(offsetDb), signed(slopeDbPerDecade)) : signed(offsetDb);
  return sentences(
    w.t.checks.correction(amount, w.distance(fromKm), w.distance(toKm)),
    byPlace && w.t.checks.byPlace(byPlace.length),
  );
}
