import { radioOf, stationOf } from "@/lib/link/stations";
import { updateItems } from "@/lib/plan/edits";
import { buildingOf, isIndoors, levelsOf } from "@/lib/plan/floors";
import type { Plan, RadioKind, Terminal } from "@/lib/plan/schema";
import type { Move } from "./move";

/** One change to one terminal. `fields` are the terminal's own, as in a plan file. */
export type Change = { terminalId: string; fields: Partial<Terminal> } & (
  { kind: "move"; move: Move } | { kind: "floor" | "windows" | "raise" | "radio" | "join" | "switch-off" }
);

/** A change that was tried, and works. */
export type Remedy = Change & {
  terrainUnknown: boolean;
  /** The contact that it gives must be walked before it is trusted. */
  unproven?: boolean;
};

const RAISE_STEP_M = 0.5;
/** A handheld on the roof of a house, and a vehicle set on a telescopic mast or an aerial ladder. */
const PLAUSIBLE_HEIGHT_M: Record<RadioKind, number> = { handheld: 10, vehicle: 30 };

export function moved({ id }: Terminal, move: Move | undefined): Remedy[] {
  return move ? [{ kind: "move", terminalId: id, fields: move.to, move, terrainUnknown: move.terrainUnknown }] : [];
}

/** The other floors of the terminal's building, nearest first. All are tried in the stairwell, and then by a window. */
export function floorChanges(plan: Plan, own: Terminal): Change[] {
  const building = own.locked ? undefined : buildingOf(plan, own);
  const apart = (floor: number): number => Math.abs(floor - (own.floor ?? 0));
  const floors = (building ? levelsOf(building).filter(apart) : []).sort(
    (a, b) => apart(a) - apart(b) || Math.abs(a) - Math.abs(b),
  );
  return [true, false].flatMap((enclosed) =>
    floors
      .filter((floor) => enclosed || floor >= 0)
      .map((floor): Change => ({ kind: "floor", terminalId: own.id, fields: { floor, enclosed } })),
  );
}

/** Out of the stairwell, to a room with windows on the same floor. */
export function toWindows(own: Terminal): Change[] {
  const fields = { enclosed: false };
  return isIndoors(own) && own.enclosed && !own.locked && (own.floor ?? 0) >= 0
    ? [{ kind: "windows", terminalId: own.id, fields }]
    : [];
}

/** Ever higher antennas; none indoors. */
export function* raises(plan: Plan, own: Terminal): Generator<Change> {
  const highestM = isIndoors(own) ? 0 : PLAUSIBLE_HEIGHT_M[radioOf(plan, own.radioId).kind];
  const first = Math.floor(stationOf(plan, own).heightM / RAISE_STEP_M) + 1;
  for (let heightM = first * RAISE_STEP_M; heightM <= highestM; heightM += RAISE_STEP_M) {
    yield { kind: "raise", terminalId: own.id, fields: { heightM } };
  }
}

/** The other radio types: those of the terminal's own kind first, then from the weakest. No vehicle set goes indoors. */
export function swaps(plan: Plan, own: Terminal): Change[] {
  const { kind } = radioOf(plan, own.radioId);
  return plan.radios
    .filter((radio) => radio.id !== own.radioId && !(radio.kind === "vehicle" && isIndoors(own)))
    .sort((a, b) => Number(b.kind === kind) - Number(a.kind === kind) || a.powerDbm - b.powerDbm)
    .map(({ id }) => ({ kind: "radio", terminalId: own.id, fields: { radioId: id } }));
}

/** The first of `changes` that works, if any. */
export function firstThatWorks(
  changes: Iterable<Change>,
  works: (change: Change) => "yes" | "unknown" | undefined,
): Remedy[] {
  for (const change of changes) {
    const found = works(change);
    if (found) return [{ ...change, terrainUnknown: found === "unknown" }];
  }
  return [];
}

export function applyRemedy(plan: Plan, { terminalId, fields }: Change): Plan {
  return updateItems(plan, "terminals", [terminalId], fields);
}
