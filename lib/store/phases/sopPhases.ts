import { MAP_SIZE } from "@/lib/briefing/sop/document";
import type { SopFacts } from "@/lib/briefing/sop/facts";
import type { SopPhase } from "@/lib/briefing/sop/phases";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { WorkerStopped } from "@/lib/worker/lane";
import { drawSections } from "../indoors/sopSections";
import type { Picture } from "../picture";
import { drawLargeMap } from "../sopLargeMap";
import type { MapSize } from "../sopLargeMap";
import { everyPhase } from "./answers";
import { drawDiagrams } from "./diagram";

/** The width of the text on A4, in pixels of the page. */
const MAP_WIDTH_PX = 670;

/** How the first page's phase was worked out and drawn. */
interface Makers {
  factsOf(evaluation: Evaluation): SopFacts | Promise<SopFacts>;
  mapOf(evaluation: Evaluation, size?: MapSize): Promise<Picture>;
  isWanted(): boolean;
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Every phase in order, with pages for all but `shown`. A plan with no phases has none. */
export async function drawPhases(shown: Evaluation, { factsOf, mapOf, isWanted }: Makers): Promise<SopPhase[]> {
  const phases: SopPhase[] = [];
  for (const evaluation of shown.plan.phase ? await everyPhase() : []) {
    if (!isWanted()) throw new WorkerStopped("cancelled");
    if (evaluation.plan.phase?.id === shown.plan.phase?.id) {
      phases.push({ evaluation: shown });
      continue;
    }
    const [facts, { blob, notes }] = await Promise.all([factsOf(evaluation), mapOf(evaluation)]);
    const heightPx = Math.round((MAP_WIDTH_PX * MAP_SIZE.heightPx) / MAP_SIZE.widthPx);
    const map = { pngUrl: await dataUrlOf(blob), widthPx: MAP_WIDTH_PX, heightPx };
    const [drawn, diagrams] = [drawSections(evaluation), drawDiagrams(evaluation)];
    const largeMap = await drawLargeMap(evaluation.plan, (size) => mapOf(evaluation, size));
    phases.push({ evaluation, pages: { facts, map, largeMap, mapNotes: notes, drawn, diagrams } });
  }
  return phases;
}
