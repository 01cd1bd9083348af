import { distanceKm, toPosition } from "@/lib/geo/geometry";
import { emptyPlan } from "@/lib/plan/defaults";
import { LIMITS, SYMBOLS } from "@/lib/plan/limits";
import { restorePlan } from "@/lib/plan/restore";
import type { Area } from "@/lib/plan/schema";
import { fromDegrees } from "@/lib/geo/coordinates/parsed";
import { FormatError } from "../failure";
import { isObject } from "../json";
import type { JsonObject } from "../json";
import { KIND_PROPERTY } from "../ownExport";
import type { Cells } from "../table/cells";
import { checkOf } from "../table/checkCells";
import { matchHeader } from "../table/headers";
import type { Features, ImportOptions } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { TableKind } from "@/lib/i18n/codes/columns";
import { Collector } from "./collector";
import { addShapes, shapesOf } from "./geometry";
import type { Projection, Shapes } from "./geometry";

/** A feature of a map file, in GeoJSON's terms and not yet checked. */
export interface RawFeature {
  properties: JsonObject;
  geometry: unknown;
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join("|");
  return value === null || value === undefined || isObject(value) ? "" : String(value);
}

/** An exported circle is one again, unless its outline was changed in another program. */
function circleOf(
  { centre_lat, centre_lon, radius_km }: JsonObject,
  { polygons }: Shapes,
): Omit<Extract<Area, { shape: "circle" }>, "id" | "name"> | undefined {
  const [lat, lon, radiusKm] = [centre_lat, centre_lon, radius_km].map((value) => Number(textOf(value) || NaN));
  const centre = fromDegrees(lat, lon);
  if (!centre.ok || !polygons.length || !(radiusKm >= LIMITS.radiusKm.min && radiusKm <= LIMITS.radiusKm.max))
    return undefined;
  const onCircle = polygons
    .flat(2)
    .every(
      (vertex) =>
        Math.abs(vertex[0]) === 180 || Math.abs(distanceKm(centre.position, toPosition(vertex)) / radiusKm - 1) < 0.02,
    );
  return onCircle ? { shape: "circle", centre: centre.position, radiusKm } : undefined;
}

/** Turns the features of a GeoJSON, KML or GPX file into the parts of a plan. */
export class FeatureReader {
  readonly into: Collector;
  private readonly project?: Projection;
  private readonly matches = new Map<string, ReturnType<typeof matchHeader>>();
  private number = 0;

  constructor(notes: ImportNote[], options: ImportOptions, project?: Projection) {
    this.into = new Collector(notes);
    this.project = options.swapLatLon ? ([x, y]) => project?.([y, x]) ?? [y, x] : project;
  }

  /** Takes the settings, radio types and talkgroups that one of our own exports carries. Call it before `add`. */
  adopt(setup: unknown): void {
    if (setup === undefined || this.into.settings) return;
    const restored = restorePlan(isObject(setup) ? { ...emptyPlan(""), ...setup } : setup);
    if (restored.ok) {
      this.into.settings = restored.plan.settings;
      this.into.calibrations = restored.plan.calibrations;
      return this.into.equipment.adopt(restored.plan.radios, restored.plan.talkgroups);
    }
    const { failure } = restored;
    if (failure.code === "too-new") throw new FormatError(failure);
    this.into.note({ code: "not-settings", value: "path" in failure ? failure.path : failure.code });
  }

  /** Properties are named like a table's columns. A bare "height" is more often a building's, so it is not taken. */
  private cellsOf(properties: JsonObject, kind: TableKind, verbatim: boolean): Cells {
    const cells: Cells = {};
    const ranks = new Map<string, number>();
    for (const [key, value] of Object.entries(properties)) {
      if (!this.matches.has(kind + key)) this.matches.set(kind + key, matchHeader(key, kind));
      const match = this.matches.get(kind + key);
      const text = match && (verbatim ? textOf(value) : textOf(value).trim());
      if (!match || !text || match.rank >= (ranks.get(match.role) ?? Infinity)) continue;
      if (match.loose && match.role === "heightM") this.into.note({ code: "ignored-columns", names: [key] });
      if (match.loose || (verbatim && match.role === "name" && key !== "name")) continue;
      cells[match.role] = text;
      ranks.set(match.role, match.rank);
    }
    return cells;
  }

  private addOwn(kind: unknown, properties: JsonObject, shapes: Shapes, cells: Cells): void {
    const { into } = this;
    const name = cells.name ?? "";
    const path = shapes.lines.flat().map(toPosition);
    const [first, last] = [path[0], path[path.length - 1]];
    const id = `mark-${into.marks.length}`;
    const circle = kind === "area" && circleOf(properties, shapes);
    if (circle) into.areas.push({ id: `area-${into.areas.length}`, name, ...circle });
    else if (kind === "check" && first) into.checks.push(checkOf(cells, first, last, into));
    else if (kind === "mark" && first) into.marks.push({ id, kind: "arrow", text: name, at: first, to: last });
    else if (kind === "mark" && shapes.points.length) {
      const symbol = SYMBOLS.find((each) => each === properties.symbol) ?? "note";
      into.marks.push({ id, kind: symbol, text: name, at: toPosition(shapes.points[0]) });
    } else addShapes(shapes, cells, into);
  }

  add({ properties, geometry }: RawFeature): void {
    const kind = properties[KIND_PROPERTY];
    this.number++;
    if (kind === "circle" || kind === "link") return this.into.count({ code: "derived-shapes" });
    const cells = this.cellsOf(properties, kind === "check" ? "checks" : "terminals", kind !== undefined);
    this.into.attempt({ unit: "feature", number: this.number, name: cells.name ?? "" }, () =>
      this.addOwn(kind, properties, shapesOf(geometry, this.into, this.project), cells),
    );
  }

  finish(): Features {
    return this.into.finish({ code: "no-features" });
  }
}
