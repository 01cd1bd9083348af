import type { ReactNode } from "react";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import { isPlainHttp } from "@/lib/store/browser/page";
import { restartAction } from "@/lib/store/notices";
import { isPrivate, setPreferences, usePreferences } from "@/lib/store/preferences";
import { useOffline } from "@/lib/store/release";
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
  const say = DEVICE_TEXT[wording.language].preferences;
  const offline = useOffline(({ state }) => state);
  return (
    <Dialog
      title={t.preferences.title}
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
        {isPlainHttp() ? say.plainHttp : say.offline[offline]}
      </Remark>
      {offline === "update" && <Button label={say.updateNow} onClick={restartAction(say.updateNow).run} />}
    </Dialog>
  );
}
