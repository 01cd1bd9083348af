import { lazy } from "react";
import type { ComponentType } from "react";

/** A component whose code is loaded on first use. It needs a `Boundary` above it. */
export function onDemand<Name extends string, Props>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType<Props>>>,
  name: Name,
): ComponentType<Props> {
  return lazy(async () => ({ default: (await load())[name] })) as ComponentType<Props>;
}
