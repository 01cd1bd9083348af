import { cornersOf, depthM } from "@/lib/geo/outline";
import { boxAround, boxCentre, boxSizeKm, cellOf, gridSize, paddedBox } from "@/lib/geo/boxes";
import { wrapLon } from "@/lib/geo/geometry";
import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Grid } from "@/lib/geo/grid";
import type { LinkModel } from "@/lib/link/model";
import { commandPost, stationOf } from "@/lib/link/stations";
import { HANDHELD } from "@/lib/plan/defaults";
import { buildingOf } from "@/lib/plan/floors";
import type { Plan, Position } from "@/lib/plan/schema";
import { Contacts } from "./contact";
import { placeClassifier } from "./coverageRule";
import { isProven } from "./proven";

export interface FloorRequest {
  inside: string;
  floor: number;
  /** Without it, the worst of command's. */
  talkgroupId?: string;
}

const CELL_COUNT = 3000;
const WORST_FIRST: number[] = [CELL.uncovered, CELL.marginal, CELL.reliable | CELL_TERRAIN_UNKNOWN, CELL.reliable];

const worse = (a: number, b: number): number => (WORST_FIRST.indexOf(a) < WORST_FIRST.indexOf(b) ? a : b);

/**
 * Where on a floor the standard handheld has contact with command: in rooms with windows, or in a basement without.
 * Contact by repeater counts as reliable, and `CELL_TERRAIN_UNKNOWN` marks any that is not proven.
 * The cells reach a little past the walls, so that none is missing along them. Undefined with no outline or no command post.
 */
export function floorGrid(
  plan: Plan,
  { inside, floor, talkgroupId }: FloorRequest,
  model: LinkModel,
): Grid | undefined {
  const outline = buildingOf(plan, { inside })?.outline;
  const command = commandPost(plan);
  if (!outline || !command) return undefined;
  const handheld = stationOf(plan, {
    radioId: HANDHELD,
    environment: plan.settings.partner.environment,
    inside,
    floor,
  });
  const contacts = new Contacts(plan, model);
  const classifiers = (talkgroupId ? [talkgroupId] : command.talkgroupIds).map((id) => {
    const contact = contacts.with(command, handheld, [id]);
    const [classify] = contact.rules.map(placeClassifier);
    return (at: Position): number => {
      const cell = classify?.(at) ?? CELL.uncovered;
      const own = cell & ~CELL_TERRAIN_UNKNOWN;
      if (own < CELL.reliable) return own;
      return CELL.reliable | (cell === own && isProven(contacts, contact, at) ? 0 : CELL_TERRAIN_UNKNOWN);
    };
  });
  const tight = boxAround(cornersOf(outline))!;
  const cellKm = boxSizeKm(tight).widthKm / gridSize(tight, CELL_COUNT).width;
  const box = paddedBox(tight, cellKm);
  const { width, height } = gridSize(box, CELL_COUNT);
  const cells = Uint8Array.from({ length: width * height }, (_, i) => {
    const { lat, lon } = boxCentre(cellOf(box, width, height, i));
    const at = { lat, lon: wrapLon(lon) };
    if (depthM(outline, at) < -1500 * cellKm) return CELL.outside;
    return classifiers.map((classify) => classify(at)).reduce(worse);
  });
  return { box, width, height, cells };
}
