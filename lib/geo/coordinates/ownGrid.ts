import { crsLabel, inAreaOfUse } from "../crs/crs";
import type { Crs, Xy } from "../crs/crs";
import { openCrs } from "../crs/open";
import type { GridFormat } from "./format";
import { LETTERED_GRIDS, writeLettered } from "./letteredGrids";
import { found, PROJECTED_FROM, refused } from "./parsed";
import type { Parsed } from "./parsed";

const FIGURE = String.raw`([EN])?[:= ]*(-?\d{1,9}(?:[.,]\d+)?)(?: ?(?:M|FT))?`;
const PAIRS = [
  new RegExp(String.raw`^${FIGURE}()(?: ?[,;/] ?| )${FIGURE}()$`),
  new RegExp(String.raw`^${FIGURE} ?([EN])(?: ?[,;/] ?| )${FIGURE} ?([EN])$`),
];

/** Smaller figures could be taken for degrees. */
const plainlyGrid = (xy: Xy): boolean => xy.some((figure) => Math.abs(figure) > PROJECTED_FROM);

/** Two large figures as easting and northing: in that order, unless E and N say otherwise. Undefined for other text. */
export function readFigures(upper: string): Xy | undefined {
  const plain = upper.replaceAll("−", "-");
  const match = PAIRS[0].exec(plain) ?? PAIRS[1].exec(plain);
  if (!match) return undefined;
  const [firstAxis, secondAxis] = [match[1] || match[3], match[4] || match[6]];
  const [first, second] = [match[2], match[5]].map((text) => Number(text.replace(",", ".")));
  if (!plainlyGrid([first, second]) || (firstAxis && firstAxis === secondAxis)) return undefined;
  return firstAxis === "N" || secondAxis === "E" ? [second, first] : [first, second];
}

/** Figures in the user's own grid. Where only the other order lands in its area, that is taken, with a note. */
export function readOwnGrid(upper: string, crs: Crs): Parsed | undefined {
  const figures = readFigures(upper);
  if (!figures) return undefined;
  const [x, y] = figures;
  const [position, swapped] = [crs.toPosition(x, y), crs.toPosition(y, x)].map(
    (each) => each && inAreaOfUse(crs, each, true) && each,
  );
  if (position) return found(position);
  return swapped ? found(swapped, { code: "northing-first" }) : refused("off-grid", upper);
}

/** The display format for "british", "irish" or a projected system's code. Undefined for any other. */
export async function openGridFormat(id: string): Promise<GridFormat | undefined> {
  if (id === "british" || id === "irish") {
    const { crs } = LETTERED_GRIDS[id];
    return { id, label: crsLabel(crs), crs, write: (position) => writeLettered(position, id) };
  }
  const crs = await openCrs(id);
  if (!crs || crs.geographic) return undefined;
  const write: GridFormat["write"] = (position) => {
    const xy = inAreaOfUse(crs, position, true) ? crs.fromPosition(position) : undefined;
    return xy && plainlyGrid(xy) ? xy.map(Math.round).join(" ") : undefined;
  };
  return { id, label: crsLabel(crs), crs, write };
}
