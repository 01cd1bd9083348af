import { LinkModel, modelInputs } from "@/lib/link/model";
import type { Plan } from "@/lib/plan/schema";
import { useTerrain } from "./terrain";

let last: { inputs: unknown[]; model: LinkModel } | undefined;

/** A plan's model, over the ground that is loaded. It stays the same object for as long as what it is made from does. */
export function modelOf(plan: Plan, ground = useTerrain.getState().ground): LinkModel {
  const inputs = [ground, ...modelInputs(plan)];
  if (!last?.inputs.every((input, i) => input === inputs[i])) last = { inputs, model: new LinkModel(plan, { ground }) };
  return last.model;
}

export function useLinkModel(plan: Plan): LinkModel {
  return modelOf(
    plan,
    useTerrain((state) => state.ground),
  );
}
