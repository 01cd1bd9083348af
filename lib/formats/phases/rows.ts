import { sameStand, stagesOf } from "@/lib/plan/phases";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { foldName } from "../table/cellText";
import type { ImportedTerminal } from "../types";

/** A terminal as it stands in one phase, or with no `phase` in all of them. One from a plan has its id. */
export type Row = ImportedTerminal & Partial<Pick<Terminal, "id">>;

/** A plan's terminals as rows: those who stand alike in every phase, and then each phase's own. */
export function rowsOf(plan: Plan): (Terminal & Row)[] {
  const stages = stagesOf(plan);
  const stands = stages.map(({ terminals }) => new Map(terminals.map((each) => [each.id, each])));
  const alike = plan.terminals.filter((each) =>
    stands.every((known) => known.has(each.id) && sameStand(known.get(each.id)!, each)),
  );
  // A phase is known only by its rows, so where one would have none, the first terminal gets a row in each.
  const common = alike.slice(Number(stages.some(({ terminals }) => terminals.length === alike.length)));
  const ids = new Set(common.map(({ id }) => id));
  return [
    ...common,
    ...stages.flatMap(({ name, terminals }) =>
      terminals.flatMap((each) => (ids.has(each.id) ? [] : { ...each, phase: name })),
    ),
  ];
}

/** The phases that `rows` name and `known` lacks, in the order in which they first come. */
export function newPhaseNames(rows: Row[], known: { name: string }[] = []): string[] {
  const seen = new Set(known.map(({ name }) => foldName(name)));
  return rows.flatMap(({ phase }) => (!phase || seen.has(foldName(phase)) || !seen.add(foldName(phase)) ? [] : phase));
}

/** For each terminal, the indices of its rows. Rows with one name in different phases are one terminal. */
export function rowsByTerminal(rows: Row[]): number[][] {
  const [groups, seen] = [new Map<string, number[]>(), new Map<string, number>()];
  rows.forEach(({ id, name, phase = "" }, index) => {
    // The second of two namesakes in one phase is the second in another.
    const place = JSON.stringify([foldName(name), foldName(phase)]);
    seen.set(place, (seen.get(place) ?? 0) + 1);
    const key = JSON.stringify(id ?? (name ? [foldName(name), seen.get(place)] : index));
    groups.set(key, [...(groups.get(key) ?? []), index]);
  });
  return [...groups.values()];
}

/** The row of a terminal that counts in a phase: the one that names it, or else the one that names none. */
export function rowIn(rows: Row[], indices: number[], phaseName: string): number | undefined {
  return [foldName(phaseName), ""]
    .map((wanted) => indices.find((index) => foldName(rows[index].phase ?? "") === wanted))
    .find((index) => index !== undefined);
}
