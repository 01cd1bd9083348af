import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { describeOwnFrequencies } from "@/lib/words/sentences";
import { updateSettings } from "@/lib/plan/edits";
import { ENVIRONMENTS } from "@/lib/plan/limits";
import type { Settings } from "@/lib/plan/schema";
import { edit, useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { optionsOf, Segmented, SelectField } from "../ui/choices";

export const changeSettings = (change: Partial<Settings>): void => void edit((plan) => updateSettings(plan, change));

export function FrequencyChoice({ frequencyMhz }: { frequencyMhz: number }): ReactNode {
  const { t } = useWording();
  return (
    <Segmented
      label={t.settings.band}
      value={`${frequencyMhz}`}
      options={[...new Set([400, 800, frequencyMhz])].sort((a, b) => a - b).map((mhz) => [`${mhz}`, `${mhz} MHz`])}
      onChange={(mhz) => changeSettings({ frequencyMhz: Number(mhz) })}
    />
  );
}

export function QuickSettings(): ReactNode {
  const w = useWording();
  const { t } = w;
  const ownFrequencies = useEditor((state) => describeOwnFrequencies(w, state.plan));
  const { frequencyMhz, environment } = useEditor((state) => state.plan.settings);
  return (
    <div className="quick-settings">
      <FrequencyChoice frequencyMhz={frequencyMhz} />
      <SelectField
        hideLabel
        label={t.settings.environment}
        value={environment}
        options={optionsOf(ENVIRONMENTS, t.terms.environment)}
        onChange={(chosen) => changeSettings({ environment: chosen })}
      />
      <Button
        label={t.settings.title}
        icon={SlidersHorizontal}
        iconOnly
        look="quiet"
        onClick={() => openDialog("settings")}
      />
      <p className="hint">{t.settings.environmentHint[environment]}</p>
      {ownFrequencies && <p className="hint caveats">{ownFrequencies}</p>}
    </div>
  );
}
