import { LinkModel, modelInputs } from "@/lib/link/model";
import type { Plan } from "@/lib/plan/schema";
import { useSurroundings } from "./surroundings";

let last: { inputs: unknown[]; model: LinkModel } | undefined;

/** A plan's model, in the surroundings that are loaded. It stays the same object for as long as what it is made from does. */
export function modelOf(plan: Plan, surroundings = useSurroundings.getState().surroundings): LinkModel {
  const inputs = [surroundings, ...modelInputs(plan)];
  if (!last?.inputs.every((input, i) => input === inputs[i]))
    last = { inputs, model: new LinkModel(plan, surroundings) };
  return last.model;
}

export function useLinkModel(plan: Plan): LinkModel {
  return modelOf(
    plan,
    useSurroundings((state) => state.surroundings),
  );
}
