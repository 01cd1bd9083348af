import { imports as en } from "./en/imports";
import type { ImportText } from "./en/imports";
import type { Wording } from "./index";
import { imports as ko } from "./ko/imports";

/** The part of the catalogue that only an import needs. It comes with the import's code, not with the first screen. */
export const importText = ({ language }: Pick<Wording, "language">): ImportText => ({ en, ko })[language];
