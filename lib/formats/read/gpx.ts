import type { JsonObject } from "../json";
import { GPX_NAMESPACE, SETUP_PROPERTY } from "../ownExport";
import { kindOf } from "../table/vocabulary";
import type { FeatureReader } from "./features";
import { childrenOf, jsonIn, tagOf, textAt, under } from "./xml";
import type { Element } from "./xml";

const vertexOf = (point: Element): unknown[] => [point.getAttribute("lon"), point.getAttribute("lat")];

const PLAIN_TRACK_POINT =
  /<trkpt\s+(lat|lon)="([-\d.]+)"\s+(?!\1)(?:lat|lon)="([-\d.]+)"\s*(?:\/>|>(?:\s*<(ele|time)>[^<]*<\/\4>){0,2}\s*<\/trkpt>)/g;

/** Ordinary track points as the text "lon,lat". As elements, the 500,000 that a file may hold take over a gigabyte. */
export function withPlainTrackPoints(text: string): string {
  return text.replace(PLAIN_TRACK_POINT, (whole, axis, first, second) => {
    // Line breaks stay, so that an error names the right line.
    return ` ${axis === "lon" ? `${first},${second}` : `${second},${first}`} ${whole.replace(/[^\n]+/g, "")}`;
  });
}

function segmentVertices(segment: Element): unknown[] {
  return Array.from(segment.childNodes).flatMap((node) => {
    if (node.nodeType === node.TEXT_NODE) return (node.nodeValue?.match(/\S+/g) ?? []).map((pair) => pair.split(","));
    return tagOf(node as Element) === "trkpt" ? [vertexOf(node as Element)] : [];
  });
}

function geometryOf(element: Element): unknown {
  if (tagOf(element) === "wpt") return { type: "Point", coordinates: vertexOf(element) };
  const runs =
    tagOf(element) === "rte" ? [under(element, "rtept").map(vertexOf)] : under(element, "trkseg").map(segmentVertices);
  // A unit that loses its fix leaves segments of one point between the real ones.
  const drawn = runs.filter((run) => run.length > 1);
  return { type: "MultiLineString", coordinates: drawn.length ? drawn : runs };
}

function propertiesOf(element: Element): JsonObject {
  const ours = childrenOf(under(element, "extensions")[0]).filter(({ namespaceURI }) => namespaceURI === GPX_NAMESPACE);
  // GPX's own type is any category, such as "user" or "Summit".
  const type = kindOf(textAt(element, "type") ?? "");
  return {
    name: textAt(element, "name"),
    type,
    ...Object.fromEntries(ours.map((each) => [tagOf(each), each.textContent])),
  };
}

/** Adds the waypoints, routes and tracks. */
export function addGpx(root: Element, reader: FeatureReader): void {
  reader.adopt(jsonIn(textAt(root, "metadata", "extensions", SETUP_PROPERTY)));
  for (const element of childrenOf(root)) {
    if (["wpt", "rte", "trk"].includes(tagOf(element)))
      reader.add({ properties: propertiesOf(element), geometry: geometryOf(element) });
  }
}
