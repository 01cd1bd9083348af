import { unionBox } from "@/lib/geo/boxes";
import { crsLabel, NOTABLE_DOUBT_M } from "@/lib/geo/crs/crs";
import type { Crs } from "@/lib/geo/crs/crs";
import { openCrs } from "@/lib/geo/crs/open";
import { distanceKm } from "@/lib/geo/geometry";
import type { FileNote } from "@/lib/i18n/codes/terrain";
import type { Position } from "@/lib/plan/schema";
import { TerrainError } from "../failure";
import type { FileChoices } from "./choices";
import { xyAt } from "./lattice";
import type { Lattice } from "./lattice";
import { startOf } from "./gridText";
import type { Raster } from "./raster";

export type Placement = Pick<Raster, "box" | "resolutionM" | "project"> & { notes: FileNote[] };

/** What a file says of its system: `crs` where that is understood, and otherwise its `label`, if it has one. */
export interface Stated {
  crs?: Crs;
  label?: string;
}

const STOPS = Array.from({ length: 17 }, (_, stop) => stop / 16);

const nearTo = (lon: number, otherLon: number): number => lon - 360 * Math.round((lon - otherLon) / 360);

function place({ width, height, affine }: Lattice, crs: Crs): Omit<Placement, "notes"> | undefined {
  const positionAt = (column: number, row: number): Position | undefined => {
    const [x, y] = xyAt(affine, column, row);
    // The outer pixels of a grid of the whole earth reach past the poles.
    return crs.toPosition(x, crs.geographic && Math.abs(y) < 91 ? Math.max(-90, Math.min(90, y)) : y);
  };
  const [column, row] = [(width - 1) / 2, (height - 1) / 2];
  const [middle, right, below] = [positionAt(column, row), positionAt(column + 1, row), positionAt(column, row + 1)];
  if (!middle || !right || !below) return undefined;
  const stepsM = [right, below].map((next) => 1000 * distanceKm(middle, next));
  const [a, b, c, d, e, f] = affine;
  const determinant = a * e - b * d;
  if (!determinant || !stepsM.every((metres) => metres > 0.01)) return undefined;
  const reached = STOPS.flatMap((across) => STOPS.map((down) => positionAt(across * width - 0.5, down * height - 0.5)));
  if (crs.geographic && reached.includes(undefined)) return undefined;
  const boxes = reached
    .filter((position) => position !== undefined)
    .map(({ lat, lon }) => {
      const unwrapped = crs.geographic ? lon : nearTo(lon, middle.lon);
      return { west: unwrapped, east: unwrapped, south: lat, north: lat };
    });
  return {
    box: unionBox(boxes),
    resolutionM: Math.max(...stepsM),
    project: (lat, lon) => {
      const [first, y] = crs.fromPosition({ lat, lon }) ?? [NaN, NaN];
      const x = crs.geographic ? nearTo(first, lon) : first;
      return [(e * (x - c) - b * (y - f)) / determinant, (a * (y - f) - d * (x - c)) / determinant];
    },
  };
}

async function statedInPrj(prj: Blob): Promise<Stated> {
  const text = await startOf(prj);
  return { crs: await openCrs(text), label: text.trim().replace(/\s+/g, " ").slice(0, 60) };
}

/** Where a grid lies on the earth. With no system from the file or the user, the refusal holds what a chooser needs. */
export async function placementOf(
  lattice: Lattice,
  own: Stated,
  name: string,
  choices: FileChoices,
): Promise<Placement> {
  const { width, height, affine, eitherOrder = false } = lattice;
  const stated = own.crs || !choices.prj ? own : await statedInPrj(choices.prj);
  const crs = stated.crs ?? (choices.crs ? await openCrs(choices.crs) : undefined);
  if (!crs) {
    const stops = [0, 0.5, 1];
    const points = stops.flatMap((across) =>
      stops.map((down) => xyAt(affine, across * (width - 1), down * (height - 1))),
    );
    if (!points.flat().every(Number.isFinite)) throw new TerrainError({ code: "not-georeferenced", name });
    throw new TerrainError({ code: "crs", name, crs: stated.label, points, eitherOrder });
  }
  const swapped = eitherOrder && choices.swapped;
  const placed = place(swapped ? { ...lattice, affine: [...affine.slice(3), ...affine.slice(0, 3)] } : lattice, crs);
  if (!placed) throw new TerrainError({ code: "off-earth", name, crs: crsLabel(crs) });
  const notes: FileNote[] = [];
  if (!stated.crs) notes.push({ code: "chosen-crs", crs: crsLabel(crs) });
  if (crs.doubtM >= NOTABLE_DOUBT_M) notes.push({ code: "datum-doubt", doubtM: crs.doubtM });
  return { ...placed, notes };
}
