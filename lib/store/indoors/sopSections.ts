import { sectionedBuildings } from "@/lib/briefing/picture/buildingViews";
import { sectionBlock } from "@/lib/briefing/picture/sectionBlock";
import type { DrawnSection } from "@/lib/briefing/sop/buildings";
import { blankCanvas } from "@/lib/map/basemap/images";
import { buildingLayer } from "@/lib/map/indoors/buildingLayer";
import { LIGHT, newBrush } from "@/lib/map/paint/brush";
import { buildScene } from "@/lib/map/paint/scene";
import type { NamedBuilding } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { useCamera } from "../camera";
import { modelOf } from "../linkModel";
import { wording } from "../preferences";

const MOST_SECTIONS = 6;
/** In pixels of the page, 96 to the inch. */
const ROOM = { widthPx: 600, heightPx: 620, fontPx: 13, titled: false };
const PIXEL_RATIO = 2.5;

/** The sections for an SOP. Call it once the font has loaded. */
export function drawSections(evaluation: Evaluation): DrawnSection[] {
  const scene = buildScene(evaluation, { buildings: buildingLayer(wording(), modelOf) });
  const draw = (building: NamedBuilding): DrawnSection => {
    const { widthPx } = ROOM;
    const ctx = blankCanvas(widthPx * PIXEL_RATIO, 1);
    const brush = newBrush({ ctx, view: useCamera.getState().view, palette: LIGHT, wording: wording(), size: 1 });
    const block = sectionBlock(brush, scene, building, ROOM);
    const heightPx = Math.ceil(block.heightPx) + 2;
    ctx.canvas.height = heightPx * PIXEL_RATIO;
    ctx.scale(PIXEL_RATIO, PIXEL_RATIO);
    ctx.fillStyle = LIGHT.halo;
    ctx.fillRect(0, 0, widthPx, heightPx);
    block.paint(0, 0);
    return { building, pngUrl: ctx.canvas.toDataURL("image/png"), widthPx, heightPx };
  };
  return sectionedBuildings(evaluation.plan).slice(0, MOST_SECTIONS).map(draw);
}
