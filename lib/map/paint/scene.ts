import { LINK_RELIABLE } from "@/lib/link/flags";
import type { LinkSet } from "@/lib/network/analysisTypes";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { Wording } from "@/lib/i18n";
import type { Area, Plan, Terminal } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";
import type { Brush } from "./brush";
import type { Legend } from "./legend";
import type { View } from "./view";

/** What to draw. The map on screen and the briefing picture are both painted from one of these. */
export interface Scene {
  plan: Plan;
  /** Its plan may lag behind `plan` while a worker catches up. */
  evaluation: Evaluation;
  /** The terminals to draw: all, or those of one talkgroup. */
  terminals: Terminal[];
  talkgroupId?: string;
  links: DrawnLink[];
  /** How many links there are among the terminals; more than are drawn in a crowded plan. */
  linkCount: number;
  selection?: Selection;
  /** The ids of the terminals whose circles and links come forward. */
  focus: Set<string>;
  /** A route to trace, from end to end. */
  route: Terminal[];
  ground?: GroundLayer;
  buildings?: BuildingLayer;
  /** For paper, which may be grey: the letter on the symbols of each talkgroup, by its id. */
  letters?: Map<string, string>;
}

/** Relief, the contact map and call-in spots. Its code is apart, so that a plan on level ground does not load it. */
export interface GroundLayer {
  /** The ground has its one meaning. Areas then have no shading of their own, and only the selection has circles. */
  shaded: boolean;
  paintUnder(brush: Brush, scene: Scene): void;
  paintOver(brush: Brush, scene: Scene): void;
  legend(w: Wording, scene: Scene): Legend;
}

/** How buildings and floors are drawn. Its code is apart, so that a plan with none does not load it. */
export interface BuildingLayer {
  paint(brush: Brush, scene: Scene): void;
  legend(scene: Scene): Legend;
  /** The outlines, as areas with their buildings' ids. */
  outlines(scene: Scene): Area[];
  /** The name of a terminal's floor, if it is on one. */
  floorOf(plan: Plan, terminal: Terminal): string | undefined;
  isUnproven(plan: Plan, a: Terminal, b: Terminal): boolean;
  /** It is on another floor than the one shown. */
  dims(terminal: Terminal): boolean;
  /** The terminals above and below one, and itself. The first is the one painted on top. */
  stackOf(scene: Scene, view: View, id: string): Terminal[];
}

export interface DrawnLink {
  a: Terminal;
  b: Terminal;
  flags: number;
  /** The first step of a route to command. */
  carriesRoute: boolean;
  split: boolean;
  /** It is reliable by an estimate that the model has no evidence for. */
  likely?: boolean;
}

export interface SceneOptions {
  selection?: Selection;
  talkgroupId?: string;
  ground?: GroundLayer;
  buildings?: BuildingLayer;
  /** The plan as it now stands, and the links of its terminals that the evaluation has not seen yet. */
  ahead?: { plan: Plan; links?: LinkSet };
  /** The ids between the two ends of a selected link's route. */
  via?: string[];
}

/** Up to this many links are all drawn. */
const ALL_LINKS = 300;
/** Beyond that, only those that matter are, and at most this many of each kind. */
const MOST_LINKS = 1200;
const MOST_FOCUSED_LINKS = 150;

export function buildScene(evaluation: Evaluation, options: SceneOptions = {}): Scene {
  const { selection, talkgroupId, ground, ahead, buildings } = options;
  const { routes, commandId, splits } = evaluation.analysis;
  const plan = ahead?.plan ?? evaluation.plan;
  const terminals = talkgroupId
    ? plan.terminals.filter((each) => each.talkgroupIds.includes(talkgroupId))
    : plan.terminals;
  const byId = new Map(terminals.map((terminal) => [terminal.id, terminal]));
  const focus = new Set(selection?.kind === "terminals" || selection?.kind === "link" ? selection.ids : []);
  const splitPairs = new Set(splits.slice(0, MOST_LINKS).flatMap(({ a, b }) => [`${a}\n${b}`, `${b}\n${a}`]));

  const links: DrawnLink[] = [];
  let linkCount = 0;
  const crowded = evaluation.analysis.links.count > ALL_LINKS;
  const collect = (set: LinkSet, ends: Terminal[]): void => {
    // Per-terminal arrays first: a dense plan has millions of links to pass over.
    const indexOf = new Map(ends.map(({ id }, index) => [id, index]));
    const current = Uint8Array.from(ends, (end) => Number(byId.get(end.id) === end));
    const focused = Uint8Array.from(ends, ({ id }) => Number(focus.has(id)));
    const next = Int32Array.from(ends, ({ id }) => {
      const route = routes.get(id);
      return route && route.kind !== "none" ? (indexOf.get(route.via[0] ?? commandId) ?? -1) : -1;
    });
    const drawn = new Uint16Array(ends.length);
    const room = { focused: MOST_FOCUSED_LINKS, other: MOST_LINKS };
    for (let i = 0; i < set.count; i++) {
      const [from, to] = [set.a[i], set.b[i]];
      if (!current[from] || !current[to]) continue;
      linkCount++;
      const carriesRoute = next[from] === to || next[to] === from;
      // A terminal with no route shows its first link or two, reliable ones by preference.
      const most = set.flags[i] & LINK_RELIABLE ? 2 : 1;
      const stranded = (next[from] < 0 && drawn[from] < most) || (next[to] < 0 && drawn[to] < most);
      if (
        focused[from] || focused[to]
          ? room.focused-- <= 0 && crowded
          : crowded && (!(carriesRoute || stranded) || room.other-- <= 0)
      )
        continue;
      drawn[from]++;
      drawn[to]++;
      const [a, b] = [ends[from], ends[to]];
      const likely = Boolean(set.flags[i] & LINK_RELIABLE) && buildings?.isUnproven(plan, a, b);
      links.push({ a, b, flags: set.flags[i], carriesRoute, likely, split: splitPairs.has(`${a.id}\n${b.id}`) });
    }
  };
  collect(evaluation.analysis.links, evaluation.plan.terminals);
  if (ahead?.links) collect(ahead.links, plan.terminals);

  const [firstId, secondId] = focus;
  const toCommand = focus.size === 1 && plan === evaluation.plan ? routes.get(firstId) : undefined;
  const routeIds =
    toCommand && toCommand.kind !== "none"
      ? [firstId, ...toCommand.via, commandId]
      : options.via?.length
        ? [firstId, ...options.via, secondId]
        : [];
  const route = routeIds.flatMap((id) => plan.terminals.find((terminal) => terminal.id === id) ?? []);
  return { plan, evaluation, terminals, talkgroupId, links, linkCount, selection, focus, route, ground, buildings };
}
