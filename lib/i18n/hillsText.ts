import { hills as en } from "./en/hills";
import type { HillsText } from "./en/hills";
import type { Wording } from "./index";
import { hills as ko } from "./ko/hills";

/** The part of the catalogue for relief, the contact map and call-in spots. It is not part of the first load. */
export const hillsText = ({ language }: Pick<Wording, "language">): HillsText => ({ en, ko })[language];
