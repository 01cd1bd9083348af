import type { ReactNode } from "react";
import { radioName } from "@/lib/i18n/names";
import { BUILDINGS, ENVIRONMENTS } from "@/lib/plan/limits";
import type { Settings } from "@/lib/plan/schema";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { optionsOf, SelectField } from "../ui/choices";
import { changeSettings } from "./QuickSettings";

/** Whom circles and areas are drawn for. */
export function PartnerFields(): ReactNode {
  const { t } = useWording();
  const { settings, radios } = usePlan();
  const { partner } = settings;
  const change = (fields: Partial<Settings["partner"]>): void => changeSettings({ partner: { ...partner, ...fields } });
  return (
    <>
      <SelectField
        label={t.settings.partner}
        value={partner.radioId ?? ""}
        options={[...radios.map((radio) => [radio.id, radioName(t, radio)] as const), ["", t.settings.ownType]]}
        onChange={(id) => change({ radioId: id || null })}
      />
      <SelectField
        label={t.settings.partnerPlace}
        value={partner.building}
        options={optionsOf(BUILDINGS, t.terms.building)}
        onChange={(building) => change({ building })}
      />
      <SelectField
        label={t.settings.partnerEnvironment}
        value={partner.environment ?? ""}
        options={[["", t.terminals.asPlan], ...optionsOf(ENVIRONMENTS, t.terms.environment)]}
        onChange={(environment) => change({ environment: environment || undefined })}
      />
    </>
  );
}
