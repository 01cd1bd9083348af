import { formatPosition } from "@/lib/geo/coordinates/format";
import { distanceKm } from "@/lib/geo/geometry";
import type { Wording } from "@/lib/i18n";
import { nameOf } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import { changesBetween } from "@/lib/plan/phaseEdits";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { placeName } from "@/lib/words/floorWords";
import { sentences } from "@/lib/words/names";
import { printedHeadline } from "@/lib/words/sentences";
import type { DrawnSection } from "./buildings";
import { present } from "./document";
import type { Block, Cell, Drawing, Section } from "./document";
import { MOST } from "./facts";
import type { SopFacts } from "./facts";
import { frontPage } from "./front";
import type { SopSource } from "./sections";
import { describeFloor } from "./terminalWords";

/** One sheet of the communications diagram, as it has been drawn. */
export type DrawnDiagram = Drawing & { alt: string };

/** All that the pages of a phase other than the first page's are written from. */
export interface PhasePages {
  facts: SopFacts;
  map: Drawing;
  largeMap?: Drawing;
  mapNotes: string[];
  drawn: DrawnSection[];
  diagrams: DrawnDiagram[];
}

/** A phase of the SOP. The one that the first page is for has no `pages`. */
export interface SopPhase {
  evaluation: Evaluation;
  pages?: PhasePages;
}

/** A change of place that is shorter than this is not worth a figure. */
const LEAST_MOVE_KM = 0.001;

/** A section that holds for one phase says so in its title, and on each card, as cards are cut out. */
export function namingPhase(w: Wording, { phase }: Plan, section: Section): Section {
  if (!phase) return section;
  const named = (text: string): string => w.t.reports.inPhase(text, phase.name);
  const blocks = section.blocks.map((block) =>
    block.kind === "cards"
      ? { ...block, rows: block.rows.map((row) => row.map((card) => ({ ...card, name: named(card.name) }))) }
      : block,
  );
  return { title: named(section.title), blocks };
}

export function diagramSection({ w, diagrams }: SopSource): Section | undefined {
  const { title, caption } = phaseText(w).diagram;
  const blocks = diagrams.map((drawing): Block => ({ kind: "drawing", ...drawing, caption }));
  return blocks.length ? { title, blocks } : undefined;
}

function describeMove(w: Wording, plan: Plan, from: Terminal, to: Terminal): string {
  const say = phaseText(w).sop;
  const [was, is] = [from, to].map((stand) => placeName(w, plan, stand));
  const km = distanceKm(from, to);
  const changes = present([was !== is && say.goes(was, is), km >= LEAST_MOVE_KM && say.moves(w.distance(km))]);
  return changes.join("\n") || say.shifts;
}

function changeBlocks({ w, coordinates }: SopSource, earlier: Plan, later: Plan): Block[] {
  const say = phaseText(w).sop;
  const { joined, moved, left } = changesBetween(earlier, later);
  const row = (terminal: Terminal, change: string, isThere = true): Cell[] => [
    { text: nameOf(w.t, terminal), strong: true, note: terminal.function },
    { text: change },
    isThere ? { text: formatPosition(terminal, coordinates), note: describeFloor(w, later, terminal) } : { text: "–" },
  ];
  const rows = [
    ...joined.map((terminal) => row(terminal, say.joins)),
    ...moved.map(({ from, to }) => row(to, describeMove(w, later, from, to))),
    ...left.map((terminal) => row(terminal, say.leaves, false)),
  ];
  if (!rows.length) return [];
  const title = say.changes(earlier.phase!.name, later.phase!.name);
  const columns = say.changeColumns.map((text, i) => ({ title: text, weight: [26, 42, 32][i] }));
  const notes = present([rows.length > MOST.terminals && say.moreChanges(rows.length - MOST.terminals)]);
  return [
    { kind: "subheading", text: title },
    { kind: "table", title, columns, rows: rows.slice(0, MOST.terminals), notes },
  ];
}

function describeChanges({ w, phases }: SopSource, index: number): string {
  const say = phaseText(w).sop;
  const { plan } = phases[index].evaluation;
  if (!index) return say.start(plan.terminals.length);
  const { joined, moved, left } = changesBetween(phases[index - 1].evaluation.plan, plan);
  const counts = present([
    joined.length && say.joining(joined.length),
    moved.length && say.moving(moved.length),
    left.length && say.leaving(left.length),
  ]);
  return sentences(...counts) || say.same;
}

/** A phase that still has its stock name is not "Phase 1: Phase 1". */
function titleOf({ w, phases }: SopSource, index: number): string {
  const [say, { name }] = [phaseText(w), phases[index].evaluation.plan.phase!];
  return name === `${say.phase} ${index + 1}` ? name : say.sop.phase(index + 1, name);
}

/** Every phase with its verdict, and who joins, moves and leaves from each to the next. */
export function phaseSection(source: SopSource): Section | undefined {
  const { w, phases, plan } = source;
  if (phases.length < 2) return undefined;
  const say = phaseText(w).sop;
  const rows = phases.map(({ evaluation }, i): Cell[] => {
    const { text, tone } = printedHeadline(w, evaluation);
    return [{ text: titleOf(source, i), strong: true }, { text, tone }, { text: describeChanges(source, i) }];
  });
  const columns = say.columns.map((title, i) => ({ title, weight: [26, 42, 32][i] }));
  return {
    title: say.title,
    blocks: [
      { kind: "table", title: say.title, columns, rows, notes: [say.holdsFor(plan.phase!.name)] },
      ...phases
        .slice(1)
        .flatMap(({ evaluation }, i) => changeBlocks(source, phases[i].evaluation.plan, evaluation.plan)),
    ],
  };
}

/** For each phase but the first page's: what its sections are written from, and a page like the first to open them. */
export function otherPhases(
  source: SopSource,
  isPrinted: (sectionId: string) => boolean,
): { own: SopSource; opening: Section }[] {
  return source.phases.flatMap(({ pages }, i) => {
    if (!pages) return [];
    const { facts, map, largeMap, mapNotes, drawn, diagrams } = pages;
    const blocks = frontPage(source.w, facts, mapNotes, isPrinted, "full")
      .flatMap((section): Block[] => [{ kind: "subheading", text: section.title }, ...section.blocks])
      .map((block): Block => (block.kind === "map" ? { ...block, ...map, kind: "drawing" } : block));
    return {
      own: { ...source, facts, largeMap, drawn, diagrams, plan: { ...facts.evaluation.plan, sop: source.plan.sop } },
      opening: {
        title: titleOf(source, i),
        blocks: [{ kind: "paragraph", text: describeChanges(source, i) }, ...blocks],
      },
    };
  });
}
