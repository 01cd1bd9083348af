import { foldWord, isBlank } from "./cellText";
import { wordsFor } from "./languages";

const REMARKS = new Set(wordsFor(["remark"]));
const LONGEST_NAME = 80;
/** Links, colours, dates and the ids that programs make. */
const MACHINE_TEXT = /:\/\/|^#|^[\d\W]+T[\d:.+-]+Z?$|[\da-f]{8}-?[\da-f]{4}|^(?:true|false)$/i;

const couldBeName = (text: string): boolean =>
  text.length <= LONGEST_NAME && /\p{L}/u.test(text) && !isBlank(text) && !MACHINE_TEXT.test(text);

/**
 * The place of the text column whose values best tell rows apart, or -1. Among equals it is the first, but one that is
 * headed like an address or a remark comes last.
 */
export function likeliestNames(columns: { header: string; values: string[] }[]): number {
  const scores = columns.map(({ header, values }) => {
    const names = values.filter(couldBeName);
    if (names.length * 2 <= values.length) return 0;
    return new Set(names).size - (REMARKS.has(foldWord(header)) ? 0.5 : 0);
  });
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best ? scores.indexOf(best) : -1;
}
