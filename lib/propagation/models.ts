import { extendedHataLossDb } from "./extendedHata";
import { hataLoss } from "./hata";
import { p1411LossDb } from "./p1411";
import type { Model, Path, Warning } from "./types";

/** P.1411 has no rural class, so the paper's model stands in there, with a warning. */
export function modelInUse(model: Model, path: Pick<Path, "environment">): Model {
  return model === "p1411" && path.environment === "rural" ? "hata" : model;
}

/** A model's median loss on one path, as a function of distance. */
export function modelLoss(model: Model, path: Path): (distanceKm: number) => number {
  const { frequencyMhz, environment } = path;
  if (model === "extended-hata") return (km) => extendedHataLossDb(path, km);
  if (model === "p1411" && environment !== "rural") return (km) => p1411LossDb(frequencyMhz, environment, km);
  return hataLoss(path);
}

/** Where a model is used outside the domain that its authors state, for the distances `fromKm` to `toKm`. */
export function modelWarnings(model: Model, path: Path, fromKm: number, toKm: number): Warning[] {
  const highM = Math.max(path.txHeightM, path.rxHeightM);
  const lowM = Math.min(path.txHeightM, path.rxHeightM);
  const used = modelInUse(model, path);
  const street = used === "p1411";
  const tests: [Warning, boolean][] = [
    ["no-rural-figure", used !== model],
    ["low-antennas", !street && highM < 30],
    ["two-masts", !street && lowM > 10],
    ["street-level-only", street && (lowM < 1.9 || highM > 3)],
    ["frequency", street && path.frequencyMhz < 300],
    ["short-distance", used === "hata" && fromKm < 1],
    ["long-distance", toKm > { hata: 20, "extended-hata": 40, p1411: 3 }[used]],
    ["open-land", path.environment === "rural"],
  ];
  return tests.filter(([, applies]) => applies).map(([warning]) => warning);
}
