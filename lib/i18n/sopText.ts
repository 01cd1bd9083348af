import { sop as en } from "./en/sop";
import type { SopText } from "./en/sop";
import type { Wording } from "./index";
import { sop as ko } from "./ko/sop";

/** The part of the catalogue that only the SOP needs. It comes with the briefing's code, not with the first screen. */
export const sopText = ({ language }: Pick<Wording, "language">): SopText => ({ en, ko })[language];
