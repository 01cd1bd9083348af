import { MAX_VERTICES } from "@/lib/plan/limits";
import { FormatError } from "../failure";
import { SETUP_PROPERTY } from "../ownExport";
import type { FeatureReader } from "./features";
import { childrenOf, jsonIn, tagOf, textAt, under } from "./xml";
import type { Element } from "./xml";

// Coordinates are handed on as text. Converters to GeoJSON drop or shorten a figure that they cannot read, silently.

/** `lon,lat[,height]` tuples. One with more figures, as decimal commas give, stays text and so is refused. */
function tuplesOf(element: Element): unknown[] {
  const text = (textAt(element, "coordinates") ?? "").replace(/\s+/g, " ").replace(/ ?, ?/g, ",").trim();
  const tuples = text ? text.split(" ", MAX_VERTICES + 2) : [];
  if (tuples.length > MAX_VERTICES + 1) throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
  return tuples.map((tuple) => (tuple.split(",", 4).length > 3 ? tuple : tuple.split(",")));
}

function geometriesOf(parent: Element, reader: FeatureReader): unknown[] {
  return childrenOf(parent).flatMap((element) => {
    switch (tagOf(element)) {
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
      case "track": {
        const coordinates = childrenOf(element, "coord").map(({ textContent }) =>
          (textContent ?? "").trim().split(/\s+/),
        );
        return { type: "LineString", coordinates };
      }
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

function dataOf(element: Element): Record<string, string | undefined> {
  return Object.fromEntries([
    ...under(element, "extendeddata", "data").map((data) => [data.getAttribute("name"), textAt(data, "value")]),
    ...under(element, "extendeddata", "schemadata", "simpledata").map((data) => [
      data.getAttribute("name"),
      data.textContent,
    ]),
  ]);
}

/** Adds every placemark below an element. `isAtHand` says whether a network link's target is being read anyway. */
export function addKml(
  element: Element,
  reader: FeatureReader,
  isAtHand: (href: string) => boolean = () => false,
): void {
  const tag = tagOf(element);
  if (tag === "placemark") {
    const name = textAt(element, "name");
    const data = Object.entries(dataOf(element)).filter(([key]) => !name || key !== "name");
    const properties = { name, ...Object.fromEntries(data) };
    reader.add({ properties, geometry: { type: "GeometryCollection", geometries: geometriesOf(element, reader) } });
  } else if (tag.endsWith("overlay")) reader.into.count({ code: "overlays" });
  else if (tag === "networklink") {
    if (!isAtHand(textAt(element, "link", "href")?.trim() ?? "")) reader.into.count({ code: "network-links" });
  } else {
    if (tag === "document") reader.adopt(jsonIn(dataOf(element)[SETUP_PROPERTY]));
    for (const child of childrenOf(element)) addKml(child, reader, isAtHand);
  }
}
