import type { ImportNote } from "@/lib/i18n/codes/imports";
import { compact } from "@/lib/plan/edits";
import { stagesOf, standingAt, withStages } from "@/lib/plan/phases";
import type { Stage } from "@/lib/plan/phases";
import { MAX_PHASES } from "@/lib/plan/limits";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { FormatError } from "../failure";
import { newPhaseNames, rowIn, rowsByTerminal } from "./rows";
import type { Row } from "./rows";
import { withSuperiors } from "./superiors";

/** What a row says that is the same in every phase. */
const sharedOf = ({ radioId, talkgroupIds, heightM, environment, extraLossDb, off, locked }: Row): string =>
  JSON.stringify([radioId, talkgroupIds, heightM, environment, extraLossDb, off, locked]);

/** Each row as a terminal of its own. Only a terminal's first row has a role, so that its others make no second command post. */
export function rowsApart(rows: Row[]): Row[] {
  const roles = new Map(rowsByTerminal(rows).map((own) => [own[0], own.map((i) => rows[i].role).find(Boolean)]));
  return rows.map(({ phase, superior, reportsTo, ...row }, i) => compact({ ...row, role: roles.get(i) }));
}

/** A plan's phases, and after them those that only `rows` name, which have all of the plan's terminals. */
export function stagesWith(plan: Plan, rows: Row[], makeId: () => string): Stage[] {
  const added = newPhaseNames(rows, plan.phases).map((name) => ({ id: makeId(), name, terminals: plan.terminals }));
  const count = added.length + (plan.phases?.length ?? 0);
  if (count > MAX_PHASES) throw new FormatError({ code: "too-many-phases", count, limit: MAX_PHASES });
  return [...stagesOf(plan), ...added];
}

/** `apart` ends in a terminal for each of `rows`. This makes one of those that are one, in its phases and under its superior. */
export function joinRows(apart: Plan, rows: Row[], makeId: () => string, notes: ImportNote[]): Plan {
  if (!rows.some(({ phase, superior, reportsTo }) => phase || superior || reportsTo)) return apart;
  const own = apart.terminals.slice(0, -rows.length);
  const read = apart.terminals.slice(-rows.length);
  const groups = rowsByTerminal(rows);
  const idOf = new Map(groups.map(([first]) => [rows[first].id, read[first].id]));
  const said = (indices: number[], field: "function" | "superior" | "role"): string[] => [
    ...new Set(indices.flatMap((i) => rows[i][field] || [])),
  ];
  const joined = groups.map((indices): Terminal => {
    const { reportsTo } = rows[indices[0]];
    return compact({
      ...read[indices[0]],
      function: said(indices, "function")[0],
      reportsTo: reportsTo && idOf.get(reportsTo),
    });
  });
  const differing = groups.filter(
    (indices) =>
      indices.some((i) => sharedOf(rows[i]) !== sharedOf(rows[indices[0]])) ||
      (["function", "superior", "role"] as const).some((field) => said(indices, field).length > 1),
  );
  if (differing.length) notes.push({ code: "phase-rows-differ", names: differing.map(([first]) => rows[first].name) });

  const stages = stagesWith({ ...apart, terminals: own }, rows, makeId).map((stage) => {
    const present = groups.flatMap((indices, i) => {
      const index = rowIn(rows, indices, stage.name);
      return index === undefined ? [] : standingAt(joined[i], read[index]);
    });
    return { ...stage, terminals: [...stage.terminals, ...present] };
  });
  const plan = withStages({ ...apart, terminals: [...own, ...joined] }, stages);
  const named = new Map(groups.map((indices, i) => [joined[i].id, said(indices, "superior")[0]]));
  return rows.some(({ superior }) => superior) ? withSuperiors(plan, named, notes) : plan;
}
