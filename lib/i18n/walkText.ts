import { walk as en } from "./en/walk";
import type { WalkText } from "./en/walk";
import type { Wording } from "./index";
import { walk as ko } from "./ko/walk";

/** The part of the catalogue on the walk test. It comes with its code, not with the first screen. */
export const walkText = ({ language }: Pick<Wording, "language">): WalkText => ({ en, ko })[language];
