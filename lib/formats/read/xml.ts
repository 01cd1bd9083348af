import { DOMParser } from "@xmldom/xmldom";
import type { Element } from "@xmldom/xmldom";
import { MAX_VERTICES } from "@/lib/plan/limits";
import { FormatError } from "../failure";
import { parseJson } from "../json";
import { MAX_DEPTH } from "../limits";

export type { Element };

/** A file within the limits needs no more: one for each vertex, and a few dozen for each feature. */
const MAX_ELEMENTS = 1_500_000;
const UNPARSED_ENDS = { "<![CDATA[": "]]>", "<!--": "-->", "<?": "?>", "<!": ">" };

/** Holds a text to the limits before a tree is built of it. */
function checkShape(text: string): void {
  const unparsed = Object.entries(UNPARSED_ENDS);
  let [depth, elements, vertices] = [0, 0, 0];
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at)) {
    const ending = "!?".includes(text[at + 1])
      ? unparsed.find(([start]) => text.startsWith(start, at))?.[1]
      : undefined;
    const end = text.indexOf(ending ?? ">", at);
    if (end < 0) return;
    if (text[at + 1] === "/") depth--;
    else if (!ending) {
      if (depth + 1 > MAX_DEPTH) throw new FormatError({ code: "too-deep", limit: MAX_DEPTH });
      if (text[end - 1] !== "/") depth++;
      if (text.startsWith("<trkpt", at) || text.startsWith("<gx:coord", at)) vertices++;
      if (++elements > MAX_ELEMENTS || vertices > MAX_VERTICES)
        throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
    }
    at = end;
  }
}

/** Google Earth and GPS units write these prefixes without always declaring them. */
const USUAL_PREFIXES = Object.fromEntries(
  ["gx", "kml", "atom", "xsi", "gpxx"].map((prefix) => [prefix, `urn:${prefix}`]),
);

/** A document's root. Entities that a file declares itself are refused, never expanded or fetched. */
export function parseXml(text: string): Element {
  checkShape(text);
  let detail = "";
  const parser = new DOMParser({
    xmlns: USUAL_PREFIXES,
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, "\n"),
    onError(level, message, context) {
      if (level === "warning") return;
      detail ||= `${message.split("\n")[0].slice(0, 120)} (line ${context?.locator?.lineNumber || 1})`;
      throw new Error(detail);
    },
  });
  try {
    const root = parser.parseFromString(text.trimStart(), "text/xml").documentElement;
    if (root) return root;
  } catch {
    // `detail` has the cause.
  }
  throw new FormatError({ code: "bad-xml", detail });
}

/** An element's name with no prefix, in lower case. */
export const tagOf = (element: Element): string => (element.localName ?? "").toLowerCase();

export function childrenOf(parent: Element | undefined, tag?: string): Element[] {
  const children: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE && (!tag || tagOf(node as Element) === tag)) children.push(node as Element);
  }
  return children;
}

/** The elements at the end of a path of tags. */
export function under(parent: Element, ...path: string[]): Element[] {
  return path.reduce((elements, tag) => elements.flatMap((element) => childrenOf(element, tag)), [parent]);
}

export const textAt = (parent: Element, ...path: string[]): string | undefined =>
  under(parent, ...path)[0]?.textContent ?? undefined;

/** JSON that an element holds; the text itself where that is damaged. */
export function jsonIn(text: string | undefined): unknown {
  try {
    return text && parseJson(text);
  } catch {
    return text;
  }
}
