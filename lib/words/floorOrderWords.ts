import type { Wording } from "@/lib/i18n";
import { buildingOf } from "@/lib/plan/floors";
import type { Plan } from "@/lib/plan/schema";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { FloorContact, FloorOrder } from "@/lib/verdict/floorOrders";
import { buildingName, floorName } from "./floorWords";
import { sentences } from "./names";
import { orderGroups } from "./promiseWords";
import type { PromiseWords } from "./promiseWords";
import type { Statement } from "./sentences";

/** Floors that follow each other, as their first and last. Basements make runs of their own. */
function runsOf(floors: FloorContact[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const { floor } of floors) {
    const last = runs.at(-1);
    if (last && floor && last[1] === floor - 1) last[1] = floor;
    else runs.push([floor, floor]);
  }
  return runs;
}

/** "the ground floor to floor 3 and basement 1". */
function floorList(w: Wording, plan: Plan, floors: FloorContact[]): string {
  const say = w.t.floors;
  const number = (level: number): number => level + Number(plan.settings.floorNames === "first");
  const names = runsOf(floors).map(([from, to]) =>
    from === to
      ? floorName(w, plan, from)
      : from < 0
        ? say.basementSpan(-to, -from)
        : say.floorSpan(number(from), number(to)),
  );
  // Floors come before basements, as a crew is sent to them.
  const basements = runsOf(floors).filter(([from]) => from < 0).length;
  return w.t.verdict.list([...names.slice(basements), ...names.slice(0, basements)], 0);
}

/** Only floors that hold everywhere, on the model's evidence or a check's, are called reliable. */
export function describeFloorOrder(w: Wording, plan: Plan, order: FloorOrder): PromiseWords & Statement {
  const { floors: say, verdict } = w.t;
  const { floors, buildingId } = order;
  const name = buildingName(w, buildingOf(plan, { inside: buildingId })!);
  const groups = orderGroups(w, plan, order);
  const label = groups ? say.onTalkgroups(name, groups) : name;
  const whole = floors.filter(({ contact }) => contact === "everywhere");
  const [sure, likely] = [false, true].map((wanted) => whole.filter(({ unproven }) => unproven === wanted));
  const rest = floors.filter(({ contact }) => contact !== "everywhere");
  const windows = rest.filter(({ contact }) => contact === "windows");
  const on = (some: FloorContact[], sentence: (list: string) => string): string | false =>
    some.length > 0 && sentence(floorList(w, plan, some));
  const text = sentences(
    !floors.length && say.order.noOutline,
    floors.length > 0 && !whole.length && say.order.none,
    sure.length === floors.length ? on(sure, () => say.order.all) : on(sure, say.order.reliable),
    on(likely, say.order.likely),
    on(rest, say.order.rest),
    on(windows, say.order.windows),
  );
  const figure = runsOf(sure)
    .map((run) => [...new Set(run)].map((level) => floorName(w, plan, level, true)).join("–"))
    .join(", ");
  return {
    label: verdict.order.on(label, say.order.label),
    figure: figure || verdict.order.none,
    text: verdict.order.on(label, text),
    needsText: true,
    tone: floors.length && sure.length === floors.length ? "note" : "warning",
  };
}

/** The orders for the buildings that crews stand in; until anyone does, for the plan's only building. */
export function describeFloorOrders(
  w: Wording,
  { plan, floorOrders }: Pick<Evaluation, "plan" | "floorOrders">,
): (PromiseWords & Statement)[] {
  return floorOrders
    .filter(({ occupied }) => occupied || plan.buildings?.length === 1)
    .map((order) => describeFloorOrder(w, plan, order));
}
