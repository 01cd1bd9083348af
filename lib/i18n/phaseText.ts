import { phases as en } from "./en/phases";
import type { PhaseText } from "./en/phases";
import type { Wording } from "./index";
import { phases as ko } from "./ko/phases";

/** The part of the catalogue for phases, reporting and the communications diagram. It is no part of the first load. */
export const phaseText = ({ language }: Pick<Wording, "language">): PhaseText => ({ en, ko })[language];
