import { clipped } from "./clipped";

type WithCode<Item, Code> = Item extends { code: infer Own } ? (Code extends Own ? Item : never) : never;

/** One sentence for each code of a union, so that a new code fails to compile until every language has it. */
export type Sentences<Item extends { code: string }> = {
  [Code in Item["code"]]: string | ((item: WithCode<Item, Code>) => string);
};

export function byCode<Item extends { code: string }>(sentences: Sentences<Item>): (item: Item) => string {
  return (item) => {
    const sentence = sentences[item.code as Item["code"]] as string | ((item: Item) => string);
    return typeof sentence === "string" ? sentence : sentence(item);
  };
}

const NAMES_SHOWN = 8;

/** The first few of a list of the user's names, quoted. */
export function someNames(names: string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `“${clipped(name, 60)}”`);
  return shown.join(", ") + (names.length > NAMES_SHOWN ? `, … (+${names.length - NAMES_SHOWN})` : "");
}
