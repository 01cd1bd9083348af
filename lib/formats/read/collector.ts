import { distanceKm } from "@/lib/geo/geometry";
import { compact } from "@/lib/plan/edits";
import { MAX_TERMINALS, MAX_VERTICES } from "@/lib/plan/limits";
import type { Area, Line, Mark, SitePlan, Vertex } from "@/lib/plan/schema";
import { FormatError } from "../failure";
import { MAX_CHECKS, MAX_ROWS } from "../limits";
import { shortened, Skip } from "../table/cells";
import { foldName } from "../table/cellText";
import type { Features, ImportedCheck, ImportedTerminal, ImportOptions, Meaning } from "../types";
import type { ImportNote, Skipped } from "@/lib/i18n/codes/imports";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { Buildings } from "./buildings";
import { Equipment } from "./equipment";
import { latestFixes } from "./history";

type Counted = Extract<ImportNote, { count: number }>;
type Uncounted<Each = Counted> = Each extends Counted ? Omit<Each, "count"> : never;
type Listing = Extract<ImportNote, { names: string[] }>;

/** Unknown values of one column that get a note each. The rest share one. */
const DOUBTS_LISTED = 8;
const FAR_KM = 300;
const FAR_TIMES_USUAL = 20;
const SAME_SPOT_KM = 0.002;
/** Grid figures that are kept for the user to choose a coordinate system by. */
const GRID_SAMPLE = 200;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A wrong sign or one swapped row puts a terminal on another continent. */
function farAway(terminals: ImportedTerminal[]): ImportedTerminal[] {
  if (terminals.length < 3) return [];
  const middle = { lat: median(terminals.map(({ lat }) => lat)), lon: median(terminals.map(({ lon }) => lon)) };
  const distancesKm = terminals.map((terminal) => distanceKm(middle, terminal));
  const limitKm = Math.max(FAR_KM, FAR_TIMES_USUAL * median(distancesKm));
  return terminals.filter((_, i) => distancesKm[i] > limitKm);
}

/** What the terminals' positions, taken together, give away. */
function suspicions(terminals: ImportedTerminal[]): ImportNote[] {
  const notes: ImportNote[] = [];
  const names = farAway(terminals).map(({ name, lat, lon }) => name || `${lat}, ${lon}`);
  if (names.length) notes.push({ code: "far-away", names });
  if (terminals.length && terminals.every(({ lat, lon }) => Number.isInteger(lat) && Number.isInteger(lon)))
    notes.push({ code: "whole-degrees" });
  if (terminals.length > 1 && terminals.every((terminal) => distanceKm(terminal, terminals[0]) < SAME_SPOT_KM))
    notes.push({ code: "same-spot" });
  return notes;
}

/** Gathers what a reader finds, with its notes and skipped rows, and holds it to the limits. */
export class Collector {
  readonly terminals: ImportedTerminal[] = [];
  /** When a terminal stood there, or empty. One with no entry is never taken for another's earlier position. */
  readonly times = new Map<ImportedTerminal, string>();
  readonly areas: Area[] = [];
  readonly lines: Line[] = [];
  readonly marks: Mark[] = [];
  readonly checks: ImportedCheck[] = [];
  readonly sitePlans: SitePlan[] = [];
  readonly pictures = new Map<string, Blob>();
  readonly equipment = new Equipment(this);
  readonly buildings = new Buildings(this);
  settings: Features["settings"];
  calibrations: Features["calibrations"];
  private readonly skipped: Skipped[] = [];
  private readonly notes = new Map<string, ImportNote>();
  private readonly doubted = new Map<ColumnRole, Set<string>>();
  private readonly gridPoints: Vertex[] = [];
  private attempts = 0;
  private vertices = 0;

  constructor(
    notes: ImportNote[],
    readonly options: ImportOptions,
  ) {
    for (const note of notes) this.note(note);
  }

  /** Says a thing once, however often it comes up. */
  note(note: ImportNote): void {
    this.notes.set(JSON.stringify(note), note);
  }

  /** Says a thing once, with how often it came up. */
  count(note: Uncounted): void {
    const key = JSON.stringify(note);
    this.notes.set(key, { ...note, count: ((this.notes.get(key) as Counted | undefined)?.count ?? 0) + 1 });
  }

  /** Says a thing once, with the names of all that it is true of. */
  list(code: Listing["code"], name: string): void {
    if (!this.notes.has(code)) this.notes.set(code, { code, names: [] as string[] } as Listing);
    (this.notes.get(code) as Listing).names.push(name);
  }

  /** What the user said that a word of the file stands for, or else the word itself. */
  meaningOf(column: Meaning["column"], cell: string): string {
    const said = this.options.meanings?.find(
      (each) => each.column === column && foldName(each.word) === foldName(shortened(cell)),
    );
    return said?.means ?? cell;
  }

  sampleGrid(xy: Vertex): void {
    if (this.gridPoints.length < GRID_SAMPLE) this.gridPoints.push(xy);
  }

  doubt(column: ColumnRole, cell: string): void {
    if (this.options.meanings?.some((each) => each.column === column && each.means === cell)) return;
    const listed = this.doubted.get(column) ?? new Set();
    if (listed.size < DOUBTS_LISTED) this.doubted.set(column, listed.add(shortened(cell)));
    const value = listed.has(shortened(cell)) ? shortened(cell) : "…";
    this.count(column === "type" ? { code: "unknown-type", value } : { code: "unknown-value", column, value });
  }

  countVertices(count: number): void {
    this.vertices += count;
    if (this.vertices > MAX_VERTICES) throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
  }

  /** Reads one row or feature. If `add` throws a Skip, it is listed with its reason. */
  attempt(item: Omit<Skipped, "reason">, add: () => void): void {
    if (++this.attempts > MAX_ROWS) throw new FormatError({ code: "too-many-rows", limit: MAX_ROWS });
    try {
      add();
    } catch (error) {
      if (!(error instanceof Skip)) throw error;
      this.skipped.push({ ...item, reason: error.reason });
      if (error.reason.code === "projected") this.note({ code: "projected" });
    }
  }

  /** The result. Where nothing was found, its first note is `whenEmpty`. */
  finish(whenEmpty: ImportNote): Features {
    const { areas, lines, marks, checks, sitePlans, skipped, settings, calibrations } = this;
    if (this.options.asBuildings) for (const area of areas.splice(0)) this.buildings.outline(area);
    const buildings = this.buildings.all();
    const fixes = latestFixes(this.terminals, this.options.everyFix ? new Map() : this.times);
    const { terminals } = fixes;
    if (terminals.length > MAX_TERMINALS) {
      throw new FormatError({ code: "too-many-terminals", count: terminals.length, limit: MAX_TERMINALS });
    }
    if (checks.length > MAX_CHECKS) throw new FormatError({ code: "too-many-checks", limit: MAX_CHECKS });
    const empty = [terminals, areas, buildings, sitePlans, lines, marks, checks].every((list) => !list.length);
    const notes = [...(empty ? [whenEmpty] : []), ...this.notes.values(), ...fixes.notes, ...suspicions(terminals)];
    const { radios, talkgroups } = this.equipment;
    return compact({
      kind: "features",
      terminals,
      areas,
      buildings: buildings.length ? buildings : undefined,
      ...(sitePlans.length && { sitePlans, pictures: this.pictures }),
      lines,
      marks,
      checks,
      radios,
      talkgroups,
      notes,
      skipped,
      settings,
      calibrations,
      gridPoints: this.gridPoints.length ? this.gridPoints : undefined,
    });
  }
}
