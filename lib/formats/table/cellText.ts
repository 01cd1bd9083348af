import { DEFAULT_TALKGROUP } from "@/lib/plan/defaults";
import type { Talkgroup } from "@/lib/plan/schema";

/** For telling whether two names are the same but for letter case and spacing. */
export const foldName = (name: string): string => name.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();

const SPELLED: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", ß: "ss", æ: "ae", ø: "o", ł: "l", ð: "d" };

/** For looking up a header or a keyword: letters and digits only, with no accents, and with umlauts spelled out. */
export function foldWord(text: string): string {
  return foldName(text.slice(0, 200))
    .replace(/[äöüßæøłð]/g, (letter) => SPELLED[letter])
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .normalize("NFC");
}

/** Empty, or one of the ways in which people and programs write "nothing here". */
export const isBlank = (cell: string): boolean =>
  /^(?:|[-–—?]|#?n\/a|n\.a\.|na|nan|null|none|\\N|k\.a\.|없음)$/i.test(cell.trim());

/** A spreadsheet would take it for a formula, or trimming would change it. */
const needsGuard = (text: string): boolean => /^'*[=+\-@\s]|\s$/.test(text);

/** Text as a CSV cell: behind an apostrophe where it would not stay that text. */
export const guard = (text: string): string => (needsGuard(text) ? `'${text}` : text);

/** The reverse of `guard`. Any other cell is trimmed, and keeps an apostrophe of its own. */
export const unguard = (cell: string): string =>
  cell[0] === "'" && needsGuard(cell.slice(1)) ? cell.slice(1) : cell.trim();

/** Stands for the default group, while it has no name, in a cell that names others too. */
const DEFAULT_LABEL = "(default)";

type Named = Pick<Talkgroup, "id" | "name">;

/** A name for each by which a table can tell them apart. `mayBe` says whether a cell can hold that one's label. */
function labelsOf(items: Named[], mayBe: (label: string, id: string) => boolean): Map<string, string> {
  const taken = new Set<string>();
  const labels = new Map<string, string>();
  for (const { id, name } of items) {
    let label = name.trim();
    const usable = (): boolean => !taken.has(foldName(label)) && mayBe(label, id);
    for (let copy = 2; !usable(); copy++) label = `${name.trim()} (${copy})`.trim();
    taken.add(foldName(label));
    labels.set(id, label);
  }
  return labels;
}

/** The label is empty for an unnamed default group. */
export const talkgroupLabels = (talkgroups: Named[]): Map<string, string> =>
  labelsOf(talkgroups, (label, id) => label !== "" || id === DEFAULT_TALKGROUP);

/** An `inside` column in another's table may only say whether. */
export const isYesOrNo = (cell: string): boolean => /^(?:yes|no|true|false)$/i.test(cell.trim());

export const buildingLabels = (buildings: Named[] = []): Map<string, string> =>
  labelsOf(buildings, (label) => !isBlank(label) && !isYesOrNo(label));

export const terminalLabels = (terminals: Named[]): Map<string, string> =>
  labelsOf(terminals, (label) => !isBlank(label));

/** Labels joined by "|". A backslash keeps the next character from having a meaning. */
export function joinTalkgroups(labels: string[]): string {
  if (labels.length === 1 && !labels[0]) return "";
  const escaped = (label: string): string => {
    const text = label.replace(/[\\|]/g, "\\$&");
    return text === DEFAULT_LABEL || isBlank(text) ? `\\${text}` : text;
  };
  return labels.map((label) => (label ? escaped(label) : DEFAULT_LABEL)).join("|");
}

/** The reverse of `joinTalkgroups`. */
export function splitTalkgroups(cell: string): string[] {
  const unescaped = (piece: string): string => {
    if (piece[0] === "\\" && (piece.slice(1) === DEFAULT_LABEL || isBlank(piece.slice(1)))) return piece.slice(1);
    return piece === DEFAULT_LABEL ? "" : piece.replace(/\\([\\|])/g, "$1");
  };
  const pieces = (cell.match(/(?:\\[\\|]|[^|])+/g) ?? [])
    .map((piece) => piece.trim())
    .filter((piece) => !isBlank(piece));
  return pieces.length ? pieces.map(unescaped) : [""];
}
