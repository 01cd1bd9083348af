import { create } from "zustand";
import { UNKNOWN_BUILDINGS } from "@/lib/buildings/buildings";
import type { Buildings } from "@/lib/buildings/buildings";
import type { BuildingMap } from "@/lib/buildings/raster";
import { basemapFileOf } from "../basemap";
import type { FileRecord } from "../browser/database";
import { currentPlan, useEditor } from "../editor";
import { describeError } from "../notices";
import { usePreferences } from "../preferences";
import { useOwnFiles } from "../saving/ownFiles";

export interface BuildingsState {
  /** Undefined with buildings from the map off. While data is missing it answers "unknown". */
  buildings?: Buildings;
  /** The same, for a worker. */
  map?: BuildingMap;
  count?: number;
  loading: boolean;
  /** Why some or all of the buildings are unknown. */
  faults: string[];
  /** Asking again may mend that. */
  retriable?: boolean;
  /** Says that the map shows woods or houses under a plan that is set to Rural. */
  rural?: string;
  /** The credit that maps must carry while they rest on these buildings. */
  credit?: string;
  /** What a briefing must say of them. */
  printed?: { notes: string[]; credit?: string };
}

export const useBuildings = create<BuildingsState>(() => ({ loading: false, faults: [] }));

export const buildingsFileOf = ({ files }: { files: FileRecord[] }): FileRecord | undefined =>
  files.findLast(({ use }) => use === "buildings");

/** A file's footprints are drawn, as no basemap need agree with them. */
export const footprintsToDraw = (): BuildingMap | undefined =>
  currentPlan().settings.mapBuildings?.source === "file" ? useBuildings.getState().map : undefined;

let loader: typeof import("./refresh") | undefined;

/** The loader is fetched once a plan has buildings on, or is set to Rural on a device with a map to check that by. */
function refresh(): void {
  if (loader) return loader.refreshBuildings();
  const { mapBuildings, environment } = currentPlan().settings;
  const checkable = environment === "rural" && basemapFileOf(useOwnFiles.getState());
  const buildings = mapBuildings && UNKNOWN_BUILDINGS;
  if (buildings !== useBuildings.getState().buildings)
    useBuildings.setState({ buildings, loading: Boolean(buildings), faults: [] });
  if (!mapBuildings && !checkable) return;
  import("./refresh").then(
    (loaded) => (loader = loaded).refreshBuildings(),
    (error: unknown) => useBuildings.setState({ loading: false, faults: [describeError(error)] }),
  );
}

export function startBuildings(): void {
  for (const store of [useEditor, usePreferences, useOwnFiles]) store.subscribe(refresh);
  refresh();
}
