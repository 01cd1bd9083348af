import { wrapLon } from "@/lib/geo/geometry";
import type { Tile } from "@/lib/geo/tileAddress";
import { overlap } from "../paint/brush";
import { mercatorY, project, worldPx } from "../paint/view";
import type { Rect, View } from "../paint/view";
import { leastMapZoom, mostMapZoom, zoomShift } from "./source";
import type { TileSource } from "./source";

export interface PlacedTile {
  tile: Tile;
  /** Where it lies in the view. */
  rect: Rect;
}

/** One picture asks a service for no more than a large screen shows. */
export const MOST_SERVICE_TILES = 48;
/** Leans to the finer of two levels, as a picture has more pixels than its layout. */
const SHARPER = 0.3;

function tilesAt(view: View, z: number): PlacedTile[] {
  const count = 2 ** z;
  const sidePx = worldPx(view) / count;
  const leftPx = (view.centre.lon / 360 + 0.5) * worldPx(view) - view.widthPx / 2;
  const topPx = mercatorY(view.centre.lat) * worldPx(view) - view.heightPx / 2;
  const placed: PlacedTile[] = [];
  for (let y = Math.max(0, Math.floor(topPx / sidePx)); y < count && y * sidePx < topPx + view.heightPx; y++) {
    for (let x = Math.floor(leftPx / sidePx); x * sidePx < leftPx + view.widthPx; x++) {
      const rect = { x: x * sidePx - leftPx, y: y * sidePx - topPx, width: sidePx, height: sidePx };
      placed.push({ tile: { z, x: ((x % count) + count) % count, y }, rect });
    }
  }
  return placed;
}

/** Whether the view is too close for the source's last level to be enlarged to it. */
export const isTooClose = (view: View, source: TileSource): boolean => Math.round(view.zoom) > mostMapZoom(source);

/** The tiles that fill a view. None where it is too far out for the source's first level, or too close for its last. */
export function tilesFor(view: View, source: TileSource): PlacedTile[] {
  if (Math.round(view.zoom) < leastMapZoom(source) || isTooClose(view, source)) return [];
  const wanted = Math.round(view.zoom - zoomShift(source) + SHARPER);
  for (let z = Math.max(source.minZoom, Math.min(source.maxZoom, wanted)); ; z--) {
    const placed = tilesAt(view, z);
    if (source.box || placed.length <= MOST_SERVICE_TILES || z <= source.minZoom) return placed;
  }
}

/** Whether the view shows none of a file's ground, or is too far out for its tiles. */
export function missesFile(view: View, source: TileSource): boolean {
  if (!source.box) return false;
  const { west, east, north, south } = source.box;
  const middleLon = wrapLon((west + east) / 2, view.centre.lon);
  const [top, bottom] = [north, south].map((lat) => project(view, { lat, lon: middleLon }));
  const width = ((east - west) / 360) * worldPx(view);
  const ground = { x: top.x - width / 2, y: top.y, width, height: bottom.y - top.y };
  const screen = { x: 0, y: 0, width: view.widthPx, height: view.heightPx };
  return Math.round(view.zoom) < leastMapZoom(source) || !overlap(ground, screen);
}
