import { crs as en } from "./en/crs";
import type { CrsText } from "./en/crs";
import type { Wording } from "./index";
import { crs as ko } from "./ko/crs";

/** The part of the catalogue on coordinate systems. It comes with their code, not with the first screen. */
export const crsText = ({ language }: Pick<Wording, "language">): CrsText => ({ en, ko })[language];
