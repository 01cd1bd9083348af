import { slide as en } from "./en/slide";
import type { SlideText } from "./en/slide";
import type { Wording } from "./index";
import { slide as ko } from "./ko/slide";

/** The part of the catalogue for the picture's layout and for sending it. It is not part of the first load. */
export const slideText = ({ language }: Pick<Wording, "language">): SlideText => ({ en, ko })[language];
