import { DEFAULT_TALKGROUP } from "./defaults";
import { compact } from "./edits";
import { buildingOf, levelsOf } from "./floors";
import type { Phase, Plan, Stand, Terminal } from "./schema";

/** A phase with the terminals that are in it, each where it stands then. */
export interface Stage extends Pick<Phase, "id" | "name"> {
  terminals: Terminal[];
}

/** All that may differ from phase to phase. */
export const standOf = ({ lat, lon, building, inside, floor, depthM, enclosed }: Stand): Stand => ({
  lat,
  lon,
  building,
  inside,
  floor,
  depthM,
  enclosed,
});

export const sameStand = (a: Stand, b: Stand): boolean => JSON.stringify(standOf(a)) === JSON.stringify(standOf(b));

export const standingAt = (terminal: Terminal, stand: Stand): Terminal =>
  sameStand(terminal, stand) ? terminal : compact({ ...terminal, ...standOf(stand) });

/** One phase as a plan with no phases: the first, unless `phaseId` names another. A plan that has none is returned as it is. */
export function planIn(whole: Plan, phaseId?: string): Plan {
  const { phases, ...shared } = whole;
  if (!phases) return whole;
  const { id, name, absent, moved = [] } = phases.find((phase) => phase.id === phaseId) ?? phases[0];
  const [away, stands] = [new Set(absent), new Map(moved.map((stand) => [stand.id, stand]))];
  return {
    ...shared,
    terminals: whole.terminals.flatMap((each) =>
      away.has(each.id) ? [] : standingAt(each, stands.get(each.id) ?? each),
    ),
    phase: { id, name, absent: whole.terminals.filter((each) => away.has(each.id)) },
  };
}

export const stagesOf = (whole: Plan): Stage[] =>
  (whole.phases ?? []).map(({ id, name }) => ({ id, name, terminals: planIn(whole, id).terminals }));

/** The stand as far as the plan's buildings still allow it. */
function allowedStand(plan: Plan, stand: Stand): Stand {
  if (stand.inside === undefined) return stand;
  const building = buildingOf(plan, stand);
  if (!building) return { ...stand, inside: undefined, building: "traditional" };
  const [levels, { floor = 0 }] = [levelsOf(building), stand];
  return levels.includes(floor) ? stand : { ...stand, floor: floor < 0 ? levels[0] : levels.at(-1) };
}

/**
 * The plan with these phases. Its own terminals give all that is shared, and the stages give who stands where.
 * A terminal's own fields come to hold its first stand, and a phase lists only what differs from them.
 */
export function withStages(plan: Plan, stages: Stage[]): Plan {
  const stands = stages.map(({ terminals }) => new Map(terminals.map((each) => [each.id, allowedStand(plan, each)])));
  const terminals = plan.terminals.map((each) =>
    standingAt(each, stands.find((known) => known.has(each.id))?.get(each.id) ?? allowedStand(plan, each)),
  );
  const phases = stages.map(({ id, name }, i): Phase => {
    const absent = terminals.flatMap((each) => (stands[i].has(each.id) ? [] : each.id));
    const moved = terminals.flatMap((each) => {
      const stand = stands[i].get(each.id) ?? each;
      return sameStand(stand, each) ? [] : compact({ id: each.id, ...standOf(stand) });
    });
    return { id, name, ...(absent.length && { absent }), ...(moved.length && { moved }) };
  });
  return compact({ ...plan, terminals, phases: phases.length ? phases : undefined, phase: undefined });
}

/** A terminal that an edit could not see, brought into line with it. */
function following(terminal: Terminal, { talkgroups, terminals }: Plan): Terminal {
  const kept = terminal.talkgroupIds.filter((id) => talkgroups.some((group) => group.id === id));
  const relieved = terminal.role === "command" && terminals.some(({ role }) => role === "command");
  const talkgroupIds = kept.length ? kept : [DEFAULT_TALKGROUP];
  return compact({ ...terminal, talkgroupIds, role: relieved ? undefined : terminal.role });
}

/**
 * Takes an edit of one phase's plan, from `before` to `after`, back into the whole. Who is there and where they stand change
 * in that phase alone, and all else in every phase. A terminal that leaves its last phase is deleted.
 */
export function withPhaseEdited(whole: Plan, before: Plan, after: Plan): Plan {
  const { phase, ...shared } = after;
  if (!phase) return after;
  if ((["terminals", "talkgroups", "buildings"] as const).every((list) => after[list] === before[list]))
    return { ...shared, terminals: whole.terminals, phases: whole.phases };
  const stages = stagesOf(whole).map((stage) =>
    stage.id === phase.id ? { ...stage, terminals: after.terminals } : stage,
  );
  const edited = new Map(after.terminals.map((each) => [each.id, each]));
  const staying = new Set([...stages.flatMap(({ terminals }) => terminals), ...phase.absent].map(({ id }) => id));
  const known = new Set(whole.terminals.map(({ id }) => id));
  const terminals = [
    ...whole.terminals.flatMap((each) => (staying.has(each.id) ? (edited.get(each.id) ?? following(each, after)) : [])),
    ...after.terminals.filter(({ id }) => !known.has(id)),
  ];
  return withStages({ ...shared, terminals }, stages);
}

/** The plan with each terminal once for every place that it stands in, in any phase. Ids repeat, so it is not for analysis. */
export function everyStand(whole: Plan): Plan {
  if (!whole.phases) return whole;
  const byId = new Map(whole.terminals.map((each) => [each.id, each]));
  const moves = new Map(whole.phases.flatMap(({ moved = [] }) => moved.map((each) => [JSON.stringify(each), each])));
  const elsewhere = [...moves.values()].map((stand) => standingAt(byId.get(stand.id)!, stand));
  return { ...whole, terminals: [...whole.terminals, ...elsewhere] };
}
