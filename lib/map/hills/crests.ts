import { linkProfile } from "@/lib/link/ground/profile";
import type { ProfilePoint } from "@/lib/link/ground/profile";
import { endOf, terminalFrequencyMhz } from "@/lib/link/stations";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import type { Terminal } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import type { Scene } from "../paint/scene";

/** The ground that costs a link most: the dot of its profile. */
export interface Crest {
  at: ProfilePoint;
  ends: [Terminal, Terminal];
}

/** More would bury the map. A selected link's comes first. */
const MOST_CRESTS = 5;

/** What each "Terrain is in the way" of the verdict speaks of. */
export function crestsOf({ plan, evaluation, terminals, focus }: Scene, ground: Ground): Crest[] {
  // A terminal that has moved since the verdict is another object, and its finding no longer holds.
  const drawn = (id: string): Terminal | undefined =>
    evaluation.plan.terminals.find((terminal) => terminal.id === id && terminals.includes(terminal));
  const picked = ({ a, b }: { a: string; b: string }): number => Number(focus.has(a)) + Number(focus.has(b));
  return evaluation.verdict.findings
    .flatMap((finding) => (finding.code === "pair" && finding.cause === "terrain" ? finding : []))
    .sort((first, second) => picked(second) - picked(first))
    .slice(0, MOST_CRESTS)
    .flatMap((finding): Crest[] => {
      const [a, b] = [drawn(finding.a), drawn(finding.b)];
      const talkgroupIds = a && b ? sharedTalkgroupIds(a, b) : [];
      if (!a || !b || !talkgroupIds.length) return [];
      const frequencyMhz = terminalFrequencyMhz(plan, { talkgroupIds });
      const { points, obstacle } = linkProfile(endOf(plan, a), endOf(plan, b), frequencyMhz, ground);
      return obstacle ? [{ at: points[obstacle.index], ends: [a, b] }] : [];
    });
}
