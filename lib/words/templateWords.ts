import type { Wording } from "@/lib/i18n";
import { someNames } from "@/lib/i18n/byCode";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import { radioName, talkgroupName } from "@/lib/i18n/names";
import { templateText } from "@/lib/i18n/templateText";
import type { Template } from "@/lib/plan/template";

const listed = (...parts: unknown[]): string => parts.filter(Boolean).join(" · ");

/** A line for each part that the template has. */
export function describeTemplate(w: Wording, template: Template): [label: string, text: string][] {
  const { t } = w;
  const say = templateText(w).holds;
  const { unitSystems, formats } = DEVICE_TEXT[w.language].preferences;
  const { radios = [], talkgroups = [], callSigns = [], settings = {}, units = {} } = template;
  const { agency, crest, contacts = [], sections, ...texts } = template.sop ?? {};
  const lines: [string, string][] = [
    [say.radios, someNames(radios.map((radio) => radioName(t, radio)))],
    [say.talkgroups, someNames(talkgroups.map((group) => talkgroupName(t, group)))],
    [say.callSigns, someNames(callSigns.map(({ name }) => name))],
    [
      say.sop,
      listed(
        agency,
        crest && say.crest,
        Object.keys(texts).length && say.text,
        contacts.length && say.contacts(contacts.length),
        sections && say.sections,
      ),
    ],
    [
      say.ranges,
      listed(
        settings.frequencyMhz && `${settings.frequencyMhz} MHz`,
        settings.model && t.terms.model[settings.model],
        settings.marginDb !== undefined && say.margin(w.db(settings.marginDb)),
        settings.marginalRoutes && t.settings.marginalRoutes,
      ),
    ],
    [
      say.units,
      listed(
        units.distances && unitSystems[units.distances],
        units.grid || (units.coordinates && formats[units.coordinates]),
      ),
    ],
  ];
  return lines.filter(([, text]) => text);
}
