/** More than any block of the picture shows, so that a pasted essay costs no time. */
const MOST_CHARACTERS = 2000;

const graphemes = (text: string): string[] => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** Breaks at spaces, as English and Korean both do, and inside a word only where it is wider than a line. */
export function wrapText(text: string, fits: (line: string) => boolean, mostLines = Infinity): string[] {
  const lines: string[] = [];
  // A number stays with its unit, and a small one with the word before it, as in "Team 1".
  const words =
    text
      .slice(0, MOST_CHARACTERS)
      .match(/(?:\d (?=(?:k?m|mi|ft|MHz|dB)\b)|\p{L} (?=\d{1,2}(?![\d.,–]*\d))|[^ \t\r\n])+/gu) ?? [];
  const append = (piece: string, joint: string): boolean => {
    const longer = `${lines.at(-1)}${joint}${piece}`;
    if (!lines.length || !fits(longer)) return false;
    lines[lines.length - 1] = longer;
    return true;
  };
  for (const word of words) {
    if (append(word, " ")) continue;
    if (fits(word)) lines.push(word);
    else graphemes(word).forEach((letter, i) => append(letter, i ? "" : " ") || lines.push(letter));
  }
  if (lines.length <= mostLines) return lines;
  const last = graphemes(lines[mostLines - 1]);
  while (last.length && !fits(`${last.join("")}…`)) last.pop();
  return [...lines.slice(0, mostLines - 1), `${last.join("").trimEnd()}…`];
}
