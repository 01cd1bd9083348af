import { mapBuildings as en } from "./en/mapBuildings";
import type { BuildingsText } from "./en/mapBuildings";
import type { Wording } from "./index";
import { mapBuildings as ko } from "./ko/mapBuildings";

/** The part of the catalogue on buildings from a map. It comes with their code, not with the first screen. */
export const buildingsText = ({ language }: Pick<Wording, "language">): BuildingsText => ({ en, ko })[language];
