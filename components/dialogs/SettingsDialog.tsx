import { RadioTower } from "lucide-react";
import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { ENVIRONMENTS, LIMITS, MODELS } from "@/lib/plan/limits";
import { isSurfaceModel } from "@/lib/store/config";
import { usePlan } from "@/lib/store/editor";
import { useOwnFiles } from "@/lib/store/saving/ownFiles";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { fileLabel } from "@/lib/store/saving/fileLabel";
import { openDialog, useWorkspace } from "@/lib/store/workspace";
import { MapBuildingsFields } from "../buildings/MapBuildingsFields";
import { PartnerFields } from "../panels/PartnerFields";
import { changeSettings, FrequencyChoice } from "../panels/QuickSettings";
import { TerrainFaults } from "../panels/Verdict";
import { Button } from "../ui/Button";
import { optionsOf, SelectField, Tick } from "../ui/choices";
import { Dialog } from "../ui/Dialog";
import { NumberField } from "../ui/NumberField";
import { Remark } from "../ui/status";
import { AddTerrain } from "./terrain/AddTerrain";
import { TerrainFileRow } from "./terrain/TerrainFileRow";

function Terrain(): ReactNode {
  const say = useWording().t.settings;
  const { settings } = usePlan();
  const surfaceModel = usePreferences(({ config }) => isSurfaceModel(config));
  const files = useOwnFiles((state) => state.files).filter(({ use }) => use === "terrain");
  const ref = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    if (useWorkspace.getState().dialogPart !== "terrain") return;
    ref.current?.querySelector<HTMLElement>(":checked")?.focus();
    ref.current?.scrollIntoView();
  }, []);
  return (
    <fieldset ref={ref} className="stack">
      <legend>{say.terrain}</legend>
      <div>
        {(["off", "tiles", "files"] as const).map((terrain) => (
          <Tick
            key={terrain}
            group="terrain"
            label={say.terrainSource[terrain]}
            hint={terrain === "tiles" && surfaceModel ? say.surfaceModelHint : say.terrainHint[terrain]}
            checked={settings.terrain === terrain}
            onChange={() => changeSettings({ terrain })}
          />
        ))}
      </div>
      {files.map((file) => (
        <TerrainFileRow key={file.id} file={file} label={fileLabel(file, files)} inUse={settings.terrain === "files"} />
      ))}
      <AddTerrain />
      <TerrainFaults />
      {settings.terrain !== "off" && <p className="hint">{say.terrainLimits}</p>}
    </fieldset>
  );
}

export function SettingsDialog(): ReactNode {
  const { t } = useWording();
  const say = t.settings;
  const { settings } = usePlan();
  const { warnings } = useEvaluation().analysis;
  const footer = (
    <>
      <Button label={t.radios.title} icon={RadioTower} onClick={() => openDialog("radios")} />
      <Button label={t.app.done} look="primary" onClick={() => openDialog(undefined)} />
    </>
  );
  return (
    <Dialog title={say.title} footer={footer}>
      <div className="field-row">
        <NumberField
          label={say.frequency}
          unit="MHz"
          value={settings.frequencyMhz}
          bounds={LIMITS.frequencyMhz}
          onChange={(frequencyMhz) => changeSettings({ frequencyMhz })}
        />
        <FrequencyChoice frequencyMhz={settings.frequencyMhz} />
      </div>
      <fieldset>
        <legend>{say.environment}</legend>
        {ENVIRONMENTS.map((environment) => (
          <Tick
            key={environment}
            group="environment"
            label={t.terms.environment[environment]}
            hint={say.environmentHint[environment]}
            checked={settings.environment === environment}
            onChange={() => changeSettings({ environment })}
          />
        ))}
      </fieldset>
      <NumberField
        label={say.margin}
        unit="dB"
        hint={say.marginHint}
        value={settings.marginDb}
        bounds={LIMITS.marginDb}
        onChange={(marginDb) => changeSettings({ marginDb })}
      />
      <Terrain />
      <MapBuildingsFields />
      <details className="boxed">
        <summary>{say.advanced}</summary>
        <div className="stack">
          <SelectField
            label={say.model}
            hint={say.modelHint[settings.model]}
            value={settings.model}
            options={optionsOf(MODELS, t.terms.model)}
            onChange={(model) => changeSettings({ model })}
          />
          {warnings.map((warning) => (
            <Remark key={warning} tone="warning">
              {t.terms.warning[warning]}
            </Remark>
          ))}
          <Tick
            label={say.marginalRoutes}
            hint={say.marginalRoutesHint}
            checked={settings.marginalRoutes}
            onChange={(marginalRoutes) => changeSettings({ marginalRoutes })}
          />
          <PartnerFields />
        </div>
      </details>
    </Dialog>
  );
}
