import { boxAround, circleBox, unionBox } from "@/lib/geo/boxes";
import type { Position } from "@/lib/plan/schema";
import { paintBackground } from "./background";
import type { World } from "./background";
import { fill, FONT, stroke, traceCircle } from "./brush";
import type { Brush } from "./brush";
import { fitView, project } from "./view";
import type { View } from "./view";

/** Where a file would land: its points in the chosen coordinate system, and a numbered pin for each system on offer. */
export interface Landing {
  points: Position[];
  pins: { position: Position; chosen: boolean }[];
}

/** Enough ground round the points to know the place by: its coasts and borders, or its streets. */
const MARGIN_KM = { region: 350, close: 0.25 };

export type LandingScale = keyof typeof MARGIN_KM;

/** The view that holds the points or, while there are none, every pin. */
export function landingView({ points, pins }: Landing, scale: LandingScale, widthPx: number, heightPx: number): View {
  const box = boxAround(points.length ? points : pins.map(({ position }) => position));
  if (!box) return { centre: { lat: 20, lon: 0 }, zoom: 0.5, widthPx, heightPx };
  const corners = [
    { lat: box.south, lon: box.west },
    { lat: box.north, lon: box.east },
  ];
  return fitView(unionBox(corners.map((corner) => circleBox(corner, MARGIN_KM[scale]))), widthPx, heightPx, 12);
}

/** Paints the points and pins over the world's outline, or over a basemap's picture of the view. */
export function paintLanding(
  brush: Brush,
  { points, pins }: Landing,
  world?: World,
  basemap?: CanvasImageSource,
): void {
  const { ctx, view, palette } = brush;
  paintBackground(brush, world);
  if (basemap) ctx.drawImage(basemap, 0, 0, view.widthPx, view.heightPx);
  const disc = (position: Position, radiusPx: number, colour: string): void => {
    ctx.beginPath();
    traceCircle(ctx, project(view, position), radiusPx);
    stroke(brush, { colour: palette.halo, widthPx: 3 });
    fill(brush, colour);
  };
  for (const point of points) disc(point, 4, palette.accent);
  ctx.font = `600 12px ${FONT}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  // The likeliest is painted last, and the chosen one over all.
  for (const [at, { position, chosen }] of [...pins.entries()]
    .reverse()
    .sort(([, a], [, b]) => +a.chosen - +b.chosen)) {
    const { x, y } = project(view, position);
    disc(position, 10, chosen ? palette.accent : palette.muted);
    ctx.fillStyle = palette.halo;
    ctx.fillText(String(at + 1), x, y + 0.5);
  }
}
