import { radioName } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import type { LinkModel } from "@/lib/link/model";
import { radioOf } from "@/lib/link/stations";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import type { ExportInput } from "./writer";

export const groundInUse = ({ surroundings: { ground } }: LinkModel): "unknown" | "used" | "flat" =>
  ground === UNKNOWN_GROUND ? "unknown" : ground ? "used" : "flat";

/** One line with all that a plan's figures rest on. */
export function assumptionsLine({ plan, wording, model: linkModel }: ExportInput): string {
  const { t, db } = wording;
  const { frequencyMhz, environment, model, marginDb } = plan.settings;
  const words = t.formats.exported;
  const ownFrequencies = plan.talkgroups.filter((group) => group.frequencyMhz && group.frequencyMhz !== frequencyMhz);
  const calibrations = plan.calibrations.filter((calibration) => calibration.model === model);
  return [
    ...(plan.phase ? [phaseText(wording).only(plan.phase.name)] : []),
    `${frequencyMhz} MHz`,
    ...ownFrequencies.map((group) => `${group.name || t.terms.defaultTalkgroup} ${group.frequencyMhz} MHz`),
    t.terms.environment[environment],
    t.terms.model[model],
    words.margin(db(marginDb)),
    ...calibrations.map((each) =>
      words.calibrated(`${t.terms.environment[each.environment]}, ${each.frequencyMhz} MHz`, each.checkCount),
    ),
    words.terrain[groundInUse(linkModel)],
    words.predicted,
  ].join(" · ");
}

/** Whom the circles are drawn for. */
export function partnerLine({ plan, wording: { t } }: ExportInput): string {
  const { radioId, building, environment } = plan.settings.partner;
  const radio = radioId ? radioName(t, radioOf(plan, radioId)) : t.formats.exported.ownType;
  const parts = [radio, t.terms.building[building], ...(environment ? [t.terms.environment[environment]] : [])];
  return t.formats.exported.circlesTo(parts.join(", "));
}
