import type { Wording } from "@/lib/i18n";
import { radioName, talkgroupName } from "@/lib/i18n/names";
import { radioOf } from "@/lib/link/stations";
import { isIndoors } from "@/lib/plan/floors";
import type { Indoors, Plan } from "@/lib/plan/schema";
import type { Remedy } from "@/lib/siting/changes";
import type { Move } from "@/lib/siting/move";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { Hindrance, Order, Promised } from "@/lib/verdict/orders";
import { floorToGoTo } from "./floorWords";
import { sentences, terminalName } from "./names";

/** Every sentence that tells someone where to go. The screen, the picture and the SOP all print these. */

/** A promise as a tile shows it, and in sentences. */
export interface PromiseWords {
  label: string;
  /** "340–520 m", "120 m" or "None". */
  figure: string;
  text: string;
  /** The figure alone would leave out something that the reader must know. */
  needsText: boolean;
}

export const metres = (w: Wording, m: number): string => w.order(m / 1000);

function figureOf(w: Wording, { radiusM, limitM }: Pick<Promised, "radiusM" | "limitM">): string {
  return !radiusM ? w.t.verdict.order.none : limitM ? w.orderSpan(radiusM / 1000, limitM / 1000) : metres(w, radiusM);
}

/** What to change where nothing can be promised. */
export function describeBlock(w: Wording, plan: Plan, hindrance?: Hindrance): string {
  const say = w.t.verdict.order.change;
  return hindrance?.code === "repeater"
    ? say.repeater(terminalName(w, plan, hindrance.id))
    : say[hindrance?.code ?? "range"];
}

/** What lies beyond a radius, and whether it rests on unknown ground. */
export function describeBeyond(w: Wording, plan: Plan, { limitM, hindrance, terrainUnknown }: Promised): string {
  const say = w.t.verdict.order;
  return sentences(
    limitM !== undefined && say.beyond(metres(w, limitM)),
    hindrance &&
      (hindrance.code === "repeater"
        ? say.farther.repeater(terminalName(w, plan, hindrance.id))
        : say.farther[hindrance.code]),
    terrainUnknown && say.unknown,
  );
}

/** The talkgroups that an order is for; nothing in a plan that has only one. */
export function orderGroups(
  { t }: Wording,
  { talkgroups }: Plan,
  { talkgroupIds }: Pick<Order, "talkgroupIds">,
): string {
  const names = talkgroups.filter(({ id }) => talkgroupIds.includes(id)).map((group) => talkgroupName(t, group));
  return talkgroups.length > 1 ? t.verdict.list(names, 0) : "";
}

export function describeOrder(w: Wording, plan: Plan, order: Order): PromiseWords & { indoors: string } {
  const { order: say, legend } = w.t.verdict;
  const { radiusM, indoors, centreId, hindrance, terrainUnknown } = order;
  const name = terminalName(w, plan, centreId);
  const byRepeater = plan.terminals.some(({ id, role }) => id === centreId && role === "repeater");
  const groups = orderGroups(w, plan, order);
  const onGroups = (text: string): string => (groups ? say.on(groups, text) : text);
  const building = w.t.terms.building[indoors.building];
  // Crews that search an area in the hills must go farther than the radius, so it is not put as a bound on them.
  const searching = hindrance?.code === "terrain" && plan.areas.some(({ keepOut }) => !keepOut);
  const within = searching ? say.contactWithin : say.outdoors;
  const text = radiusM
    ? sentences(within(metres(w, radiusM), name), describeBeyond(w, plan, order), byRepeater && say.through(name))
    : sentences(say.nowhere(name), describeBlock(w, plan, hindrance));
  return {
    label: onGroups(byRepeater ? say.around(name) : legend.commandRadius),
    figure: figureOf(w, order),
    text: onGroups(text),
    needsText: !radiusM || byRepeater || terrainUnknown || hindrance !== undefined,
    indoors: !radiusM
      ? ""
      : indoors.radiusM
        ? say.indoors(building, metres(w, indoors.radiusM))
        : say.nowhereIndoors(building),
  };
}

export function describeTeamRadius(
  w: Wording,
  { plan, teamRadius }: Pick<Evaluation, "plan" | "teamRadius">,
): PromiseWords {
  const say = w.t.verdict.order;
  const { radiusM, hindrance } = teamRadius;
  const withheld =
    hindrance?.code === "repeater"
      ? say.noTeam.repeater(terminalName(w, plan, hindrance.id))
      : say.noTeam[hindrance?.code ?? "range"];
  const text = radiusM
    ? sentences(
        say.team(metres(w, radiusM)),
        hindrance && (hindrance.code === "place" ? say.teamCutByPlace : say.teamCut),
      )
    : withheld;
  return { label: w.t.verdict.legend.teamRadius, figure: figureOf(w, teamRadius), text, needsText: !radiusM };
}

/** Whether the indoor order matters enough to be said wherever the outdoor one is. */
export function usesIndoors({ settings, terminals }: Plan): boolean {
  return [settings.partner, ...terminals].some((place: Indoors) => isIndoors(place) && place.inside === undefined);
}

/** "toward Engine 1", or "on a bearing of 047°". */
export function describeWay(w: Wording, plan: Plan, { towardId, bearingDeg }: Move): string {
  const say = w.t.verdict.way;
  return towardId ? say.toward(terminalName(w, plan, towardId)) : say.bearing(`${bearingDeg}`.padStart(3, "0"));
}

export const moveLength = (w: Wording, { distanceM }: Move): string => w.distance(distanceM / 1000, "up");

const withDoubt = (w: Wording, text: string, { terrainUnknown, unproven }: Remedy): string =>
  terrainUnknown ? `${text} (${w.t.terms.terrainUnknown})` : unproven ? `${text} (${w.t.floors.walkIt})` : text;

/** "120 m too far: move Team 4 toward Command." In a building it may name a floor instead. */
export function describeTooFar(w: Wording, plan: Plan, remedy?: Remedy): string | undefined {
  if (remedy?.kind !== "move") return remedy && `${describeRemedy(w, plan, remedy)}.`;
  const way = withDoubt(w, describeWay(w, plan, remedy.move), remedy);
  return w.t.verdict.tooFar(moveLength(w, remedy.move), terminalName(w, plan, remedy.terminalId), way);
}

export function describeRemedy(w: Wording, plan: Plan, remedy: Remedy): string {
  const { t } = w;
  const say = t.links.remedy;
  const name = terminalName(w, plan, remedy.terminalId);
  const { heightM, radioId, talkgroupIds } = remedy.fields;
  const texts: Record<Exclude<Remedy["kind"], "move">, () => string> = {
    floor: () => t.floors.remedy.floor(name, floorToGoTo(w, plan, remedy.fields)),
    windows: () => t.floors.remedy.windows(name),
    raise: () => say.raise(name, w.height(heightM!)),
    radio: () => say.radio(name, radioName(t, radioOf(plan, radioId!))),
    join: () =>
      say.join(
        name,
        talkgroupName(
          t,
          plan.talkgroups.find(({ id }) => id === talkgroupIds!.at(-1))!,
        ),
      ),
    "switch-off": () => say.switchOff(name),
  };
  const text =
    remedy.kind === "move"
      ? say.move(name, moveLength(w, remedy.move), describeWay(w, plan, remedy.move))
      : texts[remedy.kind]();
  return withDoubt(w, text, remedy);
}
