import type { Area } from "@/lib/plan/schema";
import { outlineOnScreen, woundForUnion } from "../paint/areas";
import { fill, stroke, trace } from "../paint/brush";
import type { Brush } from "../paint/brush";
import type { Scene } from "../paint/scene";
import type { Shading, Trace } from "./outlines";
import { markUnknown } from "./paintRelief";
import { hatch, rectOf, traceCurves } from "./traces";

/** Each marks the inside of the current path. In greyscale they differ by their edge or their ruling. */
export const MARKS = {
  contact(brush: Brush): void {
    fill(brush, brush.palette.reliable, 0.27);
    stroke({ ...brush, size: 1 }, { colour: brush.palette.reliable, widthPx: 1 });
  },
  marginal(brush: Brush): void {
    fill(brush, brush.palette.marginal, 0.17);
    stroke({ ...brush, size: 1 }, { colour: brush.palette.marginal, widthPx: 0.9, dash: [2, 3] });
  },
  footprint(brush: Brush): void {
    fill(brush, brush.palette.accent, 0.3);
    stroke({ ...brush, size: 1 }, { colour: brush.palette.accent, widthPx: 1 });
  },
  footprintMarginal(brush: Brush): void {
    fill(brush, brush.palette.accent, 0.11);
    stroke({ ...brush, size: 1 }, { colour: brush.palette.accent, widthPx: 0.9, dash: [2, 3] });
  },
  dead(brush: Brush): void {
    fill(brush, brush.palette["out-of-range"], 0.09);
    hatch(brush, [1, -1], brush.palette["out-of-range"], 0.58);
  },
  unknown: markUnknown,
};

function traceAreas({ ctx, view }: Brush, areas: Area[]): void {
  for (const area of areas) for (const ring of woundForUnion(area, outlineOnScreen(view, area))) trace(ctx, ring, true);
}

/** Keeps later painting off whatever `outline` traces. */
function clipOut({ ctx, view }: Brush, outline: () => void): void {
  ctx.beginPath();
  ctx.rect(-1, -1, view.widthPx + 2, view.heightPx + 2);
  outline();
  ctx.clip("evenodd");
}

/** The contact map with the dead ground of `areas`, or a footprint. A plan's buildings have a shading of their own. */
export function paintShading(brush: Brush, scene: Scene, shading: Shading, areas?: Area[]): void {
  const { ctx, view } = brush;
  const rect = rectOf(view, shading.box);
  const mark = (traces: Trace[], kind: keyof typeof MARKS): void => {
    if (!traces.length) return;
    ctx.beginPath();
    traceCurves(brush, traces, rect);
    MARKS[kind](brush);
  };
  ctx.save();
  for (const building of scene.buildings?.outlines(scene) ?? []) clipOut(brush, () => traceAreas(brush, [building]));
  mark(shading.marginal, areas ? "marginal" : "footprintMarginal");
  mark(shading.contact, areas ? "contact" : "footprint");
  mark(shading.unknown, "unknown");
  if (areas?.length) {
    clipOut(brush, () => traceCurves(brush, shading.reached, rect));
    ctx.beginPath();
    traceAreas(brush, areas);
    MARKS.dead(brush);
  }
  ctx.restore();
}
