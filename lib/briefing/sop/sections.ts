import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import type { Wording } from "@/lib/i18n";
import type { Plan } from "@/lib/plan/schema";
import { assumptionSection, rangeSection } from "./basis";
import { buildingSection } from "./buildings";
import type { DrawnSection } from "./buildings";
import { callInSection } from "./callIns";
import { cardSection } from "./cards";
import { channelSection } from "./channels";
import type { Drawing, Section } from "./document";
import type { SopFacts } from "./facts";
import { largeMapSection } from "./largeMap";
import { linkSection } from "./links";
import { diagramSection, phaseSection } from "./phases";
import type { DrawnDiagram, SopPhase } from "./phases";
import { rosterSection } from "./roster";
import { areaSection, checkSection } from "./siteTables";
import { needsWalk, walkSection } from "./walkSheet";
import { gatewaySection, weakSection } from "./weakPoints";
import { approvalSection, contactSection } from "./written/people";
import { instructionSection, paceSection, signalSection } from "./written/procedure";

/** All that a section is written from. */
export interface SopSource {
  w: Wording;
  facts: SopFacts;
  /** With the user's text as it stands, which may be newer than the plan in the facts. */
  plan: Plan;
  coordinates: CoordinateFormat;
  /** The buildings from the side. */
  drawn: DrawnSection[];
  largeMap?: Drawing;
  diagrams: DrawnDiagram[];
  phases: SopPhase[];
  /** Ties a piece that is cut out to its SOP. */
  stamp: string;
}

interface StockSection {
  /** Nothing, where the plan has nothing for it. */
  write(source: SopSource): Section | false | undefined;
  /** It shares no page with another. */
  ownPages?: boolean;
  /** It is written once for each phase. */
  perPhase?: boolean;
  /** Whether it is printed until the user chooses. Without this it is. */
  wanted?(source: SopSource): boolean;
}

/** Every section after the first page, in the stock order. Plans store the keys, so a key never changes. */
export const STOCK_SECTIONS: Record<string, StockSection> = {
  largeMap: { write: largeMapSection, perPhase: true },
  phases: { write: phaseSection },
  diagram: { write: diagramSection, perPhase: true },
  buildings: { write: ({ w, plan, drawn }) => buildingSection(w, plan, drawn), perPhase: true },
  callIns: { write: ({ w, facts, coordinates }) => callInSection(w, facts.evaluation, coordinates), perPhase: true },
  pace: { write: ({ w, plan }) => paceSection(w, plan) },
  signals: { write: ({ w, plan }) => signalSection(w, plan) },
  instructions: { write: ({ w, plan }) => instructionSection(w, plan) },
  channels: { write: ({ w, facts }) => channelSection(w, facts.evaluation) },
  contacts: { write: ({ w, plan }) => contactSection(w, plan.sop) },
  roster: {
    write: ({ w, facts, coordinates }) => facts.listed.length > 0 && rosterSection(w, facts, coordinates),
    perPhase: true,
  },
  links: { write: ({ w, facts }) => facts.holders.length > 1 && linkSection(w, facts), perPhase: true },
  weakPoints: { write: ({ w, facts }) => weakSection(w, facts.evaluation), perPhase: true },
  gateways: { write: ({ w, facts }) => gatewaySection(w, facts.evaluation), perPhase: true },
  areas: { write: ({ w, facts }) => areaSection(w, facts.evaluation), perPhase: true },
  checks: { write: ({ w, facts }) => checkSection(w, facts) },
  ranges: { write: ({ w, plan }) => rangeSection(w, plan) },
  assumptions: { write: ({ w, facts }) => assumptionSection(w, facts.evaluation) },
  approval: {
    write: ({ w, plan }) => approvalSection(w, plan.sop),
    wanted: ({ plan }) => Boolean(plan.sop.approvedBy?.trim()),
  },
  walk: {
    write: ({ w, facts, coordinates }) => walkSection(w, facts, coordinates),
    ownPages: true,
    perPhase: true,
    wanted: ({ facts }) => needsWalk(facts),
  },
  cards: {
    write: ({ w, facts, plan, coordinates, stamp }) =>
      facts.holders.length > 0 && cardSection(w, facts, plan.sop, coordinates, stamp),
    ownPages: true,
    perPhase: true,
  },
};
