import type { Talkgroup } from "@/lib/plan/schema";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/**
 * A character for each talkgroup's symbols, so that a greyscale print tells them apart: the initial of its name, or
 * else the digit that ends it, where those all differ; failing that A, B, C.
 */
export function groupLetters(talkgroups: Pick<Talkgroup, "id" | "name">[]): Map<string, string> | undefined {
  if (talkgroups.length < 2 || talkgroups.length > ALPHABET.length) return undefined;
  const letters =
    [/^[a-z]/i, /(?<!\d)\d$/]
      .map((pattern) => talkgroups.map(({ name }) => pattern.exec(name.trim())?.[0].toUpperCase() ?? ""))
      .find((each) => each.every(Boolean) && new Set(each).size === each.length) ?? ALPHABET;
  return new Map(talkgroups.map(({ id }, i) => [id, letters[i]]));
}
