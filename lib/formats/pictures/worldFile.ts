import { CORNER_PINS, cornersFrom } from "@/lib/geo/corners";
import type { Corners } from "@/lib/geo/corners";
import type { Vertex } from "@/lib/plan/schema";
import { DEFAULT_OPACITY } from "@/lib/plan/sitePlans";
import { FormatError } from "../failure";
import { Collector } from "../read/collector";
import { isGridFigure, projectionFrom } from "../read/crs";
import type { Projection } from "../read/crs";
import { decodeText } from "../read/text";
import type { ZipEntry } from "../read/zip";
import { Skip } from "../table/cells";
import type { Features, ImportOptions } from "../types";
import { readHeader } from "./header";
import { PICTURE_FILE, stemOf, WORLD_FILE } from "./names";
import { addPlaced, checkRoomFor } from "./placed";

/** A, D, B, E, C and F: x = A col + B row + C, and y = D col + E row + F, from the centre of the upper left pixel. */
type World = number[];

const FIGURE = /^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
/** Small figures that span more than this are likelier a drawing's own metres than degrees. */
const MOST_SPAN_DEG = 1;

/** Undefined unless the text is six figures that give a pixel an area. */
export function parseWorldFile(text: string): World | undefined {
  // Programs from DOS end a file with Ctrl-Z.
  const words = text.replace("\x1a", "").trim().split(/\s+/, 7);
  // Beside a decimal point, a comma may as well mark thousands.
  if (words.length !== 6 || !words.every((word) => FIGURE.test(word)) || /,.*\.|\..*,/s.test(words.join(" "))) return;
  const world = words.map((word) => Number(word.replace(",", ".")));
  const [a, d, b, e] = world;
  return world.every(Number.isFinite) && a * e !== b * d ? world : undefined;
}

/** A picture's outer corners, in the world file's own figures. */
export function worldCorners([a, d, b, e, c, f]: World, widthPx: number, heightPx: number): Vertex[] {
  return CORNER_PINS.map(([across, down]) => {
    const [column, row] = [across * widthPx - 0.5, down * heightPx - 0.5];
    return [a * column + b * row + c, d * column + e * row + f];
  });
}

function onTheGround(
  figures: Vertex[],
  project: Projection,
  prj: string,
  name: string,
  into: Collector,
): Corners | undefined {
  let vertices: Vertex[] = [];
  try {
    vertices = figures.map(project);
  } catch (error) {
    if (!(error instanceof Skip)) throw error;
  }
  const corners = cornersFrom(vertices);
  const asTheyWere = vertices.flat().sort().join() === figures.flat().sort().join();
  if (asTheyWere && figures.flat().every(isGridFigure)) return void into.note({ code: "projected" });
  const assumed = asTheyWere && !/^GEO[GD]/i.test(prj);
  const spanDeg = Math.hypot(figures[0][0] - figures[2][0], figures[0][1] - figures[2][1]);
  if (!corners || (assumed && spanDeg > MOST_SPAN_DEG)) return void into.list("world-file-off-map", name);
  if (assumed && !prj) into.note({ code: "assumed-wgs84" });
  return corners;
}

/** The file that goes with `entry`: the one of its name, or else the only one of its kind where `entry` is too. */
function companionOf(entry: ZipEntry, candidates: ZipEntry[], alone: boolean): ZipEntry | undefined {
  const stem = ({ name }: ZipEntry): string => stemOf(name).replace(PICTURE_FILE, "").toLowerCase();
  return (
    candidates.find((each) => stem(each) === stem(entry)) ??
    (alone && candidates.length === 1 ? candidates[0] : undefined)
  );
}

function textOf(entry: ZipEntry): string {
  const bytes = entry.read();
  try {
    return decodeText(bytes).text.trim();
  } catch (error) {
    if (error instanceof FormatError) return "";
    throw error;
  }
}

/** A world file that was opened by itself, whose six lines would otherwise be read as a table. */
export function withoutPicture(fileName: string, options: ImportOptions): Features {
  return new Collector([], options).finish({ code: "world-file-alone", names: [fileName] });
}

/** Adds each picture of an archive that has a world file. */
export async function addWorldFiles(entries: ZipEntry[], into: Collector): Promise<void> {
  const named = (pattern: RegExp): ZipEntry[] =>
    entries.filter(({ name }) => pattern.test(name) && !/(?:^|\/)\./.test(name));
  const worldFiles = named(WORLD_FILE);
  const alone = worldFiles.length === 1 && !named(/\.(?:shp|kml)$/i).length;
  checkRoomFor(worldFiles.length, into);
  for (const entry of worldFiles) {
    const fileName = entry.name.slice(entry.name.lastIndexOf("/") + 1);
    const world = parseWorldFile(textOf(entry));
    const picture = companionOf(entry, named(PICTURE_FILE), alone);
    if (!world || !picture) {
      into.list(world ? "world-file-alone" : "bad-world-file", fileName);
      continue;
    }
    const prjFile = companionOf(entry, named(/\.prj$/i), alone);
    const prj = prjFile ? textOf(prjFile) : "";
    const project = await projectionFrom(prj || undefined, into.options, into);
    const cornersOf = (bytes: Uint8Array): Corners | undefined => {
      const { widthPx, heightPx } = readHeader(bytes);
      return onTheGround(worldCorners(world, widthPx, heightPx), project, prj, fileName, into);
    };
    const name = stemOf(picture.name.slice(picture.name.lastIndexOf("/") + 1));
    await addPlaced(picture.read(), { name, opacity: DEFAULT_OPACITY }, cornersOf, into);
  }
}
