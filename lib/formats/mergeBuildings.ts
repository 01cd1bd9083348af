import { outlineDepthM } from "@/lib/buildings/edits";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import { buildingOf } from "@/lib/plan/floors";
import type { Indoors, NamedBuilding, Plan, Position } from "@/lib/plan/schema";
import { buildingLabels, foldName } from "./table/cellText";
import type { ImportedBuilding } from "./types";

/** A table gives a depth to a tenth of a metre. */
const SAME_DEPTH_M = 0.051;

export interface MergedBuildings {
  buildings: NamedBuilding[];
  /** The plan's id for each of the file's. */
  ids: ReadonlyMap<string, string>;
  /** The same radio, in the plan's building for the file's. */
  placed<Place extends Indoors & Position>(place: Place): Place;
}

/** Whether the depth that a row states is only what the outline gives for `place`, as our own tables have it. */
export function isOutlineDepth(plan: Pick<Plan, "buildings">, place: Indoors & Position, depthM?: number): boolean {
  return Math.abs((outlineDepthM(plan, place) ?? NaN) - (depthM ?? NaN)) <= SAME_DEPTH_M;
}

/**
 * A plan's buildings with a file's. One that is only named is the plan's of that name. One with an outline is the plan's
 * of that name and outline, or gives its outline to a namesake that has none. The plan's class is kept.
 */
export function mergeBuildings(
  own: NamedBuilding[],
  imported: ImportedBuilding[],
  makeId: () => string,
  notes: ImportNote[],
): MergedBuildings {
  const buildings = [...own];
  const labels = buildingLabels(own);
  const ids = new Map<string, string>();
  for (const building of imported) {
    const outline = "outline" in building ? building.outline : undefined;
    const free = own.filter(({ id }) => ![...ids.values()].includes(id));
    const namesakes = free.filter(({ name }) => foldName(name) === foldName(building.name));
    const match = outline
      ? (namesakes.find((each) => String(each.outline) === String(outline)) ?? namesakes.find((each) => !each.outline))
      : (free.find(({ id }) => foldName(labels.get(id)!) === foldName(building.name)) ?? namesakes[0]);
    const id = match?.id ?? makeId();
    ids.set(building.id, id);
    if (!match) buildings.push({ kind: "traditional", floors: 1, basements: 0, ...building, id });
    else if (building.kind && building.kind !== match.kind) notes.push({ code: "building-differs", value: match.name });
    if (match && outline && !match.outline && "floors" in building) {
      const [floors, basements] = (["floors", "basements"] as const).map((key) => Math.max(building[key], match[key]));
      buildings[own.indexOf(match)] = { ...building, ...match, floors, basements };
    }
  }
  return {
    buildings,
    ids,
    placed(place) {
      if (!place.inside) return place;
      const moved = { ...place, inside: ids.get(place.inside) };
      const { depthM, ...byOutline } = moved;
      return isOutlineDepth({ buildings }, moved, depthM) ? (byOutline as typeof place) : moved;
    },
  };
}

/** The plan with floors enough for all who are in its buildings. It notes each that `before` had, or that was said to have several floors. */
export function withFloorsEnough(plan: Plan, before: Plan, notes: ImportNote[]): Plan {
  if (!plan.buildings) return plan;
  const places = [...plan.terminals, ...plan.checks.flatMap(({ from, to }) => [from, to])];
  const buildings = plan.buildings.map((building) => {
    const levels = places.flatMap(({ inside, floor = 0 }) => (inside === building.id ? floor : []));
    const floors = levels.reduce((most, level) => Math.max(most, level + 1), building.floors);
    const basements = levels.reduce((most, level) => (level < -most ? -level : most), building.basements);
    if (floors === building.floors && basements === building.basements) return building;
    if (building.floors > 1 || buildingOf(before, { inside: building.id }))
      notes.push({ code: "floors-added", value: building.name });
    return { ...building, floors, basements };
  });
  return buildings.every((building, i) => building === plan.buildings?.[i]) ? plan : { ...plan, buildings };
}
