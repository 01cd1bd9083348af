import type { JsonObject } from "../json";
import { GPX_NAMESPACE, SETUP_PROPERTY } from "../ownExport";
import { kindOf } from "../table/vocabulary";
import type { FeatureReader } from "./features";
import { childrenOf, jsonIn, tagOf, textAt, under } from "./xml";
import type { Element } from "./xml";

const vertexOf = (point: Element): unknown[] => [point.getAttribute("lon"), point.getAttribute("lat")];

function geometryOf(element: Element): unknown {
  if (tagOf(element) === "wpt") return { type: "Point", coordinates: vertexOf(element) };
  const runs =
    tagOf(element) === "rte" ? [under(element, "rtept")] : under(element, "trkseg").map((run) => under(run, "trkpt"));
  // A unit that loses its fix leaves segments of one point between the real ones.
  const drawn = runs.filter((run) => run.length > 1);
  return { type: "MultiLineString", coordinates: (drawn.length ? drawn : runs).map((run) => run.map(vertexOf)) };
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
