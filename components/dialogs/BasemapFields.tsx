import { Trash2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { addressFault } from "@/lib/map/basemap/address";
import { addBasemapFile, basemapFileOf, goToBasemapFile, useBasemap } from "@/lib/store/basemap";
import { forgetOwnFile, useOwnFiles } from "@/lib/store/saving/ownFiles";
import { mayRequest, setPreferences, usePreferences, useWording } from "@/lib/store/preferences";
import type { Preferences } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { optionsOf, Segmented, Tick } from "../ui/choices";
import { FileButton } from "../ui/FileButton";
import { Remark } from "../ui/status";
import { TextField } from "../ui/TextField";

const EXAMPLES = { xyz: "https://maps.example.org/{z}/{x}/{y}.png", wms: "https://maps.example.org/wms" };

function OwnAddress(): ReactNode {
  const say = useWording().t.basemaps;
  const custom = usePreferences((state) => state.customBasemap);
  const [kind, setKind] = useState<"xyz" | "wms">(custom.layers ? "wms" : "xyz");
  const change = (part: Partial<Preferences["customBasemap"]>): void =>
    setPreferences({ customBasemap: { ...custom, ...part } });
  const commitUrl = (text: string): string | void => {
    const url = text.trim();
    const fault = url && addressFault(url, kind, location.href);
    if (!fault) return change({ url });
    return fault.code === "unknown-placeholder" ? say.unknownPlaceholder(fault.text) : say.addressFault[fault.code];
  };
  return (
    <div className="basemap-detail stack">
      <Segmented
        label={say.kind}
        value={kind}
        options={optionsOf(["xyz", "wms"], say.kinds)}
        onChange={(chosen) => {
          setKind(chosen);
          if (chosen === "xyz") change({ layers: "" });
        }}
      />
      <TextField
        key={kind}
        type="url"
        label={say.url}
        hint={say.urlHint[kind]}
        placeholder={EXAMPLES[kind]}
        value={custom.url}
        onCommit={commitUrl}
      />
      {kind === "wms" && (
        <TextField
          label={say.layers}
          hint={say.layersHint}
          value={custom.layers}
          onCommit={(text) => change({ layers: text.trim().replace(/\s*,\s*/g, ",") })}
        />
      )}
      <TextField
        label={say.attribution}
        hint={say.attributionHint}
        value={custom.attribution}
        onCommit={(text) => change({ attribution: text.trim() })}
      />
    </div>
  );
}

function OwnFile({ chosen }: { chosen: boolean }): ReactNode {
  const say = useWording().t.basemaps;
  const file = useOwnFiles(basemapFileOf);
  const open = useBasemap(({ source }) => Boolean(source?.box));
  const [{ busy, refusal }, setOutcome] = useState<{ busy?: boolean; refusal?: string }>({});
  const add = async (picked: File): Promise<void> => {
    setOutcome({ busy: true });
    setOutcome({ refusal: await addBasemapFile(picked) });
  };
  const goThere = (): void => {
    goToBasemapFile();
    openDialog(undefined);
  };
  return (
    <div className="basemap-detail stack">
      {file && (
        <div className="with-buttons">
          <span className="row-text">{file.name}</span>
          <Button
            label={say.remove(file.name)}
            icon={Trash2}
            iconOnly
            look="quiet"
            onClick={() => void forgetOwnFile(file.id)}
          />
        </div>
      )}
      <div className="actions">
        <FileButton label={say.choose} onFile={(picked) => void add(picked)} />
        {chosen && open && <Button label={say.goTo} onClick={goThere} />}
      </div>
      {busy && (
        <p className="hint" role="status">
          {say.reading}
        </p>
      )}
      {refusal && (
        <p className="error" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}

export function BasemapFields(): ReactNode {
  const preferences = usePreferences();
  const { config, customBasemap, wording } = preferences;
  const say = wording.t.basemaps;
  const failing = useBasemap((state) => state.failing && state.source?.name);
  const fault = useBasemap((state) => state.fault);
  const names = [...config.basemaps.map(({ name }) => name), "none", "custom", "file"];
  const chosen = names.includes(preferences.basemap) ? preferences.basemap : names[0];
  const choice = (name: string, label: string, hint?: string, url?: string): ReactNode => (
    <Tick
      key={name}
      group="basemap"
      label={label}
      hint={url && !mayRequest(preferences, url) ? say.blocked : hint}
      checked={chosen === name}
      onChange={() => setPreferences({ basemap: name })}
    />
  );
  return (
    <fieldset>
      <legend>{say.title}</legend>
      {config.basemaps.map(({ name, url }) => choice(name, name, undefined, url))}
      {choice("custom", say.custom, say.customHint, customBasemap.url)}
      {chosen === "custom" && <OwnAddress />}
      {choice("file", say.file, say.fileHint)}
      <OwnFile chosen={chosen === "file"} />
      {choice("none", say.none, say.noneHint)}
      {failing && (
        <Remark tone="warning">
          {wording.t.map.noTiles(failing)} {fault && say.tileFault(fault)}
        </Remark>
      )}
    </fieldset>
  );
}
