import { create } from "zustand";
import type { TileService } from "./config";
import type { FileRecord } from "./database";
import { useOwnFiles } from "./ownFiles";
import { mayRequest, usePreferences } from "./preferences";

/** The map under the plan. "private" and "none" both leave the built-in background. */
export type Basemap =
  { kind: "service"; service: TileService } | { kind: "file"; file: FileRecord } | { kind: "none" | "private" };

interface BasemapState {
  basemap: Basemap;
  /** The basemap's tiles do not arrive. */
  failing: boolean;
  /** The credit that the map must carry while it shows. */
  attribution: string;
}

export const useBasemap = create<BasemapState>(() => ({ basemap: { kind: "none" }, failing: false, attribution: "" }));

function chosenBasemap(): Basemap {
  const preferences = usePreferences.getState();
  const { basemap: name, customBasemap, config } = preferences;
  const file = useOwnFiles.getState().files.find(({ use }) => use === "basemap");
  if (name === "file" && file) return { kind: "file", file };
  const custom = name === "custom" &&
    customBasemap.url && { ...customBasemap, layers: customBasemap.layers || undefined };
  const service = custom
    ? { ...custom, name: custom.url.split("/")[2] ?? custom.url, maxZoom: 19 }
    : (config.basemaps.find((each) => each.name === name) ?? config.basemaps[0]);
  if (name === "none" || !service) return { kind: "none" };
  return mayRequest(preferences, service.url) ? { kind: "service", service } : { kind: "private" };
}

export function startBasemap(): void {
  const identity = (basemap: Basemap): unknown => (basemap.kind === "file" ? basemap.file : JSON.stringify(basemap));
  const refresh = (): void => {
    const basemap = chosenBasemap();
    if (identity(basemap) === identity(useBasemap.getState().basemap)) return;
    useBasemap.setState({
      basemap,
      failing: false,
      attribution: basemap.kind === "service" ? basemap.service.attribution : "",
    });
  };
  for (const store of [usePreferences, useOwnFiles]) store.subscribe(refresh);
  refresh();
}
