import { Contacts } from "@/lib/coverage/contact";
import type { ContactAt } from "@/lib/coverage/contact";
import { STEP_M } from "@/lib/coverage/heldRadius";
import { bearingDeg, distanceKm, travel } from "@/lib/geo/geometry";
import type { Span } from "@/lib/link/bounds";
import type { LinkModel } from "@/lib/link/model";
import { endOf, stationOf } from "@/lib/link/stations";
import { pairLink } from "@/lib/network/pairLink";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { applyRemedy, firstThatWorks, floorChanges, raises, swaps, toWindows } from "./changes";
import type { Change, Remedy } from "./changes";
import { mayStand } from "./mayStand";
import type { MayStand } from "./mayStand";

/** No search takes more steps than this; over a longer way they are wider. */
const MOST_STEPS = 400;

/** Steps straight toward the other end, from the first that could do. */
function* approaches(own: Terminal, other: Terminal, span: Span, allowed?: MayStand): Generator<Change> {
  if (own.locked) return;
  const [wholeM, towardDeg] = [1000 * distanceKm(own, other), bearingDeg(own, other)];
  const [firstM, usualM] = [span.neverKm, span.usualKm].map(
    (km) => STEP_M * Math.max(1, Math.ceil((wholeM - 1000 * km) / STEP_M)),
  );
  const strideM = STEP_M * Math.max(1, Math.ceil((wholeM - firstM) / STEP_M / MOST_STEPS));
  // The steps fall on the move that level ground calls for.
  for (let distanceM = firstM + ((usualM - firstM) % strideM); distanceM < wholeM; distanceM += strideM) {
    const to = travel(own, distanceM / 1000, towardDeg);
    if (allowed && !allowed(to)) continue;
    const way = { towardId: other.id, targetId: other.id, bearingDeg: (Math.round(towardDeg) + 360) % 360 };
    yield { kind: "move", terminalId: own.id, fields: to, move: { ...way, distanceM, to, terrainUnknown: false } };
  }
}

/** Tries changes to either end of a pair, for a reliable link that no repeater splits. */
function pairTrial(plan: Plan, pair: [Terminal, Terminal], model: LinkModel): (change: Change) => ContactAt {
  const wary = model.mending(pair.map((each) => endOf(plan, each)));
  return (change) => {
    const [a, b] = pair.map((each) => (each.id === change.terminalId ? { ...each, ...change.fields } : each));
    const { status, terrainUnknown, talkgroupId } = pairLink(plan, a, b, wary);
    if (status !== "reliable") return undefined;
    const splittable = talkgroupId && a.role !== "repeater";
    if (splittable && !new Contacts(applyRemedy(plan, change), model).with(b, stationOf(plan, a), [talkgroupId]).at(a))
      return undefined;
    return terrainUnknown ? "unknown" : "yes";
  };
}

/** The shortest move of `own` straight toward `other` that gives the two a reliable link. */
export function approach(plan: Plan, own: Terminal, other: Terminal, model: LinkModel): Remedy[] {
  const { frequencyMhz } = pairLink(plan, own, other, model);
  const span = model.bounds(stationOf(plan, own), stationOf(plan, other), frequencyMhz).reliable;
  return firstThatWorks(approaches(own, other, span, mayStand(plan, own)), pairTrial(plan, [own, other], model));
}

/**
 * What would give a pair a reliable link, each tried against the model: for either end the shortest move, the nearest floor
 * and the lowest antenna that do, then every radio type that does. Empty when the link is reliable already.
 */
export function linkRemedies(plan: Plan, aId: string, bId: string, model: LinkModel): Remedy[] {
  const [a, b] = [aId, bId].map((wanted) => plan.terminals.find(({ id }) => id === wanted));
  if (!a || !b || pairLink(plan, a, b, model).status === "reliable") return [];
  const works = pairTrial(plan, [a, b], model);
  return [
    ...approach(plan, a, b, model),
    ...approach(plan, b, a, model),
    ...[a, b].flatMap((own) =>
      [toWindows(own), floorChanges(plan, own), raises(plan, own)].flatMap((changes) => firstThatWorks(changes, works)),
    ),
    ...[a, b].flatMap((own) => swaps(plan, own).flatMap((swap) => firstThatWorks([swap], works))),
  ];
}
