import { RADIO_KINDS, ROLES } from "@/lib/plan/limits";
import type { Check, RadioKind, Role } from "@/lib/plan/schema";
import type { Building, Environment } from "@/lib/propagation/types";
import { foldWord } from "./cellText";
import { wordsFor } from "./languages";
import type { Meaning } from "./languages/words";

export type Vocabulary<Value> = (text: string) => Value | undefined;

/** Each value with its spellings, as `foldWord` leaves them. The value's own name is always one. */
function vocabulary<Value extends string>(spellings: Record<Value, string>): Vocabulary<Value> {
  const entries = Object.entries(spellings) as [Value, string][];
  const values = new Map(
    entries.flatMap(([value, words]) => [foldWord(value), ...words.split(" ")].map((word) => [word, value])),
  );
  return (text) => values.get(foldWord(text));
}

/** The same for values whose words each language lists. */
function inLanguages<Value extends Meaning>(values: readonly Value[]): Vocabulary<Value> {
  const spellings = values.map((value) => [value, wordsFor([value]).join(" ")]);
  return vocabulary(Object.fromEntries(spellings) as Record<Value, string>);
}

export const kindOf: Vocabulary<RadioKind> = inLanguages(RADIO_KINDS);

/** The other built-in types, by their ids and by the names that the app shows. */
export const variantOf = vocabulary({ "handheld-1.8w": "휴대용18w", "vehicle-10w": "차량고정용10w" });

export const roleOf: Vocabulary<Role> = inLanguages(ROLES);

export const environmentOf: Vocabulary<Environment> = vocabulary({
  "dense-urban": "innenstadt dichtbebaut 밀집도심",
  urban: "stadt staedtisch 도심",
  suburban: "vorstadt vorort 교외",
  rural: "ruralopenland openland laendlich land 시골 개활지 시골개활지",
});

export const buildingOf: Vocabulary<Building> = vocabulary({
  outdoors: "outdoor outside imfreien draussen 실외",
  traditional: "inatraditionalbuilding traditionell 일반건물 일반건물안",
  efficient: "energyefficient inanenergyefficientbuilding energieeffizient 고단열건물 고단열건물안",
});

export const gradeOf: Vocabulary<Exclude<Check["result"]["kind"], "level" | "loss">> = vocabulary({
  clear: "loudandclear klar 명료",
  noisy: "noisybutunderstood verrauscht 잡음 잡음있으나이해가능",
  broken: "abgehackt unverstaendlich 끊김",
  nothing: "nothingheard nosignal nichts nichtsgehoert keinempfang 수신안됨 불통",
});

export const answerOf = inLanguages(["yes", "no"]);
