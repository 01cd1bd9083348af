import { create } from "zustand";
import type { Box } from "@/lib/geo/boxes";
import { holdsNoMore, planBoxes } from "@/lib/link/ground/needed";
import { everyStand } from "@/lib/plan/phases";
import type { TerrainSource } from "@/lib/terrain/source";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import type { Ground } from "@/lib/terrain/ground";
import { groundOf } from "@/lib/terrain/groundData";
import type { GroundData } from "@/lib/terrain/groundData";
import { decodeInWorker } from "@/lib/worker/tileDecoder";
import { isSurfaceModel } from "./config";
import type { FileRecord } from "./browser/database";
import { useEditor, wholePlan } from "./editor";
import { describeError } from "./notices";
import { useOwnFiles } from "./saving/ownFiles";
import { mayRequest, usePreferences, wording } from "./preferences";

interface TerrainState {
  /** Undefined with terrain off. While data is missing it answers "unknown", never zero. */
  ground?: Ground;
  /** The same, for a worker. */
  data?: GroundData;
  loading: boolean;
  /** Why some or all of the ground is unknown. */
  faults: string[];
  /** The credit that maps must carry while they rest on heights from the tile service. */
  attribution?: string;
}

export const useTerrain = create<TerrainState>(() => ({ loading: false, faults: [] }));

const OFF: TerrainState = { ground: undefined, data: undefined, loading: false, faults: [], attribution: undefined };
const sources = new WeakMap<object, Promise<TerrainSource>>();
let loadedFor: { source: string; boxes: Box[] } = { source: "off", boxes: [] };
let mastM = 10;
let loading: AbortController | undefined;

function cached(key: object, open: () => Promise<TerrainSource>): Promise<TerrainSource> {
  const source = sources.get(key) ?? open();
  sources.set(key, source);
  source.catch(() => sources.delete(key));
  return source;
}

export const sourceOfFile = ({
  blob,
  name,
  choices,
}: Pick<FileRecord, "blob" | "name" | "choices">): Promise<TerrainSource> =>
  cached(blob, async () => (await import("@/lib/terrain/files")).openTerrainFile(blob, name, decodeInWorker, choices));

/** Loads the ground under the plan, where the plan or its sources have changed, or `again` is set. */
export async function refreshTerrain(again = false): Promise<void> {
  const plan = wholePlan();
  const mode = plan.settings.terrain;
  const preferences = usePreferences.getState();
  const { elevation } = preferences.config;
  const service = mode === "tiles" && elevation && mayRequest(preferences, elevation.url) ? elevation : undefined;
  const files = mode === "files" ? useOwnFiles.getState().files.filter(({ use }) => use === "terrain") : [];
  const source =
    mode === "off"
      ? mode
      : JSON.stringify([mode, service?.url, files.map(({ id, addedAt }) => [id, addedAt]), wording().language]);
  if (useEditor.getState().beforeGesture && source === loadedFor.source) return;
  const boxes = mode === "off" ? [] : planBoxes(everyStand(plan), mastM);
  const sameSource = source === loadedFor.source;
  // New ground makes a new link model, and all that the old one had worked out is lost. But a fault may be one of ground
  // that is no longer needed.
  const enough = holdsNoMore(boxes, loadedFor.boxes);
  const stale = useTerrain.getState().faults.length > 0 && !holdsNoMore(loadedFor.boxes, boxes);
  if (!again && sameSource && enough && !stale) return;

  loadedFor = { source, boxes };
  loading?.abort();
  if (mode === "off") return useTerrain.setState(OFF);
  const { t } = wording();
  if (!service && !files.length) {
    return useTerrain.setState({
      ...OFF,
      ground: UNKNOWN_GROUND,
      faults: [mode === "files" ? t.settings.noTerrainFile : t.settings.noTerrainService],
    });
  }
  const { signal } = (loading = new AbortController());
  useTerrain.setState({
    ...(!sameSource && { ...OFF, ground: UNKNOWN_GROUND }),
    loading: true,
  });
  try {
    const surfaceModel = isSurfaceModel(preferences.config);
    const opened = service
      ? [
          cached(service, async () =>
            (await import("@/lib/terrain/tiles")).tileSource({ ...service, surfaceModel }, { decode: decodeInWorker }),
          ),
        ]
      : // Among files that are equally fine, the latest counts.
        files.toReversed().map(sourceOfFile);
    const [{ loadGround }, ready] = await Promise.all([import("@/lib/terrain/load"), Promise.all(opened)]);
    const { data, failures } = await loadGround(ready, boxes, { signal });
    const faults = [...new Set(failures.map((failure) => t.terrainData.failure(failure)))];
    const attribution = data.cells.size ? service?.attribution : undefined;
    if (!signal.aborted) useTerrain.setState({ data, ground: groundOf(data), loading: false, faults, attribution });
  } catch (error) {
    if (!signal.aborted) useTerrain.setState({ loading: false, faults: [describeError(error)] });
  }
}

/** Siting with a higher mast reaches further, and so needs more ground. */
export function loadTerrainForMast(heightM: number): void {
  mastM = Math.max(10, heightM);
  void refreshTerrain();
}

export function startTerrain(): void {
  for (const store of [useEditor, usePreferences, useOwnFiles]) store.subscribe(() => void refreshTerrain());
  addEventListener("online", () => useTerrain.getState().faults.length && void refreshTerrain(true));
  void refreshTerrain();
}
