import { sitePlans as en } from "./en/sitePlans";
import type { Wording } from "./index";
import { sitePlans as ko } from "./ko/sitePlans";

/** The part of the catalogue for site and floor plans. It comes with their code, not with the first screen. */
export const sitePlansText = ({ language }: Pick<Wording, "language">): typeof en => ({ en, ko })[language];
