import { paintBackground } from "@/lib/map/paint/background";
import type { World } from "@/lib/map/paint/background";
import type { Brush, Label } from "@/lib/map/paint/brush";
import { paintLabels } from "@/lib/map/paint/labels";
import { paintScene } from "@/lib/map/paint/paintScene";
import type { Scene } from "@/lib/map/paint/scene";
import { inView } from "@/lib/map/paint/view";
import type { Rect } from "@/lib/map/paint/view";
import { paintSitePlans } from "@/lib/map/sitePlans/paintSitePlans";
import type { DrawnSitePlan } from "@/lib/map/sitePlans/paintSitePlans";
import { inPiles, paintNumbers } from "./nameKey";
import type { NameKey } from "./nameKey";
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

/** One map of a picture: the main one, or its inset. */
export interface Pane {
  rect: Rect;
  backdrop: Backdrop;
  isInset?: boolean;
  /** The part that an inset will cover. */
  covered?: Rect;
  /** Paints over the plan, and under its names. */
  paintOver?(brush: Brush): void;
  /** Of the labels that the plan asks for, those that belong on this map. */
  chosen(labels: Label[]): Label[];
  /** It needs no number where it finds no room. */
  namedElsewhere?(label: Label): boolean;
}

const FRAME_COLOUR = "#b9c1ca";
/** The names of circles and the heights of contours give way to those of crews. */
const OPTIONAL_SIZE = 0.8;

function paintBackdrop(brush: Brush, { backdrop, rect, isInset }: Pane): void {
  const { ctx, palette, obstacles } = brush;
  ctx.fillStyle = palette.land;
  if (isInset) ctx.fillRect(0, 0, rect.width, rect.height);
  else paintBackground({ ...brush, size: 1 }, backdrop.world);
  if (backdrop.image) ctx.drawImage(backdrop.image, 0, 0, rect.width, rect.height);
  // An inset's contours would have another interval than the caption gives.
  if (!isInset) backdrop.paintRelief?.(brush);
  paintSitePlans(brush, backdrop.sitePlans ?? []);
  // The grid's figures stand along the top and the left edge.
  if (!backdrop.opaque && !isInset)
    obstacles.push({ x: 0, y: 0, width: rect.width, height: 16 }, { x: 0, y: 0, width: 54, height: rect.height });
}

/** Paints a map. A name that finds no room gets a number, and goes into `key`. */
export function paintMap(brush: Brush, scene: Scene, pane: Pane, key: NameKey): void {
  const { ctx, obstacles, palette, size } = brush;
  const { rect, isInset, covered } = pane;
  ctx.save();
  ctx.translate(rect.x, rect.y);
  ctx.beginPath();
  ctx.rect(0, 0, rect.width, rect.height);
  ctx.clip();
  paintBackdrop(brush, pane);

  const plate = scalePlate({ ...brush, size: Math.min(size, isInset ? 0.85 : 1.1) }, scene, pane);
  obstacles.push(plate.rect, ...(covered ? [covered] : []));
  if (!plate.clear) plate.paint();
  paintScene(brush, scene);
  pane.paintOver?.(brush);
  if (plate.clear) plate.paint();
  const labels = pane.chosen(brush.labels);
  const names = labels.filter(({ optional, at }) => !optional && inView(brush.view, at));
  const piled = inPiles(names, size);
  const apart = names.filter((label) => !piled.has(label));
  const left = paintLabels({ ...brush, labels: apart }, { rivals: brush.labels, insist: true });
  paintNumbers(
    brush,
    [...left, ...piled].filter((label) => !pane.namedElsewhere?.(label)),
    key,
  );
  paintLabels({ ...brush, size: size * OPTIONAL_SIZE, labels: labels.filter(({ optional }) => optional) });
  Object.assign(ctx, { strokeStyle: isInset ? palette.ink : FRAME_COLOUR, lineWidth: isInset ? 3 : 2 });
  ctx.strokeRect(0, 0, rect.width, rect.height);
  ctx.restore();
}
