import { newId } from "@/lib/plan/defaults";
import { removeItems } from "@/lib/plan/edits";
import { planIn, standingAt, withStages } from "@/lib/plan/phases";
import type { Stage } from "@/lib/plan/phases";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { foldName } from "../table/cellText";
import type { Features } from "../types";
import { updateByName } from "../update";
import type { Update } from "../update";
import { stagesWith } from "./joinRows";
import { rowIn, rowsByTerminal } from "./rows";
import type { Row } from "./rows";
import { withSuperiors } from "./superiors";

const bare = ({ phase, superior, ...row }: Row): Row => row;
const withoutPhases = ({ phases, ...plan }: Plan): Plan => plan;

/** Updates each phase in turn from its rows. Only a phase that the table names loses those whom it does not list. */
function updatePhases(whole: Plan, imported: Features, removeUnlisted: boolean, shownId?: string): Update {
  const rows = imported.terminals;
  const groups = rowsByTerminal(rows);
  const named = new Set(rows.flatMap(({ phase }) => (phase ? foldName(phase) : [])));
  const shown = planIn(whole, shownId).phase;
  const all: Update = {
    plan: withoutPhases(whole),
    notes: [],
    moved: [],
    changed: [],
    added: [],
    unlisted: [],
    rowIds: [],
  };
  const stages = stagesWith(whole, rows, newId).map((stage): Stage => {
    if (!named.size && stage.id !== shown?.id) return stage;
    const indices = groups.flatMap((own) => rowIn(rows, own, stage.name) ?? []);
    const was = new Map(stage.terminals.map((each) => [each.id, each]));
    const terminals = all.plan.terminals.map((each) => standingAt(each, was.get(each.id) ?? each));
    const own = { ...imported, terminals: indices.map((index) => bare(rows[index])) };
    const { plan, notes, moved, changed, unlisted, rowIds } = updateByName({ ...all.plan, terminals }, own, false);
    const listed = new Set(rowIds);
    const gone = named.size && !named.has(foldName(stage.name)) ? [] : unlisted.filter(({ id }) => was.has(id));
    const goneIds = new Set(removeUnlisted ? gone.map(({ id }) => id) : []);
    const here = (terminal: Terminal): Terminal => ({ ...terminal, name: `${terminal.name} (${stage.name})` });
    indices.forEach((index, i) => (all.rowIds[index] = rowIds[i]));
    all.plan = plan;
    all.notes.push(...notes.filter((note) => !all.notes.some((said) => JSON.stringify(said) === JSON.stringify(note))));
    all.moved.push(
      ...moved.flatMap((each) => (was.has(each.terminal.id) ? { ...each, terminal: here(each.terminal) } : [])),
    );
    all.changed.push(
      ...changed.flatMap((each) => (was.has(each.terminal.id) ? { ...each, terminal: here(each.terminal) } : [])),
    );
    all.added.push(...plan.terminals.filter(({ id }) => listed.has(id) && !was.has(id)).map(here));
    all.unlisted.push(...gone.map(here));
    return {
      ...stage,
      terminals: plan.terminals.filter(({ id }) => listed.has(id) || (was.has(id) && !goneIds.has(id))),
    };
  });
  const present = new Set(stages.flatMap(({ terminals }) => terminals.map(({ id }) => id)));
  const nowhere = all.unlisted.flatMap(({ id }) => (present.has(id) ? [] : id));
  return { ...all, plan: withStages(removeItems(all.plan, "terminals", nowhere), stages) };
}

/** `updateByName` for a whole plan, with phases and superiors. A table that names no phase updates the one that is shown. */
export function updateFromTable(whole: Plan, imported: Features, removeUnlisted: boolean, shownId?: string): Update {
  const rows = imported.terminals;
  const update =
    whole.phases || rows.some(({ phase }) => phase)
      ? updatePhases(whole, imported, removeUnlisted, shownId)
      : updateByName(whole, { ...imported, terminals: rows.map(bare) }, removeUnlisted);
  if (!imported.table?.columns.includes("reportsTo")) return update;
  const named = new Map<string, string | undefined>();
  update.rowIds.forEach((id, i) => named.set(id, named.get(id) ?? rows[i].superior));
  const plan = withSuperiors(update.plan, named, update.notes);
  const before = new Map(whole.terminals.map(({ id, reportsTo }) => [id, reportsTo]));
  const changed = plan.terminals.filter(({ id, reportsTo }) => before.has(id) && before.get(id) !== reportsTo);
  update.changed.push(...changed.map((terminal) => ({ terminal, columns: ["reportsTo" as const] })));
  return { ...update, plan };
}
