import { doubtOf, misplaced } from "@/lib/calibration/walk";
import type { Fix } from "@/lib/calibration/walk";
import { distanceKm } from "@/lib/geo/geometry";
import type { Wording } from "@/lib/i18n";
import { nameOf } from "@/lib/i18n/names";
import { walkText } from "@/lib/i18n/walkText";
import type { Terminal } from "@/lib/plan/schema";
import type { Statement } from "./sentences";

const accuracyOf = (w: Wording, { accuracyM }: Fix): string => w.distance(accuracyM / 1000, "up");

/** Why a fix is not taken unasked; undefined where it is. */
export function describeDoubt(w: Wording, fix: Fix, now: number): string | undefined {
  const say = walkText(w);
  const doubt = doubtOf(fix, now);
  if (doubt !== "stale") return doubt && say.doubt.poor(accuracyOf(w, fix));
  const seconds = Math.round((now - fix.takenAt) / 1000);
  return say.doubt.stale(seconds < 120 ? say.seconds(seconds) : say.minutes(Math.round(seconds / 60)));
}

/** Where the walker stands, and how well that is known. */
export function describeFix(w: Wording, fix: Fix, partner: Terminal, now: number): Statement {
  const say = walkText(w);
  const [name, distance] = [nameOf(w.t, partner), w.distance(distanceKm(fix, partner))];
  const wrong = misplaced(fix, partner);
  if (wrong) return { text: wrong === "far" ? say.tooFar(distance, name) : say.tooNear(name), tone: "warning" };
  const doubt = describeDoubt(w, fix, now);
  return doubt ? { text: doubt, tone: "warning" } : { text: say.fix(accuracyOf(w, fix), distance, name), tone: "good" };
}
