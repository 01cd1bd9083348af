import { create } from "zustand";
import { buildScene } from "@/lib/map/paint/scene";
import type { BuildingLayer, Scene } from "@/lib/map/paint/scene";
import type { LinkSet } from "@/lib/network/analysisTypes";
import { linksOf } from "@/lib/network/linkSet";
import { routesTo } from "@/lib/network/routes";
import type { Plan } from "@/lib/plan/schema";
import { useEditor } from "./editor";
import { useGroundLayer } from "./hills/state";
import { modelOf } from "./linkModel";
import { useResults } from "./results";
import { useWorkspace } from "./workspace";

/** Up to this many changed terminals get their links in the page, ahead of the worker. */
const MOST_AHEAD = 50;
/** Up to this many terminals, the whole map is repainted in a drag, and routes between pairs are found in the page. */
export const SMALL_PLAN = 150;

const NO_LINKS: LinkSet = { count: 0, a: new Uint16Array(), b: new Uint16Array(), flags: new Uint8Array() };

/** Set by the code for buildings, which is loaded once a plan has floors. */
export const useBuildingLayer = create<{ layer?: BuildingLayer }>(() => ({}));

let memo: { inputs: unknown[]; scene: Scene } | undefined;

function linksAhead(plan: Plan, isChanged: (index: number) => boolean): LinkSet | undefined {
  const changed = plan.terminals.flatMap((_, index) => (isChanged(index) ? index : []));
  return changed.length && changed.length <= MOST_AHEAD ? linksOf(plan, changed, modelOf(plan)) : undefined;
}

/** What the map shows just now. */
export function mapScene(): Scene {
  const { shown, evaluation } = useResults.getState();
  const { selection, talkgroupId, tab, linksView } = useWorkspace.getState();
  const ground = useGroundLayer.getState().layer;
  const checks = tab === "links" && linksView === "checks";
  const buildings = useBuildingLayer.getState().layer;
  const inputs = [shown, evaluation, selection, talkgroupId, ground, checks, buildings];
  if (memo?.inputs.every((input, i) => input === inputs[i])) return memo.scene;

  const seen = new Set(evaluation.plan.terminals);
  const ahead =
    shown === evaluation.plan
      ? undefined
      : { plan: shown, links: linksAhead(shown, (i) => !seen.has(shown.terminals[i])) };
  const [from, to] = selection?.kind === "link" && shown.terminals.length <= SMALL_PLAN ? selection.ids : [];
  const via = to ? routesTo(shown, [to], modelOf(shown)).get(to)?.get(from)?.via : undefined;
  const scene = buildScene(evaluation, { selection, talkgroupId, ground, ahead, via, buildings });
  if (checks) scene.plan = { ...shown, show: { ...shown.show, checks } };
  memo = { inputs, scene };
  return scene;
}

/** In a large plan, the ids of the terminals being dragged. They are painted apart, over a map that stands still. */
export function liftedIds(): string[] | undefined {
  const { beforeGesture } = useEditor.getState();
  const { selection } = useWorkspace.getState();
  const lifts =
    beforeGesture &&
    beforeGesture.terminals.length > SMALL_PLAN &&
    selection?.kind === "terminals" &&
    selection.ids.length <= MOST_AHEAD;
  return lifts ? selection.ids : undefined;
}

/** The map less the lifted terminals and their links. */
export function sceneWithout(ids: string[]): Scene {
  const scene = mapScene();
  const stays = ({ id }: { id: string }): boolean => !ids.includes(id);
  return {
    ...scene,
    route: [],
    terminals: scene.terminals.filter(stays),
    links: scene.links.filter(({ a, b }) => stays(a) && stays(b)),
  };
}

/** The lifted terminals and their links alone. */
export function sceneOf(ids: string[]): Scene {
  const { shown, evaluation } = useResults.getState();
  const { selection, talkgroupId } = useWorkspace.getState();
  const show = { ...shown.show, commandRadius: false, teamRadius: false };
  const plan = { ...shown, show, areas: [], lines: [], marks: [], checks: [] };
  const links = linksAhead(plan, (index) => ids.includes(plan.terminals[index].id));
  const bare = {
    ...evaluation,
    plan: { ...plan, terminals: [] },
    analysis: { ...evaluation.analysis, links: NO_LINKS },
  };
  const scene = buildScene(bare, { selection, talkgroupId, ahead: { plan, links } });
  return { ...scene, terminals: scene.terminals.filter(({ id }) => ids.includes(id)) };
}
