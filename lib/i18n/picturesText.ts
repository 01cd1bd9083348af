import { pictures as en } from "./en/pictures";
import type { Wording } from "./index";
import { pictures as ko } from "./ko/pictures";

/** What is said of the pictures that a plan names. It comes with their code, not with the first screen. */
export const picturesText = ({ language }: Pick<Wording, "language">): typeof en => ({ en, ko })[language];
