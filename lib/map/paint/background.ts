import { wrapLon } from "@/lib/geo/geometry";
import { fill, FONT, stroke, trace } from "./brush";
import type { Brush } from "./brush";
import { roundBelow } from "./scaleBar";
import { project, unproject, worldPx } from "./view";

/** The rings of the world's countries, each as lon, lat, lon, lat, … */
export type World = number[][];

/** The outline is kilometres off, so from this zoom on it would mislead, and the grid stands alone. */
export const WORLD_BELOW_ZOOM = 9;

let world: Promise<World | undefined> | undefined;

/** The bundled outline, or nothing where it cannot be had: the grid does without it. */
export function loadWorld(): Promise<World | undefined> {
  world ??= fetch("world.json")
    .then((response) => response.json() as Promise<World>)
    .catch(() => (world = undefined));
  return world;
}

function paintWorld(brush: Brush, rings: World): void {
  const { ctx, view, palette } = brush;
  const halfDeg = (180 * view.widthPx) / worldPx(view);
  const [west, east] = [view.centre.lon - halfDeg, view.centre.lon + halfDeg];
  ctx.beginPath();
  for (const ring of rings) {
    const lons = ring.filter((_, i) => i % 2 === 0);
    const [least, most] = [Math.min(...lons), Math.max(...lons)];
    for (let turn = Math.ceil((west - most) / 360) * 360; least + turn < east; turn += 360) {
      const points = lons.map((lon, i) => project(view, { lon, lat: ring[2 * i + 1] }, lon + turn));
      trace(ctx, points, true);
    }
  }
  fill(brush, palette.land);
  stroke(brush, { colour: palette.muted, widthPx: 0.6, alpha: 0.6 });
}

function paintGrid(brush: Brush): void {
  const { ctx, view, palette, size } = brush;
  const degPerPx = 360 / worldPx(view);
  const [north, south] = [0, view.heightPx].map((y) => unproject(view, { x: 0, y }).lat);
  const lines = (from: number, to: number, pixels: number): { degrees: number; decimals: number }[] => {
    const step = Math.min(30, roundBelow(((to - from) / pixels) * 260 * size));
    const first = Math.ceil(from / step);
    const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, i) => ({
      degrees: (first + i) * step,
      decimals,
    }));
  };
  const halfDeg = (degPerPx * view.widthPx) / 2;
  ctx.font = `${10.5 * size}px ${FONT}`;
  ctx.textAlign = "left";
  ctx.textBaseline = "top";
  ctx.beginPath();
  const texts: [string, number, number][] = [];
  for (const { degrees, decimals } of lines(view.centre.lon - halfDeg, view.centre.lon + halfDeg, view.widthPx)) {
    const { x } = project(view, { lat: 0, lon: degrees }, degrees);
    const lon = wrapLon(degrees);
    trace(ctx, [
      { x, y: 0 },
      { x, y: view.heightPx },
    ]);
    if (x < view.widthPx - 75 * size)
      texts.push([`${Math.abs(lon).toFixed(decimals)}°${lon < 0 ? "W" : "E"}`, x + 4, 4]);
  }
  for (const { degrees, decimals } of lines(south, north, view.heightPx)) {
    const { y } = project(view, { lat: degrees, lon: 0 });
    trace(ctx, [
      { x: 0, y },
      { x: view.widthPx, y },
    ]);
    if (y > 20 * size && y < view.heightPx - 16 * size)
      texts.push([`${Math.abs(degrees).toFixed(decimals)}°${degrees < 0 ? "S" : "N"}`, 4, y + 4]);
  }
  stroke(brush, { colour: palette.grid, widthPx: 1 });
  ctx.fillStyle = palette.muted;
  for (const [text, x, y] of texts) ctx.fillText(text, x, y);
}

/** The built-in background: the world's outline when zoomed out, and a labelled grid of latitude and longitude. */
export function paintBackground(brush: Brush, rings?: World): void {
  const { ctx, view, palette } = brush;
  const outline = view.zoom < WORLD_BELOW_ZOOM ? rings : undefined;
  ctx.fillStyle = outline ? palette.sea : palette.land;
  ctx.fillRect(0, 0, view.widthPx, view.heightPx);
  if (outline) paintWorld(brush, outline);
  paintGrid(brush);
}
