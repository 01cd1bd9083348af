import type { Wording } from "@/lib/i18n";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import { isIndoors } from "@/lib/plan/floors";
import { placeName } from "@/lib/words/floorWords";
import { fill, FONT, strokePath, trace } from "../paint/brush";
import type { Brush } from "../paint/brush";
import { paintLabels } from "../paint/labels";
import { BOX } from "../paint/legend";
import type { LegendEntry } from "../paint/legend";
import { linkPens, lookOf } from "../paint/links";
import type { Scene } from "../paint/scene";
import { shadeRings } from "../paint/shading";
import type { Shade } from "../paint/shading";
import { paintTerminal } from "../paint/terminals";
import type { Point } from "../paint/view";
import { FLOOR_LOOKS } from "./floorLooks";
import type { FloorLook } from "./floorLooks";
import type { Section } from "./section";

/** The share of a floor's width that stands for its stair core and inner rooms. */
const CORE_SHARE = 0.4;
/** A label keeps to its own floor if it can. */
const UP_AND_DOWN = [0.25, 0.5, 0.75, -0.25, -0.5, -0.75].map((turn) => turn * Math.PI);

/** The label of a terminal in the street keeps off the building. */
const TOWARD_THE_WALL = [0.95, 1, 1.05].map((turn) => turn * Math.PI);

const box = (left: number, top: number, right: number, bottom: number): Point[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

/** Each look's shade along the walls, and at the stair core where that differs. */
const SHADES: Record<FloorLook, [rooms: Shade, core?: Shade]> = {
  everywhere: ["reliable"],
  likely: ["likely"],
  windows: ["reliable", "marginal"],
  likelyWindows: ["likely", "marginal"],
  partly: ["marginal"],
  none: ["uncovered"],
};

function paintFloor(brush: Brush, floor: Point[], look: FloorLook): void {
  const [rooms, core] = SHADES[look];
  if (!core) return shadeRings(brush, [floor], rooms);
  const [{ x: left, y: top }, , { x: right, y: bottom }] = floor;
  const roomPx = ((right - left) * (1 - CORE_SHARE)) / 2;
  shadeRings(brush, [box(left, top, left + roomPx, bottom), box(right - roomPx, top, right, bottom)], rooms);
  shadeRings(brush, [box(left + roomPx, top, right - roomPx, bottom)], core);
}

function paintFloors(brush: Brush, section: Section, shownLevel?: number): void {
  const { ctx, palette, size } = brush;
  const { widthPx, heightPx, rowPx, leftPx, rightPx, groundPx, rows } = section;
  const [roofPx, footPx] = [rows[0].topPx, rows[0].topPx + rows.length * rowPx];
  ctx.beginPath();
  trace(ctx, box(leftPx, footPx, rightPx, heightPx), true);
  trace(ctx, box(rightPx, groundPx, widthPx, heightPx), true);
  fill(brush, palette.muted, 0.12);
  for (const { levels, name, contact, topPx } of rows) {
    const shown = shownLevel !== undefined && levels.includes(shownLevel);
    const floor = box(leftPx, topPx, rightPx, topPx + rowPx);
    if (contact) paintFloor(brush, floor, contact);
    strokePath(brush, floor.slice(2), { colour: palette.muted, widthPx: 0.7 });
    ctx.font = `${shown ? 700 : 500} ${Math.min(11.5 * size, rowPx * 0.9)}px ${FONT}`;
    Object.assign(ctx, { textAlign: "right", textBaseline: "middle", fillStyle: shown ? palette.accent : palette.ink });
    ctx.fillText(name, leftPx - 6 * size, topPx + rowPx / 2 + 0.5);
  }
  strokePath(brush, box(leftPx, roofPx, rightPx, footPx), { colour: palette.ink, widthPx: 1.6 }, true);
  strokePath(brush, box(leftPx, groundPx, widthPx, groundPx).slice(0, 2), { colour: palette.ink, widthPx: 2 });
  const shown = rows.find(({ levels }) => shownLevel !== undefined && levels.includes(shownLevel));
  if (shown)
    strokePath(
      brush,
      box(leftPx, shown.topPx, rightPx, shown.topPx + rowPx),
      { colour: palette.accent, widthPx: 2 },
      true,
    );
  brush.obstacles.push({ x: 0, y: 0, width: leftPx, height: heightPx });
}

/** The floors by their contact with command, the terminals, and the links that carry their routes. Returns the ids of those it names. */
export function paintSection(onMap: Brush, scene: Scene, section: Section, shownLevel?: number): string[] {
  const { widthPx, heightPx, rowPx, spots } = section;
  const brush: Brush = { ...onMap, view: { ...onMap.view, widthPx, heightPx }, labels: [], obstacles: [] };
  const { palette, wording: w } = brush;
  paintFloors(brush, section, shownLevel);

  const places = new Map(spots.map(({ terminal, at }) => [terminal.id, at]));
  for (const link of scene.links) {
    const { a, b, flags, carriesRoute } = link;
    const [from, to] = [places.get(a.id), places.get(b.id)];
    const pen = {
      ...linkPens(palette)[lookOf(link)],
      ...(flags & LINK_TERRAIN_UNKNOWN && { colour: palette.muted }),
    };
    if (carriesRoute && from && to) strokePath(brush, [from, to], { ...pen, widthPx: 1.8, cased: true });
  }
  const small = { ...brush, size: Math.min(brush.size * 0.85, Math.max(rowPx / 22, brush.size * 0.6)) };
  for (const { terminal, at, inside } of spots) {
    const label = paintTerminal(small, scene, terminal, at);
    const elsewhere = !inside && isIndoors(terminal) && placeName(w, scene.plan, terminal);
    const text = nameOf(w.t, terminal) + (elsewhere ? ` (${elsewhere})` : "");
    brush.labels.push({
      ...label,
      // The street is narrow, so there a long name takes a line for each word.
      text: inside || elsewhere ? text : text.replace(/(?<=\S{4}) (?=\S{4})/g, "\n"),
      small: true,
      priority: Number(!inside),
      spokes: inside ? UP_AND_DOWN : TOWARD_THE_WALL,
    });
  }
  const unnamed = new Set(paintLabels(brush, { rivals: brush.labels }).map(({ id }) => id));
  return [...places.keys()].filter((id) => !unnamed.has(id));
}

/** What the colours of just these floors mean, the best first. */
export function sectionKey(w: Wording, { rows }: Section): LegendEntry[] {
  return FLOOR_LOOKS.filter((kind) => rows.some(({ contact }) => contact === kind)).map((kind) => ({
    text: insideText(w).section.contact[kind],
    paintSwatch(brush) {
      paintFloor({ ...brush, size: 0.72 }, BOX, kind);
      strokePath(brush, BOX, { colour: brush.palette.muted, widthPx: 0.6 }, true);
    },
  }));
}
