import { create } from "zustand";
import type { Grid } from "@/lib/geo/grid";
import { circlePartner, conditionsOf, endOf, terminalFrequencyMhz } from "@/lib/link/stations";
import type { Terminal } from "@/lib/plan/schema";
import type { GroundData } from "@/lib/terrain/groundData";
import { Lane } from "@/lib/worker/lane";
import type { Tasks } from "@/lib/worker/tasks";
import { notifyError } from "./notices";
import { useResults } from "./results";
import { useTerrain } from "./terrain";
import { useWorkspace } from "./workspace";

interface Footprints {
  /** By terminal id; undefined with terrain off. A terminal that has moved has none until its new one is ready. */
  footprints?: ReadonlyMap<string, Grid>;
  pending: boolean;
}

type Job = { id: string; key: string; input: Parameters<Tasks["footprint"]> };

/** In a larger plan, only the command post and the selected terminals get a footprint. */
export const MOST_FOOTPRINTS = 200;

export const useFootprints = create<Footprints>(() => ({ pending: false }));

const lane = new Lane();
let done = new Map<string, Grid>();
let doneOver: GroundData | undefined;
let jobs: Job[] = [];
let working = false;

function publish(): void {
  const footprints = new Map(
    jobs.flatMap(({ id, key }) => (done.has(key) ? [[id, done.get(key) as Grid] as const] : [])),
  );
  useFootprints.setState({ footprints, pending: footprints.size < jobs.length });
}

async function work(): Promise<void> {
  if (working) return;
  working = true;
  try {
    for (let job; (job = jobs.find(({ key }) => !done.has(key)));) {
      const [{ key, input }, ground] = [job, doneOver];
      const grid = await lane.run(ground, (tasks) => tasks.footprint(...input));
      if (ground !== doneOver || !useTerrain.getState().ground) continue;
      done.set(key, grid);
      publish();
    }
  } catch (error) {
    notifyError(error);
    useFootprints.setState({ pending: false });
  }
  working = false;
}

function refresh(): void {
  const { ground, data } = useTerrain.getState();
  if (!ground) {
    jobs = [];
    if (useFootprints.getState().footprints) useFootprints.setState({ footprints: undefined, pending: false });
    return;
  }
  const { shown: plan } = useResults.getState();
  const selected = new Set(useWorkspace.getState().selection?.ids);
  const all = plan.show.circles && plan.terminals.length <= MOST_FOOTPRINTS;
  const wanted = ({ id, off, role }: Terminal): boolean => !off && (all || selected.has(id) || role === "command");
  jobs = plan.terminals
    .filter(wanted)
    .slice(0, MOST_FOOTPRINTS)
    .map((terminal) => {
      const conditions = conditionsOf(plan, terminalFrequencyMhz(plan, terminal));
      const input: Job["input"] = [endOf(plan, terminal), circlePartner(plan, terminal), conditions];
      return { id: terminal.id, key: JSON.stringify(input), input };
    });
  const keys = new Set(jobs.map(({ key }) => key));
  done = new Map(data === doneOver ? [...done].filter(([key]) => keys.has(key)) : []);
  doneOver = data;
  publish();
  void work();
}

export function startFootprints(): void {
  useResults.subscribe((state, before) => state.shown !== before.shown && refresh());
  useWorkspace.subscribe((state, before) => state.selection !== before.selection && refresh());
  useTerrain.subscribe(refresh);
  refresh();
}
