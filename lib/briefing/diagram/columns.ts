import { withBelow } from "./nodes";
import type { DiagramNode } from "./nodes";

/** A box in a column, indented under the one that it reports to. */
export interface Row {
  node: DiagramNode;
  depth: number;
  topPx: number;
  heightPx: number;
  parent?: Row;
  /** It repeats a superior from an earlier column, for those below it here. */
  continued?: boolean;
}

export type Measure = (row: Pick<Row, "node" | "depth" | "continued">) => number;

/** A chain that is deeper than this goes on from the margin, so that no box gets too narrow. */
const MOST_DEPTH = 3;

export const bottomOf = (column: Row[]): number => (column.length ? column.at(-1)!.topPx + column.at(-1)!.heightPx : 0);

/** The rows that `node` adds to a column: itself, after a repeat of its superior where it cannot hang from that. */
function rowsFor(column: Row[], node: DiagramNode, superior: DiagramNode | undefined, measure: Measure): Row[] {
  const at = (topPx: number, row: Omit<Row, "topPx" | "heightPx">): Row => ({ ...row, topPx, heightPx: measure(row) });
  if (!superior) return [at(bottomOf(column), { node, depth: 0 })];
  let above = column.at(-1);
  while (above && above.node !== superior) above = above.parent;
  if (above && above.depth < MOST_DEPTH) return [at(bottomOf(column), { node, depth: above.depth + 1, parent: above })];
  const parent = at(bottomOf(column), { node: superior, depth: 0, continued: true });
  return [parent, at(bottomOf([parent]), { node, depth: 1, parent })];
}

/** Fills columns of a height, one after another. With `whole`, a branch that fits in one column is not broken. */
export function fillColumns(branches: DiagramNode[], heightPx: number, measure: Measure, whole: boolean): Row[][] {
  const columns: Row[][] = [[]];
  for (const branch of branches) {
    const members = withBelow([branch]);
    const alone: Row[] = [];
    // At the least, a superior stays with the first of its crews.
    for (const { node, parent } of whole ? members : members.slice(0, 2))
      alone.push(...rowsFor(alone, node, parent, measure));
    const neededPx = bottomOf(alone) <= heightPx ? bottomOf(alone) : bottomOf(alone.slice(0, 2));
    if (columns.at(-1)!.length && bottomOf(columns.at(-1)!) + neededPx > heightPx) columns.push([]);
    for (const { node, parent } of members) {
      const column = columns.at(-1)!;
      const rows = rowsFor(column, node, parent, measure);
      if (!column.length || bottomOf(rows) <= heightPx) column.push(...rows);
      else columns.push(rowsFor([], node, parent, measure));
    }
  }
  return columns;
}

/** The lowest columns, `count` at most and no higher than `mostPx`, that hold every branch; whole ones where they fit. */
export function evenColumns(
  branches: DiagramNode[],
  count: number,
  mostPx: number,
  measure: Measure,
): Row[][] | undefined {
  const tallestPx = Math.max(
    0,
    ...branches.map((branch) => bottomOf(fillColumns([branch], Infinity, measure, true)[0])),
  );
  for (const whole of [true, false]) {
    const leastPx = whole && tallestPx <= mostPx ? tallestPx : 0;
    for (let step = 0; step <= 20; step++) {
      const heightPx = leastPx + ((mostPx - leastPx) * step) / 20;
      const columns = fillColumns(branches, heightPx, measure, whole);
      if (columns.length <= count && columns.every((column) => bottomOf(column) <= mostPx)) return columns;
    }
  }
  return undefined;
}
