import type { ReactNode } from "react";
import { useOffline } from "@/lib/store/browser/offline";
import { isPrivate, setPreferences, usePreferences } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { optionsOf, SelectField, Tick } from "../ui/choices";
import { Dialog } from "../ui/Dialog";
import { Remark } from "../ui/status";
import { BasemapFields } from "./BasemapFields";
import { CoordinateFields } from "./crs/CoordinateFields";

export function PreferencesDialog(): ReactNode {
  const preferences = usePreferences();
  const { wording, units, theme, config } = preferences;
  const { t } = wording;
  const say = t.preferences;
  const offline = useOffline(({ state }) => state);
  return (
    <Dialog
      title={say.title}
      footer={<Button label={t.app.done} look="primary" onClick={() => openDialog(undefined)} />}
    >
      <div className="fields">
        <SelectField
          label={say.language}
          value={wording.language}
          options={optionsOf(["en", "ko"], say.languages)}
          onChange={(language) => setPreferences({ language })}
        />
        <SelectField
          label={say.theme}
          value={theme}
          options={optionsOf(["system", "light", "dark"], say.themes)}
          onChange={(chosen) => setPreferences({ theme: chosen })}
        />
        <SelectField
          label={say.units}
          value={units}
          options={optionsOf(["metric", "imperial"], say.unitSystems)}
          onChange={(chosen) => setPreferences({ units: chosen })}
        />
        <CoordinateFields />
      </div>
      <BasemapFields />
      <Tick
        label={say.privateMode}
        hint={config.privateMode ? say.privateByAgency : say.privateHint}
        checked={isPrivate(preferences)}
        disabled={config.privateMode}
        onChange={(privateMode) => setPreferences({ privateMode })}
      />
      <Remark tone={offline === "unavailable" ? "warning" : offline === "ready" ? "good" : "note"}>
        {say.offline[offline]}
      </Remark>
    </Dialog>
  );
}
