import type { Grid } from "@/lib/geo/grid";
import type { Wording } from "@/lib/i18n";
import { insideText } from "@/lib/i18n/insideText";
import type { LinkModel } from "@/lib/link/model";
import { isUnprovenPair } from "@/lib/network/pairLink";
import { hasPlaceIndoors } from "@/lib/plan/floors";
import type { Area, NamedBuilding, Plan, Terminal } from "@/lib/plan/schema";
import { buildingName, floorName } from "@/lib/words/floorWords";
import { printedCredit } from "../basemap/credit";
import { outlineOnScreen, paintOutline, woundForUnion } from "../paint/areas";
import { fill, squareAround, stroke, strokePath, trace } from "../paint/brush";
import type { Brush } from "../paint/brush";
import { gapPx } from "../paint/hit";
import { LEFT, MIDDLE, RIGHT, shadeEntry } from "../paint/legend";
import type { Legend, LegendEntry } from "../paint/legend";
import { linkPens } from "../paint/links";
import type { BuildingLayer, Scene } from "../paint/scene";
import { shadeGrids, SHADES } from "../paint/shading";
import { DIMMED, paintTerminalSymbol } from "../paint/symbols";
import { project } from "../paint/view";
import type { Point, View } from "../paint/view";

/** The one floor that the map shows. */
export interface ShownFloor {
  buildingId: string;
  level: number;
  /** Its contact with command, once that is worked out. */
  grid?: Grid;
}

const FLOOR_SHADES = ["reliable", "likely", "marginal", "uncovered"] as const;

/** Symbols nearer than this hide each other. */
const STACKED_PX = 8;

const areas = new WeakMap<NamedBuilding, Area>();

/** Each outline as an area, which the map knows how to project, draw and hit. */
function outlinesOf(w: Wording, { plan }: Scene): Area[] {
  return (plan.buildings ?? []).flatMap((building) => {
    const { id, outline } = building;
    if (outline && !areas.has(building))
      areas.set(building, { id, name: buildingName(w, building), shape: "polygon", parts: outline });
    return areas.get(building) ?? [];
  });
}

/** A door with its handle. */
function paintEntrance(brush: Brush, { x, y }: Point): void {
  const { ctx, size, palette } = brush;
  ctx.beginPath();
  ctx.rect(x - 4 * size, y - 6 * size, 8 * size, 12 * size);
  fill(brush, palette.halo);
  ctx.rect(x + size, y, 0.5 * size, 0.5 * size);
  stroke(brush, { colour: palette.ink, widthPx: 1.6 });
}

function paintBuildings(brush: Brush, scene: Scene, floor?: ShownFloor): void {
  const { ctx, view, palette, size } = brush;
  for (const area of outlinesOf(brush.wording, scene)) {
    const rings = outlineOnScreen(view, area);
    const grid = floor?.buildingId === area.id && floor.grid;
    ctx.save();
    ctx.beginPath();
    for (const ring of woundForUnion(area, rings)) trace(ctx, ring, true);
    fill(brush, palette.muted, grid ? 0 : 0.16);
    ctx.clip();
    if (grid) for (const shade of FLOOR_SHADES) shadeGrids(brush, [grid], shade);
    ctx.restore();
    paintOutline(brush, scene, area, rings, { colour: palette.ink, widthPx: 2.4, cased: true });
  }
  // From afar the doors would hide their building.
  for (const { entrances = [] } of view.zoom < 16 ? [] : (scene.plan.buildings ?? [])) {
    for (const entrance of entrances) {
      const at = project(view, entrance);
      paintEntrance(brush, at);
      brush.obstacles.push(squareAround(at, 6 * size));
    }
  }
}

function legendOf(w: Wording, scene: Scene, layer: BuildingLayer, floor?: ShownFloor): Legend {
  const { legend: say, shade } = insideText(w);
  const { plan, terminals } = scene;
  const { buildings = [] } = plan;
  const cells = [...new Set(floor?.grid?.cells)];
  const entries: (LegendEntry | false)[] = [
    plan.show.links &&
      scene.links.some(({ likely }) => likely) && {
        text: say.likelyLink,
        paintSwatch: (brush) => strokePath(brush, [LEFT, RIGHT], linkPens(brush.palette).likely),
      },
    buildings.some(({ entrances }) => entrances?.length) && {
      text: say.entrance,
      paintSwatch: (brush) => paintEntrance(brush, MIDDLE),
    },
    terminals.some(layer.dims) && {
      text: say.otherFloor,
      paintSwatch: (brush) =>
        paintTerminalSymbol({ ...brush, size: 0.72 }, MIDDLE, "handheld", plan.talkgroups[0].colour + DIMMED),
    },
    ...FLOOR_SHADES.filter((kind) => cells.some(SHADES[kind].covers)).map((kind) => shadeEntry(shade[kind], kind)),
  ];
  return {
    entries: entries.filter((entry) => entry !== false),
    notes: [
      ...(floor?.grid ? [say.shaded(floorName(w, plan, floor.level), floor.level >= 0)] : []),
      ...new Set(buildings.flatMap(({ credit }) => (credit ? insideText(w).credit(printedCredit(credit)) : []))),
    ],
  };
}

/** From the top floor down and round again, starting with the selected terminal, or else one on the floor shown. */
function stackOf({ terminals, focus }: Scene, view: View, id: string, { dims }: BuildingLayer): Terminal[] {
  const hit = terminals.filter((each) => each.id === id);
  const stack = terminals
    .filter((each) => hit.some((one) => gapPx(project(view, each), project(view, one)) <= STACKED_PX))
    .sort((a, b) => (b.floor ?? 0) - (a.floor ?? 0));
  if (!stack.some(hasPlaceIndoors)) return hit;
  const top = stack.find((each) => focus.has(each.id)) ?? [...hit, ...stack].find((each) => !dims(each)) ?? hit[0];
  return [...stack.slice(stack.indexOf(top)), ...stack.slice(0, stack.indexOf(top))];
}

/** With `floor`, terminals on the other floors are dimmed. */
export function buildingLayer(w: Wording, modelOf: (plan: Plan) => LinkModel, floor?: ShownFloor): BuildingLayer {
  const layer: BuildingLayer = {
    paint: (brush, scene) => paintBuildings(brush, scene, floor),
    legend: (scene) => legendOf(w, scene, layer, floor),
    outlines: (scene) => outlinesOf(w, scene),
    stackOf: (scene, view, id) => stackOf(scene, view, id, layer),
    floorOf: (plan, terminal) =>
      hasPlaceIndoors(terminal) ? insideText(w).floorTitle(floorName(w, plan, terminal.floor ?? 0)) : undefined,
    isUnproven: (plan, a, b) => isUnprovenPair(plan, a, b, modelOf(plan)),
    dims: (terminal: Terminal) =>
      floor !== undefined && hasPlaceIndoors(terminal) && (terminal.floor ?? 0) !== floor.level,
  };
  return layer;
}
