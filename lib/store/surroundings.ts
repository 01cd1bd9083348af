import { create } from "zustand";
import type { Surroundings } from "@/lib/link/term";
import type { SurroundingsData } from "@/lib/worker/tasks";
import { useBuildings } from "./buildings/state";
import { useTerrain } from "./terrain";

interface SurroundingsState {
  /** The ground and the buildings that are at hand. It stays the same object for as long as they do. */
  surroundings: Surroundings;
  /** The same, for a worker. */
  data?: SurroundingsData;
  loading: boolean;
}

export const useSurroundings = create<SurroundingsState>(() => ({ surroundings: {}, loading: false }));

function refresh(): void {
  const { ground, data, loading } = useTerrain.getState();
  const { buildings, map, loading: loadingBuildings } = useBuildings.getState();
  const before = useSurroundings.getState().surroundings;
  const changed = ground !== before.ground || buildings !== before.buildings;
  useSurroundings.setState({
    ...(changed && { surroundings: { ground, buildings }, data: { ground: data, buildings: map } }),
    loading: loading || loadingBuildings,
  });
}

export function startSurroundings(): void {
  for (const store of [useTerrain, useBuildings]) store.subscribe(refresh);
  refresh();
}
