import type { Backdrop } from "@/lib/briefing/picture/paintMap";
import { crsText } from "@/lib/i18n/crsText";
import { hillsText } from "@/lib/i18n/hillsText";
import { groundLayer } from "@/lib/map/hills/groundLayer";
import { paintRelief } from "@/lib/map/hills/paintRelief";
import type { GroundLayer } from "@/lib/map/paint/scene";
import type { View } from "@/lib/map/paint/view";
import type { Plan } from "@/lib/plan/schema";
import { cellBox } from "@/lib/terrain/groundData";
import { overlaps } from "@/lib/terrain/source";
import { wholeHeight } from "@/lib/words/hillWords";
import { sentences } from "@/lib/words/names";
import { footprintsToDraw } from "../buildings/state";
import { modelOf } from "../linkModel";
import { wording } from "../preferences";
import { useOwnFiles } from "../saving/ownFiles";
import { useSurroundings } from "../surroundings";
import { sourceOfFile, useTerrain } from "../terrain";
import { makeRelief } from "./reliefs";
import { makeShading } from "./shadings";
import { subjectOf } from "./subject";

/** The outermost samples have no slope, and would show as a pale rim. */
const SPARE = 1.04;

/** The contact map of a picture, whatever is selected on the screen. */
export async function printedGround(plan: Plan, talkgroupId?: string): Promise<GroundLayer | undefined> {
  if (!modelOf(plan).sampled) return undefined;
  const found = subjectOf(plan, { talkgroupId });
  // The screen's note for that case tells the reader to select a terminal.
  const subject = found.kind === "noCommand" ? { kind: "off" as const } : found;
  const { ground } = useSurroundings.getState().surroundings;
  return groundLayer({ subject, ground, footprints: footprintsToDraw(), shading: await makeShading(plan, subject) });
}

/** Says which unit the heights under the plan were read in, where neither their file nor the user named one. */
export async function guessedUnitNotes({ settings }: Plan): Promise<string[]> {
  if (settings.terrain !== "files") return [];
  const w = wording();
  const cells = [...(useTerrain.getState().data?.cells.keys() ?? [])].map(cellBox);
  const files = useOwnFiles.getState().files.filter(({ use, choices }) => use === "terrain" && !choices?.unit);
  // A file that does not open gave no heights, which the terrain's own faults say.
  const sources = await Promise.all(files.map((file) => sourceOfFile(file).catch(() => undefined)));
  const units = sources
    .filter((source) => cells.some((cell) => source?.box && overlaps(cell, source.box).length))
    .flatMap((source) => source?.notes?.flatMap((note) => (note.code === "unit" ? note.unit : [])) ?? []);
  return [...new Set(units)].map((unit) => hillsText(w).unitGuessed(crsText(w).terrain.units[unit]));
}

/** A backdrop with the relief under its view, and the words that go with that. */
export async function withRelief<Own extends Backdrop>(backdrop: Own, view: View): Promise<Own> {
  const relief = await makeRelief({ ...view, widthPx: SPARE * view.widthPx, heightPx: SPARE * view.heightPx });
  if (!relief) return backdrop;
  const w = wording();
  const say = hillsText(w);
  const contours = relief.contours.length > 0 && say.contoursEvery(wholeHeight(w, relief.intervalM));
  return {
    ...backdrop,
    paintRelief: (brush) => paintRelief(brush, relief),
    credit: [contours, backdrop.credit].filter(Boolean).join(" · "),
    note: sentences(backdrop.note, relief.unknown.length > 0 && say.noHeights) || undefined,
  };
}
