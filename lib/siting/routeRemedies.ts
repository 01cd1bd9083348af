import { bothContacts, Contacts } from "@/lib/coverage/contact";
import type { ContactAt } from "@/lib/coverage/contact";
import { nearestFirst } from "@/lib/geo/geometry";
import { endOf, stationOf } from "@/lib/link/stations";
import { analyse } from "@/lib/network/analyse";
import type { Analysed } from "@/lib/network/analysisTypes";
import { bindingRepeaters, sharedTalkgroupIds } from "@/lib/network/repeaters";
import { lostRoutes, reanalyse } from "@/lib/network/whatIf";
import type { Terminal } from "@/lib/plan/schema";
import { applyRemedy, firstThatWorks, floorChanges, moved, raises, swaps } from "./changes";
import type { Change, Remedy } from "./changes";
import { keeping, reportPartners } from "./keeping";
import { mayStand } from "./mayStand";
import { Mender } from "./mender";
import { shortestMove } from "./move";
import { hasRoute } from "./proposal";

const NEAREST_REPEATERS = 3;

/** Command, and the people who have a route to it: a leg to any of them is a route. */
export function peopleInContact({ plan, analysis }: Analysed): Terminal[] {
  return plan.terminals.filter(
    ({ id, role }) => id === analysis.commandId || (role !== "repeater" && hasRoute(analysis, id)),
  );
}

/** The shortest move of a repeater to where it has links fit for routes to both terminals. */
function repeaterMove(contacts: Contacts, repeater: Terminal, [first, second]: Terminal[]): Remedy[] {
  const { plan } = contacts;
  const talkgroupId = sharedTalkgroupIds(first, second).find((id) => repeater.talkgroupIds.includes(id));
  if (repeater.locked || !talkgroupId) return [];
  // A repeater's links are never split, just as a person's are not in a plan with no repeaters.
  const unsplit = new Contacts({ ...plan, terminals: [] }, contacts.model);
  const [a, b] = [first, second].map((target) => unsplit.with(target, stationOf(plan, repeater), [talkgroupId]));
  return moved(
    repeater,
    shortestMove(repeater, [bothContacts(a, b)], (both, to) => both.at(to), mayStand(plan, repeater)),
  );
}

/** The nearest floor on which a repeater in a building serves both terminals. */
function repeaterFloor({ plan, model }: Contacts, repeater: Terminal, [mate, crew]: Terminal[]): Remedy[] {
  return firstThatWorks(floorChanges(plan, repeater), (change) =>
    new Contacts(applyRemedy(plan, change), model).with(mate, stationOf(plan, crew), crew.talkgroupIds).at(crew),
  );
}

/** The changes to the repeaters nearest to a crew that may give it a leg to `mate`. Each may cost someone else theirs. */
export function repeaterChanges(contacts: Contacts, crew: Terminal, mate: Terminal): Change[] {
  const repeaters = nearestFirst(crew, bindingRepeaters(contacts.plan, crew.talkgroupIds)).slice(0, NEAREST_REPEATERS);
  return [
    ...repeaters.flatMap((repeater) => repeaterMove(contacts, repeater, [mate, crew])),
    ...repeaters.flatMap((repeater) => repeaterFloor(contacts, repeater, [mate, crew])),
    ...repeaters.map(({ id }): Change => ({ kind: "switch-off", terminalId: id, fields: { off: true } })),
  ];
}

export const joins = ({ id, talkgroupIds }: Terminal, otherIds: string[]): Change[] =>
  otherIds.map((other) => ({ kind: "join", terminalId: id, fields: { talkgroupIds: [...talkgroupIds, other] } }));

/** Tries changes to a crew for a leg to any of `targets`, with which it keeps the reports that hold. */
export const routeMender = (analysed: Analysed, contacts: Contacts, crew: Terminal, targets: Terminal[]): Mender =>
  new Mender(keeping(contacts, reportPartners(analysed, crew.id)), crew, targets);

/** Changes to other terminals. Each is tried on the whole plan, as it may cost someone their route. */
function othersRemedies(analysed: Analysed, contacts: Contacts, crew: Terminal, mate: Terminal): Remedy[] {
  const { plan, analysis } = analysed;
  const wary = contacts.model.mending([endOf(plan, crew)]);
  const works = (change: Change): ContactAt => {
    const changed = applyRemedy(plan, change);
    const after = reanalyse(analysed, changed, contacts.model);
    if (!after || !hasRoute(after, crew.id) || lostRoutes(analysis, after).length) return undefined;
    if (wary !== contacts.model && !hasRoute(analyse(changed, wary), crew.id)) return undefined;
    return after.routes.get(crew.id)?.terrainUnknown ? "unknown" : "yes";
  };
  const reachesCrew = ({ fields }: Change): ContactAt =>
    new Contacts(plan, wary).with({ ...mate, ...fields }, stationOf(plan, crew), crew.talkgroupIds).at(crew);
  return [...firstThatWorks(raises(plan, mate), reachesCrew), ...repeaterChanges(contacts, crew, mate)].flatMap(
    (change) => firstThatWorks([change], works),
  );
}

/**
 * What would give a crew that has no route one, and costs nobody a route or a report. A change to the crew itself
 * cannot cost a route, as none runs through it. The shortest move comes first.
 */
export function routeRemedies(analysed: Analysed, contacts: Contacts, crew: Terminal): Remedy[] {
  const { plan, analysis } = analysed;
  if (analysis.routes.get(crew.id)?.kind !== "none" || crew.role === "repeater") return [];
  const mender = routeMender(analysed, contacts, crew, peopleInContact(analysed));
  const works = ({ fields }: Change): ContactAt => mender.reaches({ ...crew, ...fields });
  const mates = mender.targets.filter((target) => sharedTalkgroupIds(crew, target).length);
  const mate = mates.find(({ role }) => role === "command") ?? mates[0];
  const apart = [...new Set(mate ? [] : mender.targets.flatMap(({ talkgroupIds }) => talkgroupIds))];
  const others = [
    ...firstThatWorks(raises(plan, crew), works),
    ...[...swaps(plan, crew), ...joins(crew, apart)].flatMap((change) => firstThatWorks([change], works)),
    ...(mate ? othersRemedies(analysed, contacts, crew, mate) : []),
  ];
  return [...(crew.locked ? [] : mender.moves()), ...others.map((remedy) => mender.withProof(remedy))];
}
