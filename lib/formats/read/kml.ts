import { MAX_VERTICES } from "@/lib/plan/limits";
import { FormatError } from "../failure";
import { SETUP_PROPERTY } from "../ownExport";
import type { FeatureReader, RawFeature } from "./features";
import { jsonIn, textAt, under } from "./xml";
import type { Element } from "./xml";

// Coordinates are handed on as text. Converters to GeoJSON drop or shorten a figure that they cannot read, silently.

export interface Overlay {
  element: Element;
  hidden: boolean;
}

/** What a KML file is read with. */
export interface KmlContext {
  reader: FeatureReader;
  /** Whether a network link's target is being read anyway, as a KMZ's layers are. */
  isAtHand(href: string): boolean;
  /** Gathers the GroundOverlays, for `addOverlays`. */
  overlays: Overlay[];
}

const vertexLimit = (): FormatError => new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });

/**
 * The tuples in text that has no space. Some programs join whole tuples with commas, which their decimal points show.
 * Other text with too many figures, as decimal commas give, stays text and so is refused.
 */
function splitRun(run: string): unknown[] {
  const figures = run.replace(/,$/, "").split(",", 3 * MAX_VERTICES + 4);
  if (figures.length <= 3) return [figures];
  if (figures.length > 3 * MAX_VERTICES + 3) throw vertexLimit();
  const tuples = Array.from({ length: figures.length / 3 }, (_, i) => figures.slice(3 * i, 3 * i + 3));
  // Pairs with no height would put a latitude in every other height's place.
  const couldBePairs = figures.length % 2 === 0 && Math.abs(Number(figures[2]) - Number(figures[0])) < 1;
  const joined = figures.length % 3 === 0 && tuples.every(([lon, lat]) => `${lon}${lat}`.includes("."));
  return joined && !couldBePairs ? tuples : [run];
}

/** `lon,lat[,height]` tuples. */
export function tuplesOf(element: Element): unknown[] {
  const text = (textAt(element, "coordinates") ?? "")
    .replace(/\s+/g, " ")
    .replace(/ ,/g, ",")
    .replace(/, /g, ",")
    .trim();
  const runs = text ? text.split(" ", MAX_VERTICES + 2) : [];
  if (runs.length > MAX_VERTICES + 1) throw vertexLimit();
  return runs.flatMap(splitRun);
}

function geometriesOf(parent: Element, reader: FeatureReader): unknown[] {
  return parent.children.flatMap((element) => {
    switch (element.tag) {
      case "point": {
        const tuples = tuplesOf(element);
        return { type: "Point", coordinates: tuples.length === 1 ? tuples[0] : tuples };
      }
      case "linestring":
      case "linearring":
        return { type: "LineString", coordinates: tuplesOf(element) };
      case "polygon": {
        const [outer, inner] = ["outerboundaryis", "innerboundaryis"].map((side) =>
          under(element, side, "linearring").map(tuplesOf),
        );
        return { type: "Polygon", coordinates: outer.length === 1 ? [...outer, ...inner] : [[]] };
      }
      case "track":
        return { type: "LineString", coordinates: under(element, "coord").map(({ text }) => text.trim().split(/\s+/)) };
      case "multigeometry":
      case "multitrack":
        return geometriesOf(element, reader);
      case "model":
        reader.into.count({ code: "models" });
        return [];
      default:
        return [];
    }
  });
}

export function dataOf(element: Element): Record<string, string | undefined> {
  return Object.fromEntries([
    ...under(element, "extendeddata", "data").map((data) => [data.attributes.name, textAt(data, "value")]),
    ...under(element, "extendeddata", "schemadata", "simpledata").map((data) => [data.attributes.name, data.text]),
  ]);
}

/** A point's altitude, where the file says that it is above the ground. */
function aboveGroundM(placemark: Element): number | undefined {
  const [point] = [...under(placemark, "point"), ...under(placemark, "multigeometry", "point")];
  if (!point || textAt(point, "altitudemode")?.trim() !== "relativeToGround") return undefined;
  return Number(textAt(point, "coordinates")?.split(",", 3)[2]) || undefined;
}

function featureOf(placemark: Element, reader: FeatureReader): RawFeature {
  const name = textAt(placemark, "name");
  const time = textAt(placemark, "timestamp", "when") ?? textAt(placemark, "timespan", "begin");
  const data = Object.entries(dataOf(placemark)).filter(([key]) => !name || key !== "name");
  return {
    properties: { name, time, ...Object.fromEntries(data) },
    geometry: { type: "GeometryCollection", geometries: geometriesOf(placemark, reader) },
    aboveGroundM: aboveGroundM(placemark),
  };
}

/** Styles and descriptions, and the circles and links that make up most of our own exports. */
export const isSpentInKml = (element: Element, reader: FeatureReader): boolean =>
  ["style", "stylemap", "description"].includes(element.tag) ||
  (element.tag === "placemark" && reader.leavesOut(dataOf(element)));

/** Adds every placemark below an element. What lies in a hidden folder is hidden too. */
export function addKml(element: Element, context: KmlContext, inHidden = false): void {
  const { reader, isAtHand } = context;
  const { tag } = element;
  const hidden = inHidden || /^(?:0|false)$/i.test(textAt(element, "visibility")?.trim() ?? "");
  if (tag === "placemark") reader.add({ ...featureOf(element, reader), hidden });
  else if (tag === "groundoverlay") context.overlays.push({ element, hidden });
  else if (tag.endsWith("overlay")) reader.into.count({ code: "overlays" });
  else if (tag === "networklink") {
    if (!isAtHand(textAt(element, "link", "href")?.trim() ?? "")) reader.into.count({ code: "network-links" });
  } else {
    if (tag === "document") reader.adopt(jsonIn(dataOf(element)[SETUP_PROPERTY]));
    for (const child of element.children) addKml(child, context, hidden);
  }
}
