import { GridLayer } from "leaflet";
import type { Coords, DoneCallback, Map as LeafletMap } from "leaflet";
import type { TileFault } from "@/lib/i18n/codes/tiles";
import { isFailing } from "@/lib/map/basemap/health";
import type { TileState } from "@/lib/map/basemap/health";
import { faultOf, leastMapZoom, mostMapZoom, zoomShift } from "@/lib/map/basemap/source";
import type { TileImage, TileSource } from "@/lib/map/basemap/source";
import { overlap } from "@/lib/map/paint/brush";
import { useBasemap } from "@/lib/store/basemap";

interface Cell {
  state: TileState;
  image?: TileImage;
  load(): void;
  cancel(): void;
}

/** A tile that takes longer counts as failed, but still shows if it comes. */
const OVERDUE_MS = 8000;
/** Tiles come in bursts, and are judged together. */
const JUDGE_AFTER_MS = 200;

/** Shows a source's tiles on the map, and keeps the basemap store told how they fare. Returns the way to end it. */
export function showTiles(map: LeafletMap, source: TileSource): () => void {
  const cells = new Map<HTMLElement, Cell>();
  const shift = zoomShift(source);
  // Between two levels a tile is stretched by up to 1.4, which would blur a file's painted labels.
  const pixelRatio = Math.min(2, Math.max(source.box ? 1.5 : 1, devicePixelRatio));
  let judging: ReturnType<typeof setTimeout> | undefined;
  let fault: TileFault | undefined;

  const retry = (): void => cells.forEach((cell) => cell.state === "failed" && cell.load());
  const judge = (): void => {
    judging = undefined;
    const { source: current, failing: before } = useBasemap.getState();
    if (current !== source) return;
    for (const cell of cells.values()) {
      if (!cell.image || !source.disowns?.(cell.image)) continue;
      cell.image.remove();
      Object.assign(cell, { image: undefined, state: "failed" });
    }
    const frame = map.getContainer().getBoundingClientRect();
    const states = [...cells].flatMap(([element, { state }]) =>
      overlap(element.getBoundingClientRect(), frame) ? state : [],
    );
    const failing = isFailing(states, before);
    useBasemap.setState({
      failing,
      fault: failing ? fault : undefined,
      attribution: states.includes("shown") ? source.attribution : "",
    });
    if (before && !failing) retry();
  };
  const changed = (): void => {
    judging ??= setTimeout(judge, JUDGE_AFTER_MS);
  };

  class Tiles extends GridLayer {
    override createTile({ z, x, y }: Coords, done: DoneCallback): HTMLElement {
      const element = Object.assign(document.createElement("div"), { className: "basemap-tile" });
      const settle = (state: TileState): void => {
        cell.state = state;
        changed();
      };
      const cell: Cell = {
        state: "waiting",
        cancel: () => undefined,
        load() {
          cell.cancel();
          const request = new AbortController();
          const { signal } = request;
          const overdue = setTimeout(() => settle("failed"), OVERDUE_MS);
          cell.cancel = () => {
            clearTimeout(overdue);
            request.abort();
          };
          settle("waiting");
          const finish = (state: TileState, error?: Error): void => {
            if (signal.aborted) return;
            clearTimeout(overdue);
            if (error) fault = faultOf(error);
            settle(state);
            done(error, element);
          };
          source.load({ z: z - shift, x, y }, { pixelRatio, signal }).then(
            (image) => {
              cell.image = image;
              if (image) element.replaceChildren(image);
              finish(image ? "shown" : "absent");
            },
            (error: Error) => finish("failed", error),
          );
        },
      };
      cells.set(element, cell);
      cell.load();
      return element;
    }
  }

  const layer = new Tiles({
    tileSize: source.tilePx,
    minZoom: leastMapZoom(source),
    maxZoom: mostMapZoom(source),
    minNativeZoom: source.minZoom + shift,
    maxNativeZoom: source.maxZoom + shift,
    // Levels that a pinch only passes through are not loaded.
    updateWhenZooming: false,
  });
  layer.on("tileunload", ({ tile }) => {
    cells.get(tile)?.cancel();
    cells.delete(tile);
    changed();
  });
  layer.addTo(map);
  map.on("moveend", changed);
  addEventListener("online", retry);
  return () => {
    removeEventListener("online", retry);
    map.off("moveend", changed);
    layer.remove();
    clearTimeout(judging);
  };
}
