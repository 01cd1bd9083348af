import { boxAround, boxSizeKm } from "@/lib/geo/boxes";
import { sopText } from "@/lib/i18n/sopText";
import type { Plan } from "@/lib/plan/schema";
import { printedHeadline } from "@/lib/words/sentences";
import type { Section } from "./document";
import type { SopSource } from "./sections";

/** What a page of A4 or Letter has left under a heading and over a caption. */
export const LARGE_MAP_SIZE = { widthPx: 670, heightPx: 840 } as const;

/** With more terminals than this, names on the first page's map are too small to work from. */
const MOST_ON_FIRST_MAP = 12;

/** How the map of a crowded plan lies on a page of its own. Any other plan needs none. */
export function largeMapLie({ terminals }: Plan): "upright" | "sideways" | undefined {
  const box = terminals.length > MOST_ON_FIRST_MAP && boxAround(terminals);
  if (!box) return undefined;
  const { widthKm, heightKm } = boxSizeKm(box);
  return widthKm > 1.3 * heightKm ? "sideways" : "upright";
}

export function largeMapSection({ w, facts, largeMap }: SopSource): Section | undefined {
  const say = sopText(w);
  const { text } = printedHeadline(w, facts.evaluation);
  return (
    largeMap && {
      title: say.largeMap,
      blocks: [{ kind: "drawing", ...largeMap, alt: say.mapAlt(text), caption: text }],
    }
  );
}
