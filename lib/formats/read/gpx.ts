import type { JsonObject } from "../json";
import { GPX_NAMESPACE, SETUP_PROPERTY } from "../ownExport";
import { kindOf } from "../table/vocabulary";
import type { FeatureReader } from "./features";
import { jsonIn, textAt, under } from "./xml";
import type { Element, IsSpent } from "./xml";

const vertexOf = ({ attributes }: Element): unknown[] => [attributes.lon, attributes.lat];

/** Of a track's point only the position counts. */
export const isSpentInGpx: IsSpent = (_, { tag }) => tag === "trkpt" || tag === "rtept";

function geometryOf(element: Element): unknown {
  if (element.tag === "wpt") return { type: "Point", coordinates: vertexOf(element) };
  const runs =
    element.tag === "rte" ? [under(element, "rtept")] : under(element, "trkseg").map((run) => under(run, "trkpt"));
  // A unit that loses its fix leaves segments of one point between the real ones.
  const drawn = runs.filter((run) => run.length > 1);
  return { type: "MultiLineString", coordinates: (drawn.length ? drawn : runs).map((run) => run.map(vertexOf)) };
}

function propertiesOf(element: Element): JsonObject {
  const extensions = under(element, "extensions")[0]?.children ?? [];
  const ours = extensions.filter(({ namespace }) => namespace === GPX_NAMESPACE);
  // GPX's own type is any category, such as "user" or "Summit".
  const type = kindOf(textAt(element, "type") ?? "");
  return {
    name: textAt(element, "name"),
    time: textAt(element, "time"),
    type,
    ...Object.fromEntries(ours.map(({ tag, text }) => [tag, text])),
  };
}

/** Adds the waypoints, routes and tracks. */
export function addGpx(root: Element, reader: FeatureReader): void {
  reader.adopt(jsonIn(textAt(root, "metadata", "extensions", SETUP_PROPERTY)));
  for (const element of root.children) {
    if (["wpt", "rte", "trk"].includes(element.tag))
      reader.add({ properties: propertiesOf(element), geometry: geometryOf(element) });
  }
}
