import { diagramOf, withBelow } from "@/lib/briefing/diagram/nodes";
import type { Diagram } from "@/lib/briefing/diagram/nodes";
import { diagramPage } from "@/lib/briefing/diagram/page";
import { diagramSheets, keyBlock } from "@/lib/briefing/diagram/sheets";
import { row, stack, textBlock } from "@/lib/briefing/picture/blocks";
import { bodyFontPx } from "@/lib/briefing/picture/formats";
import { headingOf } from "@/lib/briefing/picture/words";
import { listedTerminals } from "@/lib/briefing/sop/facts";
import type { DrawnDiagram } from "@/lib/briefing/sop/phases";
import { formatNumber } from "@/lib/i18n/formatting";
import { phaseText } from "@/lib/i18n/phaseText";
import { LIGHT } from "@/lib/map/paint/brush";
import { usesReporting } from "@/lib/plan/reporting";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { modelOf } from "../linkModel";
import { paperCanvas } from "../paperCanvas";
import { wording } from "../preferences";

/** In pixels of the page, 96 to the inch. With its heading and caption it fits A4 and Letter. */
const SOP_ROOM = { widthPx: 660, heightPx: 820, mostFontPx: 13 };
const SOP_PIXEL_RATIO = 2.5;

/** The diagram of the roster, and the words for those whom that leaves out. */
function listedDiagram(evaluation: Evaluation): { diagram: Diagram; notes: string[] } {
  const [w, { plan }, listed] = [wording(), evaluation, listedTerminals(evaluation)];
  const total = plan.terminals.length;
  return {
    diagram: diagramOf(w, evaluation, modelOf(plan), listed),
    notes: listed.length < total ? [phaseText(w).diagram.leftOut(listed.length, formatNumber(total))] : [],
  };
}

/** The diagram as a picture of its own, and what must be said of it. Call it once the font has loaded. */
export function paintDiagram(
  evaluation: Evaluation,
  { widthPx, heightPx, pixelRatio }: Record<"widthPx" | "heightPx" | "pixelRatio", number>,
): { canvas: HTMLCanvasElement; notes: string[] } {
  const w = wording();
  const { diagram, notes } = listedDiagram(evaluation);
  const { brush, paint } = paperCanvas(widthPx, pixelRatio);
  const heading = headingOf(w, evaluation, new Date());
  const fontPx = bodyFontPx(widthPx, heightPx);
  const page = diagramPage(brush, diagram, { widthPx, heightPx, fontPx, heading, notes });
  paint(page);
  const taller = page.heightPx > heightPx;
  return { canvas: brush.ctx.canvas, notes: taller ? [...notes, phaseText(w).diagram.taller] : notes };
}

/** The diagram's sheets for an SOP, where the plan says who does what or reports to whom. Call it once the font has loaded. */
export function drawDiagrams(evaluation: Evaluation): DrawnDiagram[] {
  if (!usesReporting(evaluation.plan) || !evaluation.plan.terminals.length) return [];
  const say = phaseText(wording()).diagram;
  const { diagram, notes } = listedDiagram(evaluation);
  const { widthPx } = SOP_ROOM;
  const { brush, draw } = paperCanvas(widthPx + 2, SOP_PIXEL_RATIO);
  const key = keyBlock(brush, diagram, widthPx, 11.5);
  const note = textBlock(brush.ctx, notes.join(" "), widthPx, { fontPx: 11.5, colour: LIGHT.ink, weight: 600 });
  const lines = withBelow(diagram.branches).map(({ node, parent = diagram.command }) =>
    node.status && parent ? `${node.name} → ${parent.name}: ${node.detail}.` : `${node.name}.`,
  );
  return diagramSheets(brush, diagram, SOP_ROOM).map((sheet, i) => {
    const alt = i ? say.continued(say.alt) : [`${say.alt}.`, ...lines].join(" ");
    return { ...draw(row([[stack([sheet, key, note], 8), 1]])), alt };
  });
}
