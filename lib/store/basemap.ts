import { create } from "zustand";
import type { TileFault } from "@/lib/i18n/codes/tiles";
import { hostOf, isComplete } from "@/lib/map/basemap/address";
import { serviceSource } from "@/lib/map/basemap/serviceSource";
import { BasemapFileError, leastMapZoom, mostMapZoom } from "@/lib/map/basemap/source";
import type { TileSource } from "@/lib/map/basemap/source";
import { forgetTiles } from "@/lib/map/basemap/tileCache";
import { fitView } from "@/lib/map/paint/view";
import { moveCamera, useCamera } from "./camera";
import type { TileService } from "./config";
import type { FileRecord } from "./browser/database";
import { describeError } from "./notices";
import { keepOwnFile, useOwnFiles } from "./saving/ownFiles";
import { mayRequest, setPreferences, usePreferences, wording } from "./preferences";

/** The map under the plan. "private" and "none" both leave the built-in background. */
export type Basemap =
  { kind: "service"; service: TileService } | { kind: "file"; file: FileRecord } | { kind: "none" | "private" };

interface BasemapState {
  basemap: Basemap;
  /** Its tiles, once it is open. */
  source?: TileSource;
  /** The basemap's tiles do not arrive. */
  failing: boolean;
  /** Why the latest of them did not. */
  fault?: TileFault;
  /** The credit that the map must carry. Empty while none of the basemap's tiles show. */
  attribution: string;
}

/** The last level that an address of the user's is asked for. */
const CUSTOM_MAX_ZOOM = 19;

export const useBasemap = create<BasemapState>(() => ({ basemap: { kind: "none" }, failing: false, attribution: "" }));

let opening: Promise<TileSource | undefined> = Promise.resolve(undefined);

/** The tiles of the basemap in use. Undefined with none, and for a kept file that no longer opens. */
export const basemapSource = (): Promise<TileSource | undefined> => opening;

export const basemapFileOf = ({ files }: { files: FileRecord[] }): FileRecord | undefined =>
  files.findLast(({ use }) => use === "basemap");

function chosenBasemap(): Basemap {
  const preferences = usePreferences.getState();
  const { basemap: name, customBasemap, config } = preferences;
  const file = basemapFileOf(useOwnFiles.getState());
  // An own map that is not there yet does not fall back to an outside service.
  if (name === "file") return file ? { kind: "file", file } : { kind: "none" };
  const service =
    name === "custom"
      ? { ...customBasemap, name: hostOf(customBasemap.url, location.href), maxZoom: CUSTOM_MAX_ZOOM }
      : (config.basemaps.find((each) => each.name === name) ?? config.basemaps[0]);
  if (name === "none" || !service || (name === "custom" && !isComplete(service))) return { kind: "none" };
  return mayRequest(preferences, service.url) ? { kind: "service", service } : { kind: "private" };
}

async function openFile({ blob, name }: Pick<FileRecord, "blob" | "name">): Promise<TileSource> {
  return (await import("@/lib/map/basemap/fileSource")).fileSource(blob, name, wording().language);
}

async function open(basemap: Basemap): Promise<TileSource | undefined> {
  if (basemap.kind === "service") return serviceSource(basemap.service);
  return basemap.kind === "file" ? openFile(basemap.file).catch(() => undefined) : undefined;
}

/** Makes the file the basemap, in place of any earlier one. Returns why not, where it is refused. */
export async function addBasemapFile(file: File): Promise<string | undefined> {
  const say = wording().t.basemaps;
  try {
    await openFile({ blob: file, name: file.name });
  } catch (error) {
    return say.refused(
      file.name,
      error instanceof BasemapFileError ? say.fileFault[error.fault] : describeError(error),
    );
  }
  const earlier = useOwnFiles.getState().files.filter(({ use }) => use === "basemap");
  const kept = keepOwnFile({ use: "basemap", name: file.name, blob: file }, earlier);
  setPreferences({ basemap: "file" });
  await kept;
  return undefined;
}

/** Shows the ground that the basemap file covers. */
export function goToBasemapFile(): void {
  const { source } = useBasemap.getState();
  if (!source?.box) return;
  const { widthPx, heightPx } = useCamera.getState().view;
  const { centre, zoom } = fitView(source.box, widthPx, heightPx, 0);
  moveCamera({ kind: "go", centre, zoom: Math.min(mostMapZoom(source), Math.max(zoom, leastMapZoom(source))) });
}

export function startBasemap(): void {
  let inputs: unknown[] = [];
  const refresh = (): void => {
    const basemap = chosenBasemap();
    const now = basemap.kind === "file" ? [basemap.file, wording().language] : [JSON.stringify(basemap)];
    if (now.every((input, i) => input === inputs[i])) return;
    inputs = now;
    opening = open(basemap);
    useBasemap.setState({ basemap, source: undefined, failing: false, fault: undefined, attribution: "" });
    void opening.then((source) => {
      if (now === inputs) useBasemap.setState({ source, failing: !source && basemap.kind === "file" });
    });
  };
  for (const store of [usePreferences, useOwnFiles]) store.subscribe(refresh);
  addEventListener("online", forgetTiles);
  refresh();
}
