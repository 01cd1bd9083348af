import { SaxesParser } from "saxes";
import { FormatError } from "../failure";
import { parseJson } from "../json";
import { MAX_DEPTH, MAX_ELEMENTS } from "../limits";

/** As little of an XML element as the readers need. A DOM of a large file takes forty times the file's size. */
export interface Element {
  /** With no prefix, in lower case. */
  tag: string;
  namespace: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** What stands directly in it. Empty where it has children. */
  text: string;
}

/** Called as each element ends. One for which it is true is left out of the tree, and so costs no memory. */
export type IsSpent = (element: Element, parent: Element) => boolean;

/** Faults that hand-written files and GPS units have, and that leave no doubt about what was meant. */
const HARMLESS =
  /disallowed character\.$|is disallowed in char data|no whitespace between|unquoted attribute|malformed comment|XML declaration must be at the start/;
const BARE_AMPERSAND = /(<!\[CDATA\[[^]*?(?:\]\]>|$))|&(?!#?\w{1,40};)/g;
const NO_ATTRIBUTES = {};

/** A document's root, held to the limits while it is read. Entities that a file declares are refused, never expanded. */
export function parseXml(text: string, isSpent: IsSpent = () => false): Element {
  // Google Earth and GPS units write prefixes without always declaring them.
  const parser = new SaxesParser({ xmlns: true, resolvePrefix: (prefix: string) => prefix && `urn:${prefix}` });
  const document: Element = { tag: "", namespace: "", attributes: NO_ATTRIBUTES, children: [], text: "" };
  const open = [{ element: document, keptBefore: 0 }];
  let kept = 0;
  const addText = (piece: string): void => {
    const { element } = open[open.length - 1];
    if (!element.children.length) element.text += piece;
  };
  parser.on("error", ({ message }) => {
    if (HARMLESS.test(message)) return;
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 120);
    throw new FormatError({ code: "bad-xml", detail: `${cause} (line ${parser.line})` });
  });
  parser.on("opentag", ({ local, uri, attributes }) => {
    if (open.length > MAX_DEPTH) throw new FormatError({ code: "too-deep", limit: MAX_DEPTH });
    if (kept >= MAX_ELEMENTS) throw new FormatError({ code: "too-many-elements", limit: MAX_ELEMENTS });
    const pairs = Object.values(attributes).map(({ name, value }) => [name, value]);
    const own = pairs.length ? Object.fromEntries(pairs) : NO_ATTRIBUTES;
    const element = { tag: local.toLowerCase(), namespace: uri, attributes: own, children: [], text: "" };
    open.push({ element, keptBefore: kept++ });
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const [{ element: parent }, { element, keptBefore }] = open.slice(-2);
    open.pop();
    parent.text = "";
    if (parent !== document && isSpent(element, parent)) kept = keptBefore;
    else parent.children.push(element);
  });
  parser.write(text.replace(BARE_AMPERSAND, (_, cdata?: string) => cdata ?? "&amp;")).close();
  return document.children[0];
}

/** The elements at the end of a path of tags. */
export function under(parent: Element, ...path: string[]): Element[] {
  return path.reduce(
    (elements, tag) => elements.flatMap(({ children }) => children.filter((child) => child.tag === tag)),
    [parent],
  );
}

export const textAt = (parent: Element, ...path: string[]): string | undefined => under(parent, ...path)[0]?.text;

/** JSON that an element holds; the text itself where that is damaged. */
export function jsonIn(text: string | undefined): unknown {
  try {
    return text && parseJson(text);
  } catch {
    return text;
  }
}
