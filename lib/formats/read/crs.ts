import { crsCode, crsLabel, inAreaOfUse, NOTABLE_DOUBT_M } from "@/lib/geo/crs/crs";
import type { Crs } from "@/lib/geo/crs/crs";
import { openCrs } from "@/lib/geo/crs/open";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import type { Vertex } from "@/lib/plan/schema";
import { FormatError } from "../failure";
import { Skip } from "../table/cells";
import type { ImportOptions } from "../types";
import type { Collector } from "./collector";

/** Turns a file's x and y into longitude and latitude. Figures that it has no system for come back as they are. */
export type Projection = (xy: Vertex) => Vertex;

/** Too large for degrees, even on a map that was scrolled twice round the world. */
export const isGridFigure = (figure: number): boolean => Math.abs(figure) > 1000;

async function open(name: string | undefined): Promise<Crs | undefined> {
  const crs = name === undefined ? undefined : await openCrs(name);
  if (crs || name === undefined) return crs?.code === 4326 ? undefined : crs;
  const code = crsCode(name);
  const value = code ? `EPSG:${code}` : (/"([^"]+)"/.exec(name)?.[1] ?? name);
  throw new FormatError({ code: "unknown-crs", value: value.slice(0, 100) });
}

function notesOn(crs: Crs): ImportNote[] {
  const value = crsLabel(crs);
  const doubtful = crs.doubtM >= NOTABLE_DOUBT_M;
  return [
    ...(crs.geographic && !crs.doubtM ? [] : [{ code: "reprojected", value } as const]),
    ...(doubtful ? [{ code: "datum-doubt", value, sizeM: crs.doubtM } as const] : []),
  ];
}

/**
 * The way to WGS 84 from the system that a file names, or else from the one that the user chose. An unknown system is
 * refused. Where the file names none, its grid figures are kept for the user to choose one by.
 */
export async function projectionFrom(
  named: string | undefined,
  { crs: chosen, swapLatLon }: ImportOptions,
  into: Collector,
): Promise<Projection> {
  const stated = await open(named);
  const crs = stated ?? (await open(chosen));
  let unsaid = crs ? notesOn(crs) : [];
  return (xy) => {
    const [x, y] = swapLatLon ? [xy[1], xy[0]] : xy;
    if (!stated && xy.every(isGridFigure)) into.sampleGrid(xy);
    if (!crs) return [x, y];
    // Programs that convert a file often leave its old system's name in it.
    if (!crs.geographic && Math.abs(x) <= 180 && Math.abs(y) <= 180) {
      into.note({ code: "degrees-kept", value: crsLabel(crs) });
      return [x, y];
    }
    const position = crs.toPosition(x, y);
    if (!position && crs.geographic) return [x, y];
    if (!position) throw new Skip({ code: "off-system", value: `${x}, ${y}`, system: crsLabel(crs) });
    for (const note of unsaid) into.note(note);
    unsaid = [];
    const matters = !crs.geographic || crs.doubtM > 0;
    if (matters && !inAreaOfUse(crs, position, true)) into.note({ code: "outside-system", value: crsLabel(crs) });
    return [position.lon, position.lat];
  };
}
