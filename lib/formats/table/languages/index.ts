import { foldWord } from "../cellText";
import { danish } from "./danish";
import { dutch } from "./dutch";
import { english } from "./english";
import { finnish } from "./finnish";
import { french } from "./french";
import { german } from "./german";
import { icelandic } from "./icelandic";
import { italian } from "./italian";
import { korean } from "./korean";
import { norwegian } from "./norwegian";
import { polish } from "./polish";
import { portuguese } from "./portuguese";
import { spanish } from "./spanish";
import { swedish } from "./swedish";
import type { Meaning, Words } from "./words";

/** A table may mix them, so a word must mean the same in all. One that two languages share need be listed only once. */
export const LANGUAGES: Words[] = [
  english,
  korean,
  german,
  dutch,
  french,
  spanish,
  italian,
  portuguese,
  swedish,
  norwegian,
  danish,
  finnish,
  icelandic,
  polish,
];

/** A word as it is written, and as it is typed on a keyboard that lacks its letters. */
function spellingsOf(word: string): string[] {
  const lower = word.toLowerCase();
  return [lower, lower.normalize("NFD").replace(/\p{M}/gu, ""), lower.replaceAll("ø", "oe").replaceAll("å", "aa")];
}

/** Every word with one of these meanings, as `foldWord` leaves it. */
export function wordsFor(meanings: Meaning[], languages = LANGUAGES): string[] {
  const words = languages.flatMap((language) => meanings.flatMap((meaning) => language[meaning]?.split(", ") ?? []));
  return [...new Set(words.flatMap(spellingsOf).map(foldWord))];
}

/** The same words as a piece of a regular expression. */
export const anyOf = (...meanings: Meaning[]): string => `(?:${wordsFor(meanings).join("|")})`;
