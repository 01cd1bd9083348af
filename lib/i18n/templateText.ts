import { template as en } from "./en/template";
import type { TemplateText } from "./en/template";
import type { Wording } from "./index";
import { template as ko } from "./ko/template";

/** The part of the catalogue on the service template. It comes with its code, not with the first screen. */
export const templateText = ({ language }: Pick<Wording, "language">): TemplateText => ({ en, ko })[language];
