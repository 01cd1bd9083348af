import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import type { Sop } from "@/lib/plan/schema";
import type { DrawnSection } from "./buildings";
import { present } from "./document";
import type { Section, SopDocument } from "./document";
import type { SopFacts } from "./facts";
import { fieldText } from "./fields";
import { frontPage } from "./front";
import { STOCK_SECTIONS } from "./sections";
import type { SopSource } from "./sections";

export interface SopOptions {
  /** The user's text. It may be newer than the plan in the facts. */
  sop: Sop;
  coordinates: CoordinateFormat;
  date: Date;
  /** What the map says about itself, such as a missing basemap, for those who cannot see it. */
  mapNotes: string[];
  /** They come with the map. */
  sections?: DrawnSection[];
}

/** Control characters and half surrogates have no glyph, and XML cannot hold them. Line breaks of any kind are kept. */
function printable(text: string): string {
  return text.replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, "\n").replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

function oneLine(text: string, mostCharacters: number): string {
  const characters = [...printable(text).replace(/\s+/g, " ").trim()];
  return characters.length > mostCharacters
    ? `${characters.slice(0, mostCharacters - 1).join("")}…`
    : characters.join("");
}

function partsOf(source: SopSource): Section[][] {
  const parts: Section[][] = [[]];
  for (const { write, ownPages, wanted } of Object.values(STOCK_SECTIONS)) {
    const section = wanted?.(source.plan.sop) !== false && write(source);
    if (section && ownPages) parts.push([section], []);
    else if (section) parts[parts.length - 1].push(section);
  }
  return parts.filter(({ length }) => length);
}

export function buildSop(
  w: Wording,
  facts: SopFacts,
  { sop, coordinates, date, mapNotes, sections = [] }: SopOptions,
): SopDocument {
  const { t, language } = w;
  const say = sopText(w);
  const plan = { ...facts.evaluation.plan, sop };
  const [incident, period, preparedBy, version] = (["incident", "period", "preparedBy", "version"] as const).map(
    (name) => fieldText(w, plan, { name }).trim(),
  );
  const day = date.toLocaleDateString(language === "en" ? "en-GB" : language, { dateStyle: "medium" });
  const stamp = (mostCharacters: number): string =>
    present([oneLine(incident, mostCharacters), version && say.versionOf(oneLine(version, 12)), day]).join(" · ");
  const document: SopDocument = {
    language,
    kicker: say.kicker,
    title: incident || say.untitled,
    author: preparedBy || t.app.name,
    runningTitle: `${say.short} · ${stamp(language === "ko" ? 40 : 70)}`,
    particulars: [
      { label: say.fields.period, text: period },
      { label: say.fields.preparedBy, text: preparedBy },
      { label: say.fields.version, text: version },
      { label: say.date, text: day },
    ],
    front: frontPage(w, facts, mapNotes),
    parts: partsOf({ w, facts, plan, coordinates, drawn: sections, stamp: stamp(language === "ko" ? 20 : 32) }),
  };
  // Names and notes from the user's files reach nearly every string, so all are cleaned in one place.
  return JSON.parse(JSON.stringify(document), (_, value) => (typeof value === "string" ? printable(value) : value));
}
