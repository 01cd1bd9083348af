import type { PMTiles } from "pmtiles";
import { Labeler, paint, PmtilesSource, Static, TileCache, View } from "protomaps-leaflet";
import type { Bbox, Index, PreparedTile } from "protomaps-leaflet";
import type { Language } from "@/lib/i18n";
import { blankCanvas } from "./images";
import type { TileSource } from "./source";

const TILE_PX = 512;
/** Past the archive's last level its shapes are painted larger, so they stay sharp. */
const MAX_ZOOM = 21;
const MOST_PIXEL_RATIO = 4;

const within = (inner: Bbox, outer: Bbox): boolean =>
  inner.minX >= outer.minX && inner.minY >= outer.minY && inner.maxX <= outer.maxX && inner.maxY <= outer.maxY;

const squareAt = (x: number, y: number, sidePx: number): Bbox => ({
  minX: x,
  minY: y,
  maxX: x + sidePx,
  maxY: y + sidePx,
});

/** Paints a Protomaps basemap in its light style, which uses the system's fonts and no sprites. */
export function vectorTiles(
  archive: PMTiles,
  lastZoom: number,
  language: Language,
): Pick<TileSource, "tilePx" | "maxZoom" | "load"> {
  // protomaps-leaflet declares an older pmtiles, of which it calls only `getZxy`.
  const source = new PmtilesSource(archive as unknown as PmtilesSource["p"], false);
  const view = new View(new TileCache(source, TILE_PX), lastZoom, 1);
  const { paintRules, labelRules } = new Static({ flavor: "light", lang: language, sources: {} });
  const scratch = blankCanvas(1, 1);
  const layouts = new WeakMap<PreparedTile["data"], { zoom: number; index: Index }>();

  /** Each of the archive's tiles is labelled by itself, less the labels that its edge would cut. */
  const labelsOf = (prepared: PreparedTile): Index => {
    const known = layouts.get(prepared.data);
    if (known?.zoom === prepared.z) return known.index;
    const labeler = new Labeler(prepared.z, scratch, labelRules, 1);
    labeler.add(new Map([["", [prepared]]]));
    const { index } = labeler;
    const square = squareAt(prepared.origin.x, prepared.origin.y, prepared.dim);
    for (const label of index.searchBbox(square, Infinity)) {
      if (!label.bboxes.every((box) => within(box, square))) index.removeLabel(label);
    }
    layouts.set(prepared.data, { zoom: prepared.z, index });
    return index;
  };

  return {
    tilePx: TILE_PX,
    maxZoom: MAX_ZOOM,
    async load({ z, x, y }, { pixelRatio, signal }) {
      // The library counts in tiles of 256 px.
      const prepared = await view.getDisplayTile({ z: z + 1, x: 2 * x, y: 2 * y });
      signal.throwIfAborted();
      if (!prepared.data.size) return undefined;
      const sidePx = Math.round(TILE_PX * Math.min(MOST_PIXEL_RATIO, pixelRatio));
      const ctx = blankCanvas(sidePx, sidePx);
      ctx.canvas.lang = language;
      ctx.scale(sidePx / TILE_PX, sidePx / TILE_PX);
      const origin = Object.assign(prepared.origin.clone(), { x: x * TILE_PX, y: y * TILE_PX });
      const reach = squareAt(origin.x - 16, origin.y - 16, TILE_PX + 32);
      paint(ctx, prepared.z, new Map([["", [prepared]]]), labelsOf(prepared), paintRules, reach, origin, false);
      return ctx.canvas;
    },
  };
}
