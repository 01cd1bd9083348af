import { buildingFrom } from "@/lib/buildings/edits";
import { fromDegrees } from "@/lib/geo/coordinates/parsed";
import { compact } from "@/lib/plan/edits";
import { LIMITS, MAX_BUILDINGS } from "@/lib/plan/limits";
import type { Area, NamedBuilding, Position } from "@/lib/plan/schema";
import { FormatError } from "../failure";
import { shortened } from "../table/cells";
import { buildingLabels, foldName, foldWord, isBlank } from "../table/cellText";
import { buildingOf } from "../table/vocabulary";
import type { ImportedBuilding } from "../types";
import type { Collector } from "./collector";

/** The properties that give a polygon's floors, as `foldWord` leaves them: ours, then OpenStreetMap's. */
const COUNTS = {
  floors: ["floors", "storeys", "levels", "buildinglevels"],
  basements: ["basements", "buildinglevelsunderground"],
};

/** "lat lon" pairs, separated by "|". */
function entrancesOf(text: string): Position[] | undefined {
  const entrances = text.split("|").flatMap((pair) => {
    const [lat, lon] = pair.split(" ").map(parseFloat);
    const parsed = fromDegrees(lat, lon);
    return parsed.ok ? parsed.position : [];
  });
  return entrances.length ? entrances : undefined;
}

/** The buildings that a file describes, or only names. */
export class Buildings {
  private readonly byId = new Map<string, ImportedBuilding>();
  private readonly idsByLabel = new Map<string, string>();

  constructor(private readonly into: Collector) {}

  /** Takes those that one of our own exports carries. */
  adopt(buildings: NamedBuilding[]): void {
    for (const building of buildings) this.byId.set(building.id, building);
    for (const [id, label] of buildingLabels(buildings)) this.idsByLabel.set(foldName(label), id);
  }

  private newId(): string {
    let number = this.byId.size;
    while (this.byId.has(`building-${number}`)) number++;
    return `building-${number}`;
  }

  /** The id of a building that the file has described so far. */
  described(label: string): string | undefined {
    return this.idsByLabel.get(foldName(label));
  }

  /** The building that a row's `inside` names. Where rows disagree on its class, it is the harder one. */
  idOf(label: string, kind?: NamedBuilding["kind"]): string {
    const id = this.idsByLabel.get(foldName(label)) ?? this.newId();
    const known = this.byId.get(id) ?? { id, name: label };
    if (kind && known.kind && kind !== known.kind)
      this.into.note({ code: "building-classes", value: shortened(label) });
    this.idsByLabel.set(foldName(label), id);
    this.byId.set(id, kind && known.kind !== "efficient" ? { ...known, kind } : known);
    return id;
  }

  /** Takes a polygon as a building. One of our own exports says by `inside` which of its buildings that is. */
  outline(area: Area, properties: Record<string, string> = {}): void {
    const fields = new Map(Object.entries(properties).map(([key, value]) => [foldWord(key), value]));
    const label = foldName(fields.get("inside") ?? area.name);
    const namesake = this.byId.get(this.idsByLabel.get(label) ?? "");
    const known = namesake && (fields.has("inside") || !("floors" in namesake)) ? namesake : { id: this.newId() };
    const countOf = (what: keyof typeof COUNTS): number | undefined => {
      const text = COUNTS[what].map((key) => fields.get(key) ?? "").find((each) => !isBlank(each));
      const count = Number(text);
      if (Number.isInteger(count) && count >= LIMITS[what].min && count <= LIMITS[what].max) return count;
      if (text) this.into.list("floors-unread", area.name || text);
      return undefined;
    };
    const kind = buildingOf(fields.get("building") ?? "");
    const made = buildingFrom(area);
    const stated = compact({
      kind: kind === "outdoors" ? undefined : kind,
      floors: countOf("floors"),
      basements: countOf("basements"),
      entrances: entrancesOf(fields.get("entrances") ?? ""),
      credit: fields.get("credit") || undefined,
    });
    this.byId.set(known.id, { ...made, ...known, ...stated, name: area.name, outline: made.outline });
    if (label && !namesake) this.idsByLabel.set(label, known.id);
  }

  /** Throws a FormatError past the limit. */
  all(): ImportedBuilding[] {
    const count = this.byId.size;
    if (count > MAX_BUILDINGS) throw new FormatError({ code: "too-many-buildings", count, limit: MAX_BUILDINGS });
    return [...this.byId.values()];
  }
}
