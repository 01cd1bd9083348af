import { useState } from "react";
import type { ReactNode } from "react";
import { buildingsText } from "@/lib/i18n/buildingsText";
import type { Settings } from "@/lib/plan/schema";
import { basemapFileOf, useBasemap } from "@/lib/store/basemap";
import { buildingsFileOf, useBuildings } from "@/lib/store/buildings/state";
import { usePlan } from "@/lib/store/editor";
import { notifyError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { useOwnFiles } from "@/lib/store/saving/ownFiles";
import { changeSettings } from "../panels/QuickSettings";
import { Boundary } from "../ui/Boundary";
import { Tick } from "../ui/choices";
import { FileButton } from "../ui/FileButton";
import { onDemand } from "../ui/onDemand";
import { Remark } from "../ui/status";

type Choice = NonNullable<Settings["mapBuildings"]>;

const BuildingNotes = onDemand(() => import("./BuildingNotes"), "BuildingNotes");

/** What the user said of one map does not hold for another, so a new source is not complete. */
const chooseSource = (source: Choice["source"]): void => changeSettings({ mapBuildings: { source } });

function Details({ source, complete = false }: Choice): ReactNode {
  const say = buildingsText(useWording());
  const { count, loading } = useBuildings();
  const [basemap, file] = [useOwnFiles(basemapFileOf), useOwnFiles(buildingsFileOf)];
  const [refusal, setRefusal] = useState<string>();
  const hints = { online: say.onlineHint, basemap: basemap?.name, file: file?.name ?? say.fileHint };
  const add = async (chosen: File): Promise<void> => {
    const cause = await (await import("@/lib/store/buildings/sources")).addBuildingsFile(chosen);
    setRefusal(cause);
    if (!cause) chooseSource("file");
  };
  return (
    <div className="stack" style={{ marginLeft: 26 }}>
      <div>
        {(["online", "basemap", "file"] as const).map((each) => (
          <Tick
            key={each}
            group="buildings"
            label={say.source[each]}
            hint={hints[each]}
            checked={source === each}
            onChange={() => chooseSource(each)}
          />
        ))}
      </div>
      {source === "file" && <FileButton label={say.addFile} onFile={(chosen) => void add(chosen).catch(notifyError)} />}
      {source === "file" && refusal && <Remark tone="bad">{refusal}</Remark>}
      <Boundary>
        <BuildingNotes />
      </Boundary>
      <Tick
        label={say.complete}
        hint={say.completeHint}
        checked={complete}
        onChange={(now) => changeSettings({ mapBuildings: { source, ...(now && { complete: now }) } })}
      />
      <p className="hint" role="status">
        {loading ? say.loading : count !== undefined && say.loaded(count)} {say.limits}
      </p>
    </div>
  );
}

/** One switch. It starts from a map that is on the device, where there is one. */
export function MapBuildingsFields(): ReactNode {
  const say = buildingsText(useWording());
  const { mapBuildings } = usePlan().settings;
  const file = useOwnFiles(buildingsFileOf);
  const ownBasemap = useBasemap(({ basemap }) => basemap.kind === "file");
  const first = file ? "file" : ownBasemap ? "basemap" : "online";
  return (
    <fieldset className="stack">
      <legend>{say.title}</legend>
      <Tick
        label={say.use}
        hint={say.useHint}
        checked={Boolean(mapBuildings)}
        onChange={(on) => (on ? chooseSource(first) : changeSettings({ mapBuildings: undefined }))}
      />
      {mapBuildings && <Details {...mapBuildings} />}
    </fieldset>
  );
}
