import { judgeCheck } from "@/lib/calibration/checks";
import type { CheckVerdict } from "@/lib/calibration/checks";
import { Contacts as ContactRules } from "@/lib/coverage/contact";
import type { LinkModel } from "@/lib/link/model";
import { linkRows } from "@/lib/network/linkRows";
import type { LinkRow } from "@/lib/network/linkRows";
import { matrixOrder, reachMatrix } from "@/lib/network/matrix";
import type { MatrixCell } from "@/lib/network/matrix";
import { pairLink } from "@/lib/network/pairLink";
import type { Check, Terminal } from "@/lib/plan/schema";
import { withCallIns } from "@/lib/verdict/callIns";
import type { SearchCard } from "@/lib/verdict/callIns";
import type { Card } from "@/lib/verdict/cards";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { spotsToCheck } from "@/lib/verdict/spotsToCheck";
import type { SpotToCheck } from "@/lib/verdict/spotsToCheck";
import { contactsOf } from "./contacts";
import type { Contacts } from "./contacts";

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
  /** For all but command and repeaters. */
  card?: SearchCard;
}

/** A link that a route runs over, with how many terminals' routes do. */
export type KeyLink = LinkRow & { carries: number; likely?: boolean };

/** The SOP's figures. They hold for any language and any text in its fields, so they are worked out once. */
export interface SopFacts {
  evaluation: Evaluation;
  /** The roster. */
  listed: Terminal[];
  /** The ground's height under each of the roster, NaN where unknown. Absent with terrain off. */
  groundsM?: number[];
  /** Those of the roster that are switched on. */
  holders: Holder[];
  /** For a small plan; rows and columns follow `holders`. */
  matrix?: (MatrixCell | undefined)[][];
  /** For a larger one. */
  keyLinks: KeyLink[];
  /** The worse ones first. */
  checks: { check: Check; verdict: CheckVerdict }[];
  spots: SpotToCheck[];
}

/** The command post, then the others in the plan's order. Where not all fit, repeaters and gateways are kept. */
export function listedTerminals({ plan }: Evaluation): Terminal[] {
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
      const { status, terrainUnknown, distanceKm, unproven } = pairLink(plan, a, b, model);
      return { a, b, status, terrainUnknown, distanceKm, carries, likely: status === "reliable" && unproven };
    });
}

/** `cards` are those of `listedTerminals`. Over hills they are slow, so the caller has them worked out apart. */
export function gatherFacts(evaluation: Evaluation, model: LinkModel, cards: Card[]): SopFacts {
  const { plan, worseCheckIds } = evaluation;
  const listed = listedTerminals(evaluation);
  const active = listed.filter(({ off }) => !off);
  const searchCards = withCallIns(cards, new ContactRules(plan, model), evaluation.callIns);
  const holders = [...contactsOf(evaluation, active).values()].map((contacts, i) => ({
    terminal: active[i],
    contacts,
    card: searchCards.find(({ id }) => id === active[i].id),
  }));
  const { ground } = model.surroundings;
  const small = active.length <= MOST.inMatrix;
  const worse = new Set(worseCheckIds);
  return {
    evaluation,
    listed,
    groundsM: ground && listed.map(({ lat, lon }) => ground.heightM(lat, lon)),
    holders,
    matrix: small ? reachMatrix(evaluation, active, model) : undefined,
    spots: spotsToCheck(evaluation, model),
    keyLinks: small ? [] : keyLinks(evaluation, model),
    checks: plan.checks
      .toSorted((a, b) => Number(worse.has(b.id)) - Number(worse.has(a.id)))
      .slice(0, MOST.checks)
      .map((check) => ({ check, verdict: judgeCheck(plan, check, model) })),
  };
}
