// Node's TextDecoder knows only the EUC-KR part of CP949, and some releases read Windows-1252 as Latin-1.
// These two give the same text in Node as in a browser.

const WINDOWS_80_TO_9F = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_80_TO_9F[char.charCodeAt(0) - 0x80]);
}

const span = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** CP949 adds the 8,822 Hangul syllables that EUC-KR lacks, in Unicode's order, on the byte pairs that it leaves free. */
function addedSyllables(eucKr: TextDecoder): Map<number, string> {
  const commonPairs = span(0xb0, 0xc8).flatMap((lead) => span(0xa1, 0xfe).flatMap((trail) => [lead, trail]));
  const common = new Set(eucKr.decode(Uint8Array.from(commonPairs)));
  const trails = [...span(0x41, 0x5a), ...span(0x61, 0x7a), ...span(0x81, 0xfe)];
  const freePairs = span(0x81, 0xc6).flatMap((lead) =>
    trails.filter((trail) => lead < 0xa1 || trail < 0xa1).map((trail) => lead * 256 + trail),
  );
  const added = span(0xac00, 0xd7a3)
    .map((code) => String.fromCharCode(code))
    .filter((syllable) => !common.has(syllable));
  return new Map(added.map((syllable, i) => [freePairs[i], syllable]));
}

export function decodeCp949(bytes: Uint8Array): string {
  const eucKr = new TextDecoder("euc-kr");
  const added = addedSyllables(eucKr);
  let [text, start] = ["", 0];
  for (let i = 0; i < bytes.length; i += bytes[i] < 0x80 ? 1 : 2) {
    const syllable = bytes[i] >= 0x80 && added.get(bytes[i] * 256 + bytes[i + 1]);
    if (!syllable) continue;
    text += eucKr.decode(bytes.subarray(start, i)) + syllable;
    start = i + 2;
  }
  return text + eucKr.decode(bytes.subarray(start));
}

/** Korean text is mostly pairs from the rows of common syllables and signs, which Western accents seldom form. */
export function looksLikeCp949(bytes: Uint8Array): boolean {
  let [common, other] = [0, 0];
  for (let i = 0; i < bytes.length; i += bytes[i] < 0x80 ? 1 : 2) {
    const [lead, trail] = [bytes[i], bytes[i + 1]];
    if (lead < 0x80) continue;
    if (trail >= 0xa1 && ((lead >= 0xb0 && lead <= 0xc8) || (lead >= 0xa1 && lead <= 0xa3))) common++;
    else other++;
  }
  return common > other;
}
