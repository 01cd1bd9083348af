import { removeItems } from "./edits";
import { planIn, sameStand, stagesOf, standingAt, withStages } from "./phases";
import type { Stage } from "./phases";
import type { Phase, Plan, Terminal } from "./schema";

/** Edits of a whole plan's phases. An edit within one phase is an ordinary edit of that phase's plan. */

/** A new phase after `copiedId`, as a copy of it. A plan with no phases gets `first` as well, which is the plan as it stands. */
export function addPhase(whole: Plan, added: Phase, first: Phase, copiedId = first.id): Plan {
  const stages = whole.phases ? stagesOf(whole) : [{ ...first, terminals: whole.terminals }];
  return withStages(
    whole,
    stages.flatMap((stage) => (stage.id === copiedId ? [stage, { ...stage, ...added }] : stage)),
  );
}

export function renamePhase(whole: Plan, id: string, name: string): Plan {
  return { ...whole, phases: whole.phases?.map((phase) => (phase.id === id ? { ...phase, name } : phase)) };
}

export function movePhaseEarlier(whole: Plan, index: number): Plan {
  const stages = stagesOf(whole);
  return withStages(whole, stages.toSpliced(index - 1, 2, stages[index], stages[index - 1]));
}

/** The terminals that are in this phase and no other. */
export function onlyIn(whole: Plan, phaseId: string): Terminal[] {
  const others = stagesOf(whole).filter(({ id }) => id !== phaseId);
  const elsewhere = new Set(others.flatMap(({ terminals }) => terminals.map(({ id }) => id)));
  return planIn(whole, phaseId).terminals.filter(({ id }) => !elsewhere.has(id));
}

export function removeEverywhere(whole: Plan, ids: string[]): Plan {
  return withStages(removeItems(whole, "terminals", ids), stagesOf(whole));
}

/** Those who were in no other phase go with it. With one phase left, the plan is that phase, and has none. */
export function removePhase(whole: Plan, phaseId: string): Plan {
  const stages = stagesOf(whole).filter(({ id }) => id !== phaseId);
  const goneIds = onlyIn(whole, phaseId).map(({ id }) => id);
  const left = withStages(removeItems(whole, "terminals", goneIds), stages);
  return stages.length > 1 ? left : withStages(left, []);
}

/** Takes terminals out of a phase, or brings those that it lacks into it, standing as they are given. */
export function setPresent(whole: Plan, phaseId: string, terminals: Terminal[], present: boolean): Plan {
  const ids = new Set(terminals.map(({ id }) => id));
  // Of two stands for one terminal the later counts, so one that is there already stays where it is.
  const changed = (stage: Stage): Terminal[] =>
    present ? [...terminals, ...stage.terminals] : stage.terminals.filter(({ id }) => !ids.has(id));
  return withStages(
    whole,
    stagesOf(whole).map((stage) => (stage.id === phaseId ? { ...stage, terminals: changed(stage) } : stage)),
  );
}

/** The phases in which any of `terminals` stands elsewhere than given. */
export function phasesElsewhere(whole: Plan, terminals: Terminal[]): Stage[] {
  const byId = new Map(terminals.map((each) => [each.id, each]));
  return stagesOf(whole).filter((stage) => stage.terminals.some((each) => !sameStand(each, byId.get(each.id) ?? each)));
}

/** Puts terminals where they are given in every phase that they are in. */
export function standEverywhere(whole: Plan, terminals: Terminal[]): Plan {
  const byId = new Map(terminals.map((each) => [each.id, each]));
  const placed = (each: Terminal): Terminal => standingAt(each, byId.get(each.id) ?? each);
  return withStages(
    whole,
    stagesOf(whole).map((stage) => ({ ...stage, terminals: stage.terminals.map(placed) })),
  );
}

/** What differs in a phase from the one before it. Each terminal is as it stands in the later of the two that has it. */
export interface PhaseChanges {
  joined: Terminal[];
  left: Terminal[];
  moved: { from: Terminal; to: Terminal }[];
}

export function changesBetween(earlier: Plan, later: Plan): PhaseChanges {
  const [was, is] = [earlier, later].map(({ terminals }) => new Map(terminals.map((each) => [each.id, each])));
  return {
    joined: later.terminals.filter(({ id }) => !was.has(id)),
    left: earlier.terminals.filter(({ id }) => !is.has(id)),
    moved: later.terminals.flatMap((to) => {
      const from = was.get(to.id) ?? to;
      return sameStand(from, to) ? [] : { from, to };
    }),
  };
}

/** Makes an edit to each phase's plan, where it moves terminals that stand differently in each. It must add and delete none. */
export function inEveryPhase(whole: Plan, change: (plan: Plan) => Plan): Plan {
  const changed = (stage: Stage): Stage => ({ ...stage, terminals: change(planIn(whole, stage.id)).terminals });
  return withStages(change(whole), stagesOf(whole).map(changed));
}
