import { en } from "./en";
import type { Messages } from "./en";
import { formatting } from "./formatting";
import type { Formatting, Units } from "./formatting";

export type { Messages };
export type Language = "en" | "ko";

/** All that is needed to put codes and numbers into words: the catalogue `t`, and the user's units. */
export interface Wording extends Formatting {
  language: Language;
  t: Messages;
}

export const ENGLISH: Wording = { ...formatting("metric"), language: "en", t: en };

export async function loadWording(language: Language, units: Units): Promise<Wording> {
  const t = language === "ko" ? (await import("./ko")).ko : en;
  return { ...formatting(units), language, t };
}
