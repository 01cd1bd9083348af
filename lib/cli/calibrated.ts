import { calibrate } from "@/lib/calibration/calibrate";
import type { Errors } from "@/lib/calibration/calibrate";
import { acceptCalibration, scopesOf } from "@/lib/calibration/scopes";
import { ENGLISH } from "@/lib/i18n";
import { cli } from "@/lib/i18n/en/cli";
import { describeCalibration } from "@/lib/words/checkWords";
import { UsageError } from "./command";
import type { Input } from "./input";

/** The input as if the fit of each environment and band that has checks had been accepted. Notes say how each went. */
export function calibrated({ plan, model, notes, ...rest }: Input): Input {
  const { t, db } = ENGLISH;
  const say = cli.calibrate;
  if (!plan.checks.length) throw new UsageError(say.noChecks);
  const errors = ({ rmsDb, wrongBounds }: Errors, grades: number): string =>
    say.errors(rmsDb === undefined ? undefined : db(rmsDb), grades ? wrongBounds : undefined);
  let fitted = plan;
  const outcomes = scopesOf(plan).map((scope) => {
    const name = `${t.terms.environment[scope.environment]}, ${scope.frequencyMhz} MHz`;
    const fit = calibrate(plan, scope, model);
    if (!fit.ok)
      return say.notFitted(name, fit.reason === "too-few" ? t.checks.tooFew(fit.have, fit.need) : t.checks.oneSided);
    fitted = acceptCalibration(fitted, fit.calibration);
    const [before, after] = [fit.before, fit.after].map((each) => errors(each, fit.bounds));
    return say.fitted(name, describeCalibration(ENGLISH, fit.calibration), before, after);
  });
  return { ...rest, plan: fitted, model: model.forPlan(fitted), notes: [...notes, ...outcomes] };
}
