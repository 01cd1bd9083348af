import type { Wording } from "@/lib/i18n";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { terminalsInside } from "@/lib/plan/occupants";
import type { NamedBuilding, Plan } from "@/lib/plan/schema";
import { buildingName, floorName } from "@/lib/words/floorWords";
import { sectionedBuildings } from "../picture/buildingViews";
import { present } from "./document";
import type { Block, Drawing, Section } from "./document";

/** A building from the side, as it has been drawn. */
export interface DrawnSection extends Drawing {
  building: NamedBuilding;
}

function drawingOf(w: Wording, plan: Plan, { building, ...drawing }: DrawnSection): Block {
  const say = insideText(w);
  const { id, kind, floors, basements } = building;
  const name = buildingName(w, building);
  const where = terminalsInside(plan, id).map(
    (terminal) => `${nameOf(w.t, terminal)}: ${floorName(w, plan, terminal.floor ?? 0)}.`,
  );
  return {
    kind: "drawing",
    ...drawing,
    alt: [`${say.section.title(name)}.`, ...where].join(" "),
    caption: `${name}: ${say.size(floors, basements)}. ${say.kinds[kind]}.`,
  };
}

/** Each building that crews are in from the side, and what the model of floors cannot know. */
export function buildingSection(w: Wording, plan: Plan, drawn: DrawnSection[]): Section | undefined {
  if (!drawn.length) return undefined;
  const say = insideText(w).sop;
  const total = sectionedBuildings(plan).length;
  return {
    title: say.title,
    blocks: present<Block>([
      ...drawn.map((section) => drawingOf(w, plan, section)),
      drawn.length < total && { kind: "note", text: say.fullestOnly(drawn.length, total) },
      { kind: "statements", items: say.limits.map((text, i) => ({ text, tone: i ? "note" : "warning" })) },
    ]),
  };
}
