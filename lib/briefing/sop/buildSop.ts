import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import type { Sop } from "@/lib/plan/sopSchema";
import type { DrawnSection } from "./buildings";
import { present } from "./document";
import type { Drawing, Entry, Extent, Listed, Section, SopDocument } from "./document";
import type { SopFacts } from "./facts";
import { frontPage } from "./front";
import { namingPhase, otherPhases } from "./phases";
import type { DrawnDiagram, SopPhase } from "./phases";
import { STOCK_SECTIONS } from "./sections";
import type { SopSource } from "./sections";
import { wallSection } from "./wall";
import { arranged, isOwn } from "./written/arrangement";
import { fieldText } from "./written/fields";
import type { TextName } from "./written/fields";
import { ownSection } from "./written/procedure";

export interface SopOptions {
  /** The user's text. It may be newer than the plan in the facts. */
  sop: Sop;
  coordinates: CoordinateFormat;
  date: Date;
  /** What the map says about itself, such as a missing basemap, for those who cannot see it. */
  mapNotes: string[];
  /** They come with the map. */
  sections?: DrawnSection[];
  largeMap?: Drawing;
  diagrams?: DrawnDiagram[];
  phases?: SopPhase[];
  crest?: Drawing;
  extent?: Extent;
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

type Written = Listed & { section: Section; ownPages?: boolean; perPhase?: boolean; startsPage?: boolean };

/** The sections after the first page, in the plan's order. An id that this release does not know is passed over. */
function writeSections(source: SopSource): Written[] {
  const { w, plan } = source;
  return arranged(plan.sop, Object.keys(STOCK_SECTIONS)).flatMap((entry) => {
    const { id } = entry;
    const stock = !isOwn(entry) && Object.hasOwn(STOCK_SECTIONS, id) ? STOCK_SECTIONS[id] : undefined;
    const section = isOwn(entry) ? ownSection(w, entry) : stock?.write(source);
    const printed = entry.printed ?? stock?.wanted?.(source) ?? true;
    if (!section) return [];
    const { ownPages, perPhase } = stock ?? {};
    return {
      id,
      title: section.title,
      printed,
      section: perPhase ? namingPhase(w, plan, section) : section,
      ownPages,
      perPhase,
    };
  });
}

/** The other phases' pages follow the last section of the first page's phase. What is cut out or walked with comes last. */
function withOtherPhases(written: Written[], source: SopSource, isPrinted: (id: string) => boolean): Written[] {
  if (!isPrinted("phases")) return written;
  const others = otherPhases(source, isPrinted).flatMap(({ own, opening }): Written[] => [
    { id: "phases", title: opening.title, printed: true, section: opening, startsPage: true },
    ...writeSections(own).filter(({ perPhase }) => perPhase),
  ]);
  const place = written.findLastIndex(({ id, perPhase, ownPages }) => id === "phases" || (perPhase && !ownPages)) + 1;
  const [apart, flowing] = [others.filter(({ ownPages }) => ownPages), others.filter(({ ownPages }) => !ownPages)];
  return [...written.toSpliced(place, 0, ...flowing), ...apart];
}

function partsOf(written: Written[]): Section[][] {
  const parts: Section[][] = [[]];
  for (const { section, ownPages, startsPage } of written.filter(({ printed }) => printed)) {
    if (ownPages) parts.push([section], []);
    else if (startsPage) parts.push([section]);
    else parts[parts.length - 1].push(section);
  }
  return parts.filter(({ length }) => length);
}

export function buildSop(w: Wording, facts: SopFacts, options: SopOptions): SopDocument {
  const {
    sop,
    coordinates,
    date,
    mapNotes,
    sections = [],
    largeMap,
    diagrams = [],
    phases = [],
    crest,
    extent = "full",
  } = options;
  const { t, language } = w;
  const say = sopText(w);
  const plan = { ...facts.evaluation.plan, sop };
  const text = (name: TextName): string => fieldText(w, plan, { name }).trim();
  const particular = (name: TextName): Entry => ({ label: say.fields[name], text: text(name) });
  const day = date.toLocaleDateString(language === "en" ? "en-GB" : language, { dateStyle: "medium" });
  const [number, version, marking] = [oneLine(text("number"), 24), oneLine(text("version"), 12), text("marking")];
  const stamp = (mostCharacters: number): string =>
    present([
      number,
      oneLine(text("incident"), Math.max(16, mostCharacters - number.length)),
      version && say.versionOf(version),
      day,
    ]).join(" · ");
  const official = (["address", "approvedBy", "number", "reviewDate"] as const).map(particular);
  const particulars = [
    ...(["period", "preparedBy", "version"] as const).map(particular),
    { label: say.date, text: day },
    ...(official.some((entry) => entry.text) ? official : []),
  ];
  const cardStamp = stamp(language === "ko" ? 20 : 32);
  const source = { w, facts, plan, coordinates, drawn: sections, largeMap, diagrams, phases, stamp: cardStamp };
  const written = writeSections(source);
  const isChosen = (id: string): boolean => written.some((each) => each.id === id && each.printed);
  const wall = extent === "wall";
  const document: SopDocument = {
    language,
    extent,
    agency: text("agency"),
    crest,
    marking: marking.replace(/\s+/g, " "),
    kicker: wall && plan.phase ? t.reports.inPhase(say.kicker, plan.phase.name) : say.kicker,
    title: text("incident") || say.untitled,
    author: text("preparedBy") || text("agency") || t.app.name,
    runningTitle: `${say.short} · ${stamp(language === "ko" ? 40 : 70)}`,
    particulars: wall ? [] : particulars,
    byline: wall ? present(particulars.map((each) => each.text && `${each.label}: ${each.text}`)).join(" · ") : "",
    front: present([
      ...frontPage(w, facts, mapNotes, (id) => !wall && isChosen(id), extent).map((each) => namingPhase(w, plan, each)),
      wall && wallSection(w, plan, isChosen),
    ]),
    parts: wall ? [] : partsOf(withOtherPhases(written, source, isChosen)),
    contents: written.map(({ id, title, printed }) => ({ id, title, printed })),
  };
  // Names and notes from the user's files reach nearly every string, so all are cleaned in one place.
  return JSON.parse(JSON.stringify(document), (_, value) => (typeof value === "string" ? printable(value) : value));
}
