import { cornersFrom, cornersOfBox } from "@/lib/geo/corners";
import type { Corners } from "@/lib/geo/corners";
import { compact } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { SitePlan, Vertex } from "@/lib/plan/schema";
import type { Collector } from "../read/collector";
import { dataOf, tuplesOf } from "../read/kml";
import type { Overlay } from "../read/kml";
import { textAt, under } from "../read/xml";
import type { Element } from "../read/xml";
import type { ZipEntry } from "../read/zip";
import { stemOf } from "./names";
import { addPlaced, checkRoomFor } from "./placed";

const numberOf = (text: unknown): number => (typeof text === "string" && text.trim() ? Number(text) : NaN);
const lastPart = (path: string): string => path.slice(path.search(/[^/\\]*$/));

/** By gx:LatLonQuad where there is one, as it says more than a LatLonBox beside it. */
function cornersOf(overlay: Element): Corners | undefined {
  const [quad] = under(overlay, "latlonquad");
  if (quad) {
    const vertexOf = (tuple: unknown): Vertex =>
      Array.isArray(tuple) ? [numberOf(tuple[0]), numberOf(tuple[1])] : [NaN, NaN];
    return cornersFrom(tuplesOf(quad).map(vertexOf));
  }
  const [north, south, east, west] = ["north", "south", "east", "west"].map((side) =>
    numberOf(textAt(overlay, "latlonbox", side)),
  );
  const rotation = textAt(overlay, "latlonbox", "rotation") ?? textAt(overlay, "rotation");
  return cornersOfBox({ north, south, east, west }, Number(rotation ?? 0));
}

/** The alpha of `aabbggrr`. */
function opacityOf(overlay: Element): number {
  const alpha = /^#?([0-9a-f]{2})[0-9a-f]{6}$/i.exec(textAt(overlay, "color")?.trim() ?? "")?.[1] ?? "ff";
  return Math.round((100 * parseInt(alpha, 16)) / 255) / 100;
}

/** The floors that one of our own exports says an overlay shows. Any other belongs to the site. */
function placeOf({ element, hidden }: Overlay, into: Collector): Pick<SitePlan, "floors" | "hidden"> {
  const data = dataOf(element);
  const inside = data.inside === undefined ? undefined : into.buildings.described(data.inside);
  const [from, to] = [data.floor_from, data.floor_to].map(numberOf);
  const known =
    [from, to].every(Number.isInteger) && -LIMITS.basements.max <= from && from <= to && to < LIMITS.floors.max;
  const floors = inside !== undefined && known ? { inside, from, to } : undefined;
  return compact({ floors, hidden: (floors ? data.hidden === "yes" : hidden) || undefined });
}

/** By its path from the KML file, or else by its bare name: files that were picked together have no folders. */
function fileAt(href: string, from: string, entries: ZipEntry[]): ZipEntry | undefined {
  const urlOf = (path: string): string => path.split("/").map(encodeURIComponent).join("/");
  const slashed = href.replaceAll("\\", "/");
  const base = `file:///${urlOf(from)}`;
  const resolve = (path: string): string => new URL(`./${path.replace(/^\/+/, "")}`, base).pathname.toLowerCase();
  const paths = [resolve(slashed), resolve(urlOf(slashed))];
  const pathOf = ({ name }: ZipEntry): string => `/${urlOf(name).toLowerCase()}`;
  const namesakes = entries.filter((entry) => paths.map(lastPart).includes(lastPart(pathOf(entry))));
  return (
    namesakes.find((entry) => paths.includes(pathOf(entry))) ?? (namesakes.length === 1 ? namesakes[0] : undefined)
  );
}

/** Adds the GroundOverlays of the KML file `from`, whose pictures are among `entries`. Nothing is ever fetched. */
export async function addOverlays(
  overlays: Overlay[],
  from: string,
  entries: ZipEntry[],
  into: Collector,
): Promise<void> {
  const orderOf = ({ element }: Overlay): number => Number(textAt(element, "draworder")) || 0;
  const usable = overlays
    .toSorted((first, second) => orderOf(first) - orderOf(second))
    .flatMap((overlay) => {
      const { element } = overlay;
      const href = textAt(element, "icon", "href")?.trim() ?? "";
      const name = textAt(element, "name") ?? stemOf(lastPart(href));
      const online = /^(?:https?:|ftp:)?\/\//i.test(href);
      const [file, corners] = [online ? undefined : fileAt(href, from, entries), cornersOf(element)];
      if (file && corners)
        return { file, corners, fields: { name, opacity: opacityOf(element), ...placeOf(overlay, into) } };
      into.list(online ? "overlay-online" : corners ? "overlay-alone" : "overlay-off-map", name);
      return [];
    });
  checkRoomFor(usable.length, into);
  for (const { file, corners, fields } of usable) await addPlaced(file.read(), fields, () => corners, into);
}
