import { paintBackground } from "@/lib/map/paint/background";
import type { World } from "@/lib/map/paint/background";
import type { Brush } from "@/lib/map/paint/brush";
import { paintLabels } from "@/lib/map/paint/labels";
import { paintScene } from "@/lib/map/paint/paintScene";
import type { Scene } from "@/lib/map/paint/scene";
import type { Rect } from "@/lib/map/paint/view";
import { paintSitePlans } from "@/lib/map/sitePlans/paintSitePlans";
import type { DrawnSitePlan } from "@/lib/map/sitePlans/paintSitePlans";
import { scalePlate } from "./scalePlate";

/** What lies under the plan. */
export interface Backdrop {
  world?: World;
  /** The basemap, as large as the map, where there is one. */
  image?: CanvasImageSource;
  /** The image leaves no part of the built-in background in sight. */
  opaque?: boolean;
  paintRelief?(brush: Brush): void;
  sitePlans?: DrawnSitePlan[];
  credit?: string;
  /** Why the basemap is missing, in whole or in part, and which site plans are drawn or missing. */
  note?: string;
}

const FRAME_COLOUR = "#b9c1ca";

/** Paints the map into `rect`, and returns how many labels found no room. */
export function paintMap(brush: Brush, scene: Scene, backdrop: Backdrop, rect: Rect): number {
  const { ctx, obstacles } = brush;
  ctx.save();
  ctx.translate(rect.x, rect.y);
  ctx.beginPath();
  ctx.rect(0, 0, rect.width, rect.height);
  ctx.clip();
  paintBackground({ ...brush, size: 1 }, backdrop.world);
  if (backdrop.image) ctx.drawImage(backdrop.image, 0, 0, rect.width, rect.height);
  backdrop.paintRelief?.(brush);
  paintSitePlans(brush, backdrop.sitePlans ?? []);
  // The grid's figures stand along the top and the left edge.
  if (!backdrop.opaque)
    obstacles.push({ x: 0, y: 0, width: rect.width, height: 16 }, { x: 0, y: 0, width: 54, height: rect.height });

  const plate = scalePlate(brush, scene);
  obstacles.push(plate.rect);
  if (!plate.clear) plate.paint();
  paintScene(brush, scene);
  if (plate.clear) plate.paint();
  const unplaced = paintLabels(brush);
  Object.assign(ctx, { strokeStyle: FRAME_COLOUR, lineWidth: 2 });
  ctx.strokeRect(0, 0, rect.width, rect.height);
  ctx.restore();
  return unplaced.length;
}
