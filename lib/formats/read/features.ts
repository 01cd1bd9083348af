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
import { withHeaderUnit } from "../table/headerRemarks";
import { matchHeader } from "../table/headers";
import { likeliestNames } from "../table/nameColumn";
import { angleOfCell } from "../table/positionCells";
import { noteHeightUnit } from "../table/terminalCells";
import { answerOf } from "../table/vocabulary";
import type { Features, ImportOptions } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { TableKind } from "@/lib/i18n/codes/columns";
import { Collector } from "./collector";
import { projectionFrom } from "./crs";
import type { Projection } from "./crs";
import { addShapes, shapesOf } from "./geometry";
import type { Shapes } from "./geometry";

/** A feature of a map file, in GeoJSON's terms and not yet checked. */
export interface RawFeature {
  properties: JsonObject;
  geometry: unknown;
  hidden?: boolean;
  /** A point's altitude, where the file says that it is above the ground. */
  aboveGroundM?: number;
}

/** How many features the guess at a name goes by. */
const NAME_SAMPLE = 500;
const STYLE_KEY = /^(?:_|marker-|stroke|fill|style|icon|subtype$|shape$)|colou?r$/i;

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

/** About ten metres. */
const SAME_DEG = 1e-4;

/** Whether a point's own latitude and longitude fields show that its coordinates are the wrong way round. */
function isLatFirst({ points }: Shapes, cells: Cells): boolean {
  const [lat, lon] = [cells.lat, cells.lon].map((cell) => angleOfCell(cell ?? "")?.deg ?? NaN);
  const near = (a: number, b: number): boolean => Math.abs(a - b) < SAME_DEG;
  return points.some(([x, y]) => near(x, lat) && near(y, lon) && !near(x, y));
}

/** Turns the features of a map file into the parts of a plan. */
export class FeatureReader {
  private readonly matches = new Map<string, ReturnType<typeof matchHeader>>();
  private number = 0;
  /** The file should have named its coordinate system, and neither it nor the user did. */
  private systemAssumed = false;

  private constructor(
    readonly into: Collector,
    private project: Projection,
  ) {}

  static async open(notes: ImportNote[], options: ImportOptions): Promise<FeatureReader> {
    const into = new Collector(notes, options);
    return new FeatureReader(into, await projectionFrom(undefined, options, into));
  }

  /** Sets the coordinate system of the features that follow. "expected" is for a format that has no default. */
  async useSystem(named: string | undefined, need?: "expected"): Promise<void> {
    this.project = await projectionFrom(named, this.into.options, this.into);
    this.systemAssumed = need === "expected" && !named && !this.into.options.crs;
  }

  private matchOf(key: string, kind: TableKind): ReturnType<typeof matchHeader> {
    if (!this.matches.has(kind + key)) this.matches.set(kind + key, matchHeader(key, kind));
    return this.matches.get(kind + key);
  }

  /** Takes the settings, radio types, talkgroups and buildings that one of our own exports carries. Call it before `add`. */
  adopt(setup: unknown): void {
    if (setup === undefined || this.into.settings) return;
    const restored = restorePlan(isObject(setup) ? { ...emptyPlan(""), ...setup } : setup);
    if (restored.ok) {
      this.into.settings = restored.plan.settings;
      this.into.calibrations = restored.plan.calibrations;
      this.into.buildings.adopt(restored.plan.buildings ?? []);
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
      const match = this.matchOf(key, kind);
      const text = match && (verbatim ? textOf(value) : textOf(value).trim());
      if (!match || !text || match.rank >= (ranks.get(match.role) ?? Infinity)) continue;
      if (match.loose && match.role === "heightM") this.into.note({ code: "unused-heights", names: [key] });
      if (match.loose || (verbatim && match.role === "name" && key !== "name")) continue;
      if (match.role === "heightM") noteHeightUnit(key, text, this.into);
      cells[match.role] = withHeaderUnit(text, key, match.role);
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
    } else if (properties.shape === "Text" && shapes.points.length) {
      // A label drawn with Leaflet-Geoman.
      into.marks.push({ id, kind: "note", text: textOf(properties.text) || name, at: toPosition(shapes.points[0]) });
    } else addShapes(shapes, cells, into);
  }

  /** The area that was just read may be a building, or one to keep out of. */
  private settleArea(properties: JsonObject): void {
    const { areas, buildings, options } = this.into;
    const kind = properties[KIND_PROPERTY];
    const texts = Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, textOf(value)]));
    if (kind === "building" || options.asBuildings) buildings.outline(areas.pop()!, texts);
    else if (answerOf(texts.keep_out ?? "") === "yes") areas[areas.length - 1].keepOut = true;
  }

  /** Whether a feature is a circle, link or call-in spot of our own exports, which is worked out anew. It is counted in a note. */
  leavesOut(properties: JsonObject): boolean {
    const derived = ["circle", "link", "call-in"].some((kind) => properties[KIND_PROPERTY] === kind);
    if (derived) this.into.count({ code: "derived-shapes" });
    return derived;
  }

  add({ properties, geometry, hidden, aboveGroundM }: RawFeature): void {
    const { into } = this;
    const kind = properties[KIND_PROPERTY];
    if (this.leavesOut(properties)) return;
    const cells = this.cellsOf(properties, kind === "check" ? "checks" : "terminals", kind !== undefined);
    const name = cells.name ?? "";
    into.attempt({ unit: "feature", number: ++this.number, name }, () => {
      const shapes = shapesOf(geometry, into, this.project);
      if (isLatFirst(shapes, cells)) into.note({ code: "lat-first" });
      if (this.systemAssumed) into.note({ code: "assumed-wgs84" });
      const [before, areasBefore] = [into.terminals.length, into.areas.length];
      this.addOwn(kind, properties, shapes, hidden ? { ...cells, inUse: "no" } : cells);
      if (into.areas.length > areasBefore) this.settleArea(properties);
      const terminal = into.terminals.at(before);
      if (!terminal || !aboveGroundM || terminal.heightM) return;
      const fits = aboveGroundM >= LIMITS.heightM.min && aboveGroundM <= LIMITS.heightM.max;
      if (fits) terminal.heightM = aboveGroundM;
      into.list(fits ? "altitude-used" : "altitude-unused", name);
    });
  }

  /** Adds a layer. Where none of its fields is known to be the name, the one that best tells features apart is. */
  addAll(features: RawFeature[]): void {
    const sample = features.slice(0, NAME_SAMPLE).map(({ properties }) => properties);
    const keys = [...new Set(sample.flatMap(Object.keys))];
    const roles = keys.map((key) => this.matchOf(key, "terminals")?.role);
    const hasNames = keys.some((key, i) => roles[i] === "name" && key.toLowerCase() !== "id");
    const unknown = hasNames ? [] : keys.filter((key, i) => !roles[i] && !STYLE_KEY.test(key));
    const valuesOf = (key: string): string[] => sample.map((each) => textOf(each[key])).filter(Boolean);
    const key: string | undefined =
      unknown[likeliestNames(unknown.map((header) => ({ header, values: valuesOf(header) })))];
    if (key !== undefined) this.into.note({ code: "guessed-names", value: key });
    for (const feature of features) {
      const { properties } = feature;
      this.add(key === undefined ? feature : { ...feature, properties: { ...properties, name: properties[key] } });
    }
  }

  finish(): Features {
    return this.into.finish({ code: "no-features" });
  }
}
