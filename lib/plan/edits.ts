import { DEFAULT_TALKGROUP, newId, TALKGROUP_COLOURS } from "./defaults";
import type { Plan, PlanCalibration, Position, Settings, Talkgroup, Terminal } from "./schema";

/** The plan's lists whose items have ids. */
export type ListName =
  "radios" | "talkgroups" | "terminals" | "areas" | "buildings" | "sitePlans" | "lines" | "marks" | "checks";
export type ItemOf<List extends ListName> = NonNullable<Plan[List]>[number];

export const itemsOf = <List extends ListName>(plan: Plan, list: List): ItemOf<List>[] => plan[list] ?? [];

/** Every terminal of the plan, with those that are absent from the phase that it shows. */
export const inAnyPhase = ({ terminals, phase }: Pick<Plan, "terminals" | "phase">): Terminal[] =>
  phase ? [...terminals, ...phase.absent] : terminals;

export function addItems<List extends ListName>(plan: Plan, list: List, items: ItemOf<List>[]): Plan {
  return { ...plan, [list]: [...itemsOf(plan, list), ...items] };
}

/** The same object without its undefined fields, as a plan holds it. */
export function compact<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** A field set to `undefined` is removed. */
export function updateItems<List extends ListName>(
  plan: Plan,
  list: List,
  ids: readonly string[],
  change: Partial<ItemOf<List>> | ((item: ItemOf<List>) => Partial<ItemOf<List>>),
): Plan {
  const wanted = new Set(ids);
  const updated = (item: ItemOf<List>): object =>
    compact({ ...item, ...(typeof change === "function" ? change(item) : change) });
  return { ...plan, [list]: itemsOf(plan, list).map((item) => (wanted.has(item.id) ? updated(item) : item)) };
}

export function removeItems(plan: Plan, list: ListName, ids: readonly string[]): Plan {
  const unwanted = new Set(ids);
  return { ...plan, [list]: itemsOf(plan, list).filter(({ id }) => !unwanted.has(id)) };
}

export function updateSettings(plan: Plan, change: Partial<Settings>): Plan {
  return { ...plan, settings: { ...plan.settings, ...change } };
}

/** There is one command post at most, so naming a new one relieves the old. */
export function setRole(plan: Plan, ids: readonly string[], role: Terminal["role"]): Plan {
  if (role !== "command") return updateItems(plan, "terminals", ids, { role });
  const former = plan.terminals.filter((terminal) => terminal.role === "command").map(({ id }) => id);
  return updateItems(updateItems(plan, "terminals", former, { role: undefined }), "terminals", [ids[0]], { role });
}

/** Names "Team 1", "Team 2", … that none of `items` has. A number that ends `stem` is dropped. */
export function nameGiver(items: readonly { name: string }[]): (stem: string) => string {
  const taken = new Set(items.map(({ name }) => name));
  return (stem) => {
    const bare = stem.replace(/\s+\d+$/, "");
    let number = 1;
    while (taken.has(`${bare} ${number}`)) number++;
    taken.add(`${bare} ${number}`);
    return `${bare} ${number}`;
  };
}

/** Unlocked copies with names of their own. A copy of the command post is an ordinary terminal. */
export function copiesOf(plan: Plan, ids: readonly string[], place: (original: Position) => Position): Terminal[] {
  const wanted = new Set(ids);
  const nextName = nameGiver(inAnyPhase(plan));
  return plan.terminals
    .filter(({ id }) => wanted.has(id))
    .map(({ locked, role, ...terminal }) => ({
      ...terminal,
      ...place(terminal),
      ...(role && role !== "command" && { role }),
      id: newId(),
      name: nextName(terminal.name),
    }));
}

/** A terminal is always in some talkgroup: one that leaves its last falls back to the default. */
export function setMembership(plan: Plan, ids: readonly string[], talkgroupId: string, member: boolean): Plan {
  return updateItems(plan, "terminals", ids, ({ talkgroupIds }) => {
    const others = talkgroupIds.filter((id) => id !== talkgroupId);
    if (member) return { talkgroupIds: [...others, talkgroupId] };
    return { talkgroupIds: others.length ? others : [DEFAULT_TALKGROUP] };
  });
}

export function newTalkgroup(plan: Plan, stem: string): Talkgroup {
  const colour = TALKGROUP_COLOURS[plan.talkgroups.length % TALKGROUP_COLOURS.length];
  return { id: newId(), name: nameGiver(plan.talkgroups)(stem), purpose: "", colour };
}

export function removeTalkgroup(plan: Plan, talkgroupId: string): Plan {
  if (talkgroupId === DEFAULT_TALKGROUP) return plan;
  const everyone = plan.terminals.map(({ id }) => id);
  const judgedOnIt = plan.areas.filter((area) => area.talkgroupId === talkgroupId).map(({ id }) => id);
  const left = updateItems(setMembership(plan, everyone, talkgroupId, false), "areas", judgedOnIt, {
    talkgroupId: undefined,
  });
  const callSigns = plan.callSigns?.map((sign) => {
    const others = sign.talkgroupIds.filter((id) => id !== talkgroupId);
    return { ...sign, talkgroupIds: others.length ? others : [DEFAULT_TALKGROUP] };
  });
  return removeItems(compact({ ...left, callSigns }), "talkgroups", [talkgroupId]);
}

export function radioInUse(plan: Plan, radioId: string): boolean {
  const users = [plan.settings.partner, ...inAnyPhase(plan), ...plan.checks.flatMap(({ from, to }) => [from, to])];
  return [...users, ...(plan.callSigns ?? [])].some((user) => user.radioId === radioId);
}

/** `replaced` is the calibration that held for the same model, environment and band, if any. */
export function replaceCalibration(plan: Plan, replaced?: object, calibration?: PlanCalibration): Plan {
  const others = plan.calibrations.filter((each) => each !== replaced);
  return { ...plan, calibrations: calibration ? [...others, calibration] : others };
}

export function setShown(plan: Plan, layer: keyof Plan["show"], shown: boolean): Plan {
  return { ...plan, show: { ...plan.show, [layer]: shown } };
}
