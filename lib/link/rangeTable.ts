import { HANDHELD, VEHICLE } from "@/lib/plan/defaults";
import type { Plan, RadioType } from "@/lib/plan/schema";
import { modelInUse } from "@/lib/propagation/models";
import { pairRange } from "@/lib/propagation/range";
import type { PairRange } from "@/lib/propagation/range";
import type { Environment, Model } from "@/lib/propagation/types";
import { conditionsOf } from "./conditions";
import { stationOf } from "./stations";

export interface RangeCell extends PairRange {
  /** The area of the min and the max circle. */
  minKm2: number;
  maxKm2: number;
}

/** Every pairing of the given radio types, each with itself too. */
export function radioPairs(radios: RadioType[]): [RadioType, RadioType][] {
  return radios.flatMap((first, i) => radios.slice(i).map((second): [RadioType, RadioType] => [first, second]));
}

/** The paper's two types, and whichever others the plan's terminals carry. */
export function radiosInUse(plan: Plan): RadioType[] {
  const used = new Set([HANDHELD, VEHICLE, ...plan.terminals.map(({ radioId }) => radioId)]);
  return plan.radios.filter(({ id }) => used.has(id));
}

/** One cell of the paper's tables 8 and 9, outdoors on flat ground; undefined where the model gives no figure. */
export function rangeCell(
  plan: Plan,
  pair: [RadioType, RadioType],
  where: { environment: Environment; frequencyMhz?: number; model?: Model },
): RangeCell | undefined {
  const { environment, frequencyMhz, model = plan.settings.model } = where;
  if (modelInUse(model, where) !== model) return undefined;
  const [a, b] = pair.map(({ id }) => stationOf(plan, { radioId: id, environment }));
  const range = pairRange(a, b, { ...conditionsOf(plan, frequencyMhz), model });
  return { ...range, minKm2: Math.PI * range.minKm ** 2, maxKm2: Math.PI * range.maxKm ** 2 };
}
