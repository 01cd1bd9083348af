import { judgeCheck } from "@/lib/calibration/checks";
import type { CheckVerdict } from "@/lib/calibration/checks";
import type { RadiusShadow } from "@/lib/coverage/shadow";
import type { LinkModel } from "@/lib/link/model";
import { linkRows } from "@/lib/network/linkRows";
import type { LinkRow } from "@/lib/network/linkRows";
import { matrixOrder, reachMatrix } from "@/lib/network/matrix";
import type { MatrixCell } from "@/lib/network/matrix";
import { pairLink } from "@/lib/network/pairLink";
import { repeaterBetween } from "@/lib/network/repeaters";
import { HANDHELD } from "@/lib/plan/defaults";
import type { Check, Terminal } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { anchorOf } from "./anchors";
import { contactsOf } from "./contacts";
import type { Contacts } from "./contacts";
import { tetherOf } from "./tethers";
import type { ShadowLookup, ShadowQuery, Tether } from "./tethers";

/** How much of a large plan is printed. A list that cannot be whole is kept short, as nobody can work from it. */
export const MOST = {
  terminals: 200,
  terminalsOfMore: 60,
  inMatrix: 12,
  links: 25,
  checks: 40,
  areas: 40,
  talkgroups: 40,
} as const;

/** A terminal that gets a pocket card. */
export interface Holder {
  terminal: Terminal;
  contacts: Contacts;
  tether?: Tether;
  /** To the repeater that its anchor works through. For the command post, that of a handheld under its order. */
  repeaterTether?: Tether;
}

/** A link that a route runs over, with how many terminals' routes do. */
export type KeyLink = LinkRow & { carries: number };

/** The SOP's figures. They hold for any language and any text in its fields, so they are worked out once. */
export interface SopFacts {
  evaluation: Evaluation;
  /** The roster. */
  listed: Terminal[];
  /** Those of the roster that are switched on. */
  holders: Holder[];
  /** For a small plan; rows and columns follow `holders`. */
  matrix?: (MatrixCell | undefined)[][];
  /** For a larger one. */
  keyLinks: KeyLink[];
  /** The worse ones first. */
  checks: { check: Check; verdict: CheckVerdict }[];
}

/** The command post, then the others in the plan's order. Where not all fit, repeaters and gateways are kept. */
function listedTerminals({ plan }: Evaluation): Terminal[] {
  const all = [...matrixOrder(plan), ...plan.terminals.filter(({ off }) => off)];
  if (all.length <= MOST.terminals) return all;
  const hasRole = ({ role, off }: Terminal): number => Number(Boolean(role) && !off);
  const kept = new Set(all.toSorted((a, b) => hasRole(b) - hasRole(a)).slice(0, MOST.terminalsOfMore));
  return all.filter((terminal) => kept.has(terminal));
}

/** The links of routes that need a relay, most relied on first. With no command post, the links that are not reliable. */
function keyLinks(evaluation: Evaluation, model: LinkModel): KeyLink[] {
  const { plan, analysis } = evaluation;
  if (!analysis.commandId) {
    const weak = linkRows(evaluation, MOST.links).rows.filter(({ status }) => status !== "reliable");
    return weak.slice(0, MOST.links).map((row) => ({ ...row, carries: 0 }));
  }
  const indexOf = new Map(plan.terminals.map(({ id }, index) => [id, index]));
  const count = plan.terminals.length;
  const carried = new Map<number, number>();
  for (const [id, { via, marginal }] of analysis.routes) {
    if (!via.length && !marginal) continue;
    const stops = [id, ...via, analysis.commandId].map((stop) => indexOf.get(stop) ?? 0);
    for (let i = 1; i < stops.length; i++) {
      const pair = stops[i - 1] * count + stops[i];
      carried.set(pair, (carried.get(pair) ?? 0) + 1);
    }
  }
  return [...carried]
    .sort(([, first], [, second]) => second - first)
    .slice(0, MOST.links)
    .map(([pair, carries]) => {
      const [a, b] = [plan.terminals[Math.floor(pair / count)], plan.terminals[pair % count]];
      const { status, terrainUnknown, distanceKm } = pairLink(plan, a, b, model);
      return { a, b, status, terrainUnknown, distanceKm, carries };
    });
}

function holderOf(evaluation: Evaluation, terminal: Terminal, contacts: Contacts, model: LinkModel): Holder {
  const { plan } = evaluation;
  const repeaterTetherOf = (crew: Terminal, anchor: Terminal): Tether | undefined => {
    const repeater = repeaterBetween(plan, crew, anchor, model);
    return repeater && tetherOf(plan, crew, repeater, model);
  };
  if (terminal.role === "command") {
    const { id, name, lat, lon, talkgroupIds } = terminal;
    const { environment } = plan.settings.partner;
    const handheld = { id, name, lat, lon, talkgroupIds, radioId: HANDHELD, environment };
    return { terminal, contacts, repeaterTether: repeaterTetherOf(handheld, terminal) };
  }
  const anchor = terminal.role === "repeater" ? undefined : anchorOf(evaluation, terminal, contacts, model);
  if (!anchor) return { terminal, contacts };
  return {
    terminal,
    contacts,
    tether: tetherOf(plan, terminal, anchor, model),
    repeaterTether: repeaterTetherOf(terminal, anchor),
  };
}

/** All the figures, but with the cards' ranges on flat ground. With terrain on, pass them through `overTerrain`. */
export function gatherFacts(evaluation: Evaluation, model: LinkModel): SopFacts {
  const { plan, worseCheckIds } = evaluation;
  const listed = listedTerminals(evaluation);
  const active = listed.filter(({ off }) => !off);
  const holders = [...contactsOf(evaluation, active).values()].map((contacts, i) =>
    holderOf(evaluation, active[i], contacts, model),
  );
  const small = active.length <= MOST.inMatrix;
  const worse = new Set(worseCheckIds);
  return {
    evaluation,
    listed,
    holders,
    matrix: small ? reachMatrix(evaluation, active, model) : undefined,
    keyLinks: small ? [] : keyLinks(evaluation, model),
    checks: plan.checks
      .toSorted((a, b) => Number(worse.has(b.id)) - Number(worse.has(a.id)))
      .slice(0, MOST.checks)
      .map((check) => ({ check, verdict: judgeCheck(plan, check, model) })),
  };
}

/** Cuts the cards' ranges back to what terrain allows. Like radios round one anchor cost one query between them. */
export async function overTerrain(
  facts: SopFacts,
  model: LinkModel,
  findShadows: (queries: ShadowQuery[]) => Promise<RadiusShadow[]>,
): Promise<SopFacts> {
  const { plan } = facts.evaluation;
  const holdersWith = (shadowOf: ShadowLookup): Holder[] =>
    facts.holders.map((holder) => {
      const [tether, repeaterTether] = [holder.tether, holder.repeaterTether].map(
        (flat) => flat && tetherOf(plan, flat.crew, flat.anchor, model, shadowOf),
      );
      return { ...holder, tether, repeaterTether };
    });
  // A first pass only collects what is to be asked.
  const queries = new Map<string, ShadowQuery>();
  holdersWith((query) => void queries.set(JSON.stringify(query), query));
  const found = await findShadows([...queries.values()]);
  const shadows = new Map([...queries.keys()].map((key, i) => [key, found[i]]));
  return { ...facts, holders: holdersWith((query) => shadows.get(JSON.stringify(query))) };
}
