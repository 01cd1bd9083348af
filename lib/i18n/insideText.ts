import { inside as en } from "./en/inside";
import type { InsideText } from "./en/inside";
import type { Wording } from "./index";
import { inside as ko } from "./ko/inside";

/** The part of the catalogue for handling and drawing buildings. It comes with their code, not with the first screen. */
export const insideText = ({ language }: Pick<Wording, "language">): InsideText => ({ en, ko })[language];
