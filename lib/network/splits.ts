import { MAX_SPLITS_LISTED } from "./analysisTypes";
import type { Analysis } from "./analysisTypes";
import { emptyBits, hasBit, listBits } from "./bits";
import type { Graph } from "./graph";

/** Visits each pair of people, with `a < b`, that is split in a talkgroup and has an unsplit leg in no other. */
export function forEachSplit({ netsOf, people }: Graph, visit: (a: number, b: number) => void): void {
  const [whole, split] = [emptyBits(netsOf.length), emptyBits(netsOf.length)];
  for (const a of listBits(people)) {
    whole.fill(0);
    split.fill(0);
    for (const net of netsOf[a]) net.addLegs(a, whole, split);
    for (const b of listBits(split)) if (b > a && !hasBit(whole, b)) visit(a, b);
  }
}

export function findSplits(graph: Graph): Pick<Analysis, "splits" | "splitCount"> {
  const { terminals } = graph.plan;
  const splits: Analysis["splits"] = [];
  let splitCount = 0;
  forEachSplit(graph, (a, b) => {
    if (++splitCount > MAX_SPLITS_LISTED) return;
    const nets = graph.netsOf[a].filter(({ fit }) => hasBit(fit[a], b));
    const { heard, bypass } = nets.find((net) => net.bypass) ?? nets[0];
    const repeaterId = terminals[heard[a][0] ?? heard[b][0]].id;
    splits.push({ a: terminals[a].id, b: terminals[b].id, repeaterId, bypassed: bypass });
  });
  return { splits, splitCount };
}
