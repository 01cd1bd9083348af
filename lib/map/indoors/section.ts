import { boxAround } from "@/lib/geo/boxes";
import { distanceKm, toPosition, wrapLon } from "@/lib/geo/geometry";
import type { Wording } from "@/lib/i18n";
import { levelsOf } from "@/lib/plan/floors";
import type { NamedBuilding, Terminal } from "@/lib/plan/schema";
import { floorName } from "@/lib/words/floorWords";
import type { Scene } from "../paint/scene";
import type { Point } from "../paint/view";
import { floorLooks } from "./floorLooks";
import type { FloorLook } from "./floorLooks";

/** One floor, or a run of like floors that is drawn as one. */
export interface SectionRow {
  /** From the top down. */
  levels: number[];
  name: string;
  /** Absent with no command post, and while it is being worked out. */
  contact?: FloorLook;
  topPx: number;
}

export interface SectionSpot {
  terminal: Terminal;
  at: Point;
  inside: boolean;
}

/** A building from the south, with the street on its right. Only the floors are to scale. */
export interface Section {
  building: NamedBuilding;
  widthPx: number;
  heightPx: number;
  rowPx: number;
  /** The building's two walls, and the street's level. */
  leftPx: number;
  rightPx: number;
  groundPx: number;
  rows: SectionRow[];
  spots: SectionSpot[];
}

export interface SectionRoom {
  widthPx: number;
  /** The rows shrink to fit this. Below `leastRowPx` they are folded, or else the section grows taller. */
  heightPx: number;
  leastRowPx: number;
  fold: boolean;
  /** As a brush's. */
  size: number;
}

/** At size 1. */
const NAMES_PX = 32;
const ROOF_PX = 4;
/** Under the street, where the lowest floor leaves no room for its terminals' labels. */
const FOOT_PX = 18;
const MOST_ROW_PX = 36;
const APART_PX = 19;
const STREET_SHARE = 0.3;
const MOST_OUTSIDE = 4;

/** Joins neighbouring floors that have the same contact and nobody on them. The street's level stays a row of its own. */
function folded(levels: number[], contacts: Map<number, FloorLook>, occupied: Set<number>): number[][] {
  const alone = (level: number): boolean => level === 0 || occupied.has(level);
  const runs: number[][] = [];
  for (const level of levels) {
    const above = level + 1;
    const joins = runs.length && !alone(level) && !alone(above) && contacts.get(level) === contacts.get(above);
    if (joins) runs[runs.length - 1].push(level);
    else runs.push([level]);
  }
  return runs;
}

/** Moves places, given from left to right, until they are `gapPx` apart between the two ends, or as far as there is room. */
function spread(placesPx: number[], fromPx: number, toPx: number, gapPx: number): number[] {
  const stepPx = Math.min(gapPx, (toPx - fromPx) / Math.max(1, placesPx.length - 1));
  let lastPx = -Infinity;
  return placesPx.map(
    (px, i) => (lastPx = Math.min(Math.max(px, lastPx + stepPx), toPx - (placesPx.length - 1 - i) * stepPx)),
  );
}

/** Those outside who carry the routes of those inside, and the command post; nearest first. */
function outsiders({ terminals, evaluation }: Scene, inside: Terminal[]): Terminal[] {
  const { routes, commandId } = evaluation.analysis;
  const wanted = new Set([commandId, ...inside.flatMap(({ id }) => routes.get(id)?.via ?? [])]);
  const others = terminals.filter((terminal) => wanted.has(terminal.id) && !inside.includes(terminal));
  const awayKm = (terminal: Terminal): number => (inside.length ? distanceKm(terminal, inside[0]) : 0);
  return others
    .sort((a, b) => Number(b.id === commandId) - Number(a.id === commandId))
    .slice(0, MOST_OUTSIDE)
    .sort((a, b) => awayKm(a) - awayKm(b));
}

export function layOutSection(w: Wording, scene: Scene, building: NamedBuilding, room: SectionRoom): Section {
  const { widthPx, size } = room;
  const inside = scene.terminals.filter((terminal) => terminal.inside === building.id);
  const contacts = floorLooks(scene.evaluation, building.id, scene.talkgroupId);
  const levels = levelsOf(building).toSorted((a, b) => b - a);
  const rowsPx = room.heightPx - (ROOF_PX + FOOT_PX) * size;
  const folds = room.fold && levels.length * room.leastRowPx > rowsPx;
  const runs = folds
    ? folded(levels, contacts, new Set(inside.map(({ floor = 0 }) => floor)))
    : levels.map((level) => [level]);
  const rowPx = Math.min(MOST_ROW_PX * size, Math.max(room.fold ? 0 : room.leastRowPx, rowsPx / runs.length));
  const name = (level: number): string => floorName(w, scene.plan, level, true);
  const rows = runs.map((run, i) => ({
    levels: run,
    name: run.length > 1 ? `${name(run[run.length - 1])}–${name(run[0])}` : name(run[0]),
    contact: contacts.get(run[0]),
    topPx: ROOF_PX * size + i * rowPx,
  }));
  const leftPx = NAMES_PX * size * (folds ? 2 : 1);
  const rightPx = leftPx + (widthPx - leftPx) * (1 - STREET_SHARE);
  const groundPx = ROOF_PX * size + (runs.findIndex(([level]) => level === 0) + 1) * rowPx;

  const box = boxAround([...(building.outline?.flat(2).map(toPosition) ?? []), ...inside]);
  const [fromPx, toPx] = [leftPx + 12 * size, rightPx - 12 * size];
  const eastPx = ({ lon }: Terminal): number =>
    fromPx +
    (toPx - fromPx) * (box && box.east > box.west ? (wrapLon(lon, box.west) - box.west) / (box.east - box.west) : 0.5);
  const spots = rows.flatMap(({ levels: [level], topPx }): SectionSpot[] => {
    const here = inside.filter(({ floor = 0 }) => floor === level).sort((a, b) => eastPx(a) - eastPx(b));
    return spread(here.map(eastPx), fromPx, toPx, APART_PX * size).map((x, i) => ({
      terminal: here[i],
      at: { x, y: topPx + rowPx / 2 },
      inside: true,
    }));
  });
  const street = outsiders(scene, inside).map((terminal, i, all) => ({
    terminal,
    at: { x: rightPx + ((widthPx - rightPx) * (i + 0.5)) / all.length, y: groundPx - 11 * size },
    inside: false,
  }));
  const heightPx = (ROOF_PX + FOOT_PX) * size + rows.length * rowPx;
  return { building, widthPx, heightPx, rowPx, leftPx, rightPx, groundPx, rows, spots: [...spots, ...street] };
}

/** The floor at that height of the section, or the nearest one. */
export function levelAt({ rows, rowPx }: Section, yPx: number): number {
  return (rows.find(({ topPx }) => yPx < topPx + rowPx) ?? rows[rows.length - 1]).levels[0];
}
