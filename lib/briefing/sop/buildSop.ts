import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import type { Sop } from "@/lib/plan/schema";
import { assumptionSection, rangeSection } from "./basis";
import { buildingSection } from "./buildings";
import type { DrawnSection } from "./buildings";
import { cardSection } from "./cards";
import { channelSection } from "./channels";
import { present } from "./document";
import type { Section, SopDocument } from "./document";
import type { SopFacts } from "./facts";
import { fieldText } from "./fields";
import { frontPage } from "./front";
import { linkSection } from "./links";
import { procedureSections } from "./procedure";
import { rosterSection } from "./roster";
import { areaSection, checkSection } from "./siteTables";
import { findingSections } from "./weakPoints";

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

export function buildSop(
  w: Wording,
  facts: SopFacts,
  { sop, coordinates, date, mapNotes, sections = [] }: SopOptions,
): SopDocument {
  const { t, language } = w;
  const say = sopText(w);
  const { evaluation, listed, holders } = facts;
  const written = { name: evaluation.plan.name, sop };
  const [incident, period, preparedBy, version] = (["incident", "period", "preparedBy", "version"] as const).map(
    (name) => fieldText(w, written, { name }).trim(),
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
    parts: present([
      present<Section>([
        buildingSection(w, evaluation.plan, sections),
        ...procedureSections(w, written),
        channelSection(w, evaluation),
        listed.length && rosterSection(w, facts, coordinates),
        holders.length > 1 && linkSection(w, facts),
        ...findingSections(w, evaluation),
        areaSection(w, evaluation),
        checkSection(w, facts),
        rangeSection(w, evaluation.plan),
        assumptionSection(w, evaluation),
      ]),
      holders.length && [cardSection(w, facts, coordinates, stamp(language === "ko" ? 20 : 32))],
    ]),
  };
  // Names and notes from the user's files reach nearly every string, so all are cleaned in one place.
  return JSON.parse(JSON.stringify(document), (_, value) => (typeof value === "string" ? printable(value) : value));
}
