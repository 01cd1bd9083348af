import { create } from "zustand";
import type { Grid } from "@/lib/geo/grid";
import type { LinkModel } from "@/lib/link/model";
import { circlePartner, endOf, terminalFrequencyMhz } from "@/lib/link/stations";
import type { Terminal } from "@/lib/plan/schema";
import { Lane } from "@/lib/worker/lane";
import { modelOf } from "./linkModel";
import { notifyError } from "./notices";
import { useResults } from "./results";
import { useSurroundings } from "./surroundings";
import { useWorkspace } from "./workspace";

interface Footprints {
  /** By terminal id; undefined with neither terrain nor buildings. A terminal that has moved has none until its new one is ready. */
  footprints?: ReadonlyMap<string, Grid>;
  pending: boolean;
}

type Job = { id: string; key: string; input: Parameters<LinkModel["from"]> };

/** In a larger plan, only the command post and the selected terminals get a footprint. */
export const MOST_FOOTPRINTS = 200;

export const useFootprints = create<Footprints>(() => ({ pending: false }));

const lane = new Lane();
let done = new Map<string, Grid>();
let doneWith: LinkModel | undefined;
let jobs: Job[] = [];
let working = false;

const isShaded = (): boolean => Object.values(useSurroundings.getState().surroundings).some(Boolean);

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
      const [{ key, input }, model] = [job, doneWith];
      const plan = { ...useResults.getState().shown, terminals: [], areas: [], lines: [] };
      const grid = await lane.run(useSurroundings.getState().data, (tasks) => tasks.footprint(plan, ...input));
      if (model !== doneWith || !isShaded()) continue;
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
  if (!isShaded()) {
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
      const frequencyMhz = terminalFrequencyMhz(plan, terminal);
      const input: Job["input"] = [endOf(plan, terminal), circlePartner(plan, terminal), frequencyMhz];
      return { id: terminal.id, key: JSON.stringify(input), input };
    });
  const keys = new Set(jobs.map(({ key }) => key));
  done = new Map(modelOf(plan) === doneWith ? [...done].filter(([key]) => keys.has(key)) : []);
  doneWith = modelOf(plan);
  publish();
  void work();
}

export function startFootprints(): void {
  useResults.subscribe((state, before) => state.shown !== before.shown && refresh());
  useWorkspace.subscribe((state, before) => state.selection !== before.selection && refresh());
  useSurroundings.subscribe(refresh);
  refresh();
}
