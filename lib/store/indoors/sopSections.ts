import { sectionedBuildings } from "@/lib/briefing/picture/buildingViews";
import { sectionBlock } from "@/lib/briefing/picture/sectionBlock";
import type { DrawnSection } from "@/lib/briefing/sop/buildings";
import { buildingLayer } from "@/lib/map/indoors/buildingLayer";
import { buildScene } from "@/lib/map/paint/scene";
import type { NamedBuilding } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { modelOf } from "../linkModel";
import { paperCanvas } from "../paperCanvas";
import { wording } from "../preferences";

const MOST_SECTIONS = 6;
/** In pixels of the page, 96 to the inch. */
const ROOM = { widthPx: 600, heightPx: 620, fontPx: 13, titled: false };
const PIXEL_RATIO = 2.5;

/** The sections for an SOP. Call it once the font has loaded. */
export function drawSections(evaluation: Evaluation): DrawnSection[] {
  const scene = buildScene(evaluation, { buildings: buildingLayer(wording(), modelOf) });
  const drawn = (building: NamedBuilding): DrawnSection => {
    const { brush, draw } = paperCanvas(ROOM.widthPx, PIXEL_RATIO);
    return { building, ...draw(sectionBlock(brush, scene, building, ROOM)) };
  };
  return sectionedBuildings(evaluation.plan).slice(0, MOST_SECTIONS).map(drawn);
}
