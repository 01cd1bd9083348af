import { bearingDeg, travel } from "@/lib/geo/geometry";
import type { LinkModel } from "@/lib/link/model";
import { radioOf, stationOf } from "@/lib/link/stations";
import { pairLink } from "@/lib/network/pairLink";
import type { Plan, Position, RadioKind, Terminal } from "@/lib/plan/schema";

type Change =
  | { kind: "move"; distanceM: number; to: Position }
  | { kind: "raise"; heightM: number }
  | { kind: "radio"; radioId: string };

/** One change to one terminal that makes a pair's link reliable. */
export type Remedy = { terminalId: string; terrainUnknown: boolean } & Change;

const MOVE_STEP_M = 10;
const RAISE_STEP_M = 0.5;
/** A handheld on the roof of a house, and a vehicle set on a telescopic mast or an aerial ladder. */
const PLAUSIBLE_HEIGHT_M: Record<RadioKind, number> = { handheld: 10, vehicle: 30 };

function changed(terminal: Terminal, change: Change): Terminal {
  if (change.kind === "move") return { ...terminal, ...change.to };
  return change.kind === "raise" ? { ...terminal, heightM: change.heightM } : { ...terminal, radioId: change.radioId };
}

/** Steps straight toward the other end, from the first that could do. Hills may call for more. */
function* moves(own: Terminal, other: Terminal, distanceKm: number, neverKm: number): Generator<Change> {
  if (own.locked) return;
  const towardDeg = bearingDeg(own, other);
  const first = Math.max(1, Math.ceil(((distanceKm - neverKm) * 1000) / MOVE_STEP_M));
  for (let distanceM = first * MOVE_STEP_M; distanceM < distanceKm * 1000; distanceM += MOVE_STEP_M) {
    yield { kind: "move", distanceM, to: travel(own, distanceM / 1000, towardDeg) };
  }
}

function* raises(plan: Plan, own: Terminal): Generator<Change> {
  const highestM = PLAUSIBLE_HEIGHT_M[radioOf(plan, own.radioId).kind];
  const first = Math.floor(stationOf(plan, own).heightM / RAISE_STEP_M) + 1;
  for (let heightM = first * RAISE_STEP_M; heightM <= highestM; heightM += RAISE_STEP_M) {
    yield { kind: "raise", heightM };
  }
}

/** The other radio types: those of the terminal's own kind first, then from the weakest. */
function swaps(plan: Plan, own: Terminal): Change[] {
  const { kind } = radioOf(plan, own.radioId);
  return plan.radios
    .filter(({ id }) => id !== own.radioId)
    .sort((a, b) => Number(b.kind === kind) - Number(a.kind === kind) || a.powerDbm - b.powerDbm)
    .map(({ id }) => ({ kind: "radio", radioId: id }));
}

/**
 * What would make a pair's link reliable, each tried against the model: for either end the shortest move and the
 * lowest antenna that do, then every radio type that does. Empty when the link is reliable already.
 */
export function remedies(plan: Plan, aId: string, bId: string, model: LinkModel): Remedy[] {
  const [a, b] = [aId, bId].map((wanted) => plan.terminals.find(({ id }) => id === wanted));
  if (!a || !b) return [];
  const link = pairLink(plan, a, b, model);
  if (link.status === "reliable") return [];
  const { neverKm } = model.bounds(stationOf(plan, a), stationOf(plan, b), link.frequencyMhz).reliable;
  const firstThatWorks = (own: Terminal, changes: Iterable<Change>): Remedy[] => {
    for (const change of changes) {
      const [first, second] = own === a ? [changed(a, change), b] : [a, changed(b, change)];
      const { status, terrainUnknown } = pairLink(plan, first, second, model);
      if (status === "reliable") return [{ terminalId: own.id, terrainUnknown, ...change }];
    }
    return [];
  };
  return [
    ...firstThatWorks(a, moves(a, b, link.distanceKm, neverKm)),
    ...firstThatWorks(b, moves(b, a, link.distanceKm, neverKm)),
    ...[a, b].flatMap((own) => firstThatWorks(own, raises(plan, own))),
    ...[a, b].flatMap((own) => swaps(plan, own).flatMap((swap) => firstThatWorks(own, [swap]))),
  ];
}

export function applyRemedy(plan: Plan, remedy: Remedy): Plan {
  const terminals = plan.terminals.map((each) => (each.id === remedy.terminalId ? changed(each, remedy) : each));
  return { ...plan, terminals };
}
