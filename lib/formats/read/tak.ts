import type { FeatureReader, RawFeature } from "./features";
import { under } from "./xml";
import type { Element } from "./xml";

// Cursor on Target events, as ATAK writes them. Only names and positions are taken: the rest of an event's detail may
// hold a camera's password, and its `hae` is above the ellipsoid.

/** Friendly, on the ground, and neither a building nor a sensor. */
const CREW = /^a-f-G(?:$|-U|-E-V)/;
const VEHICLE = /^a-f-G-E-V/;
/** Anything else that stands at a point: other sides, aircraft, spot markers and waypoints. */
const MARKER = /^(?:a-|b-m-p|u-d-p)/;
const CIRCLE = /^u-(?:d|r-b)-c-/;
const DRAWN = /^(?:u-d-[fr]|b-m-r)/;

/** Of events with one uid, the latest. */
function latestOf(events: Element[]): Element[] {
  const timeOf = ({ attributes }: Element): number => Date.parse(attributes.time ?? "") || 0;
  const latest = new Map<unknown, Element>();
  for (const event of events) {
    const key = event.attributes.uid || event;
    if (timeOf(event) >= timeOf(latest.get(key) ?? event)) latest.set(key, event);
  }
  return [...latest.values()];
}

function drawnGeometry(event: Element, type: string): unknown {
  // A link with no point is a relation. A point is "lat,lon[,height]".
  const path = under(event, "detail", "link").flatMap(({ attributes: { point } }) => {
    const figures = point?.split(",");
    return figures ? [figures.length > 3 ? point : [figures[1], figures[0]]] : [];
  });
  const closed = type.startsWith("u-d-f") && path.length > 3 && String(path[0]) === String(path.at(-1));
  return closed || type.startsWith("u-d-r")
    ? { type: "Polygon", coordinates: [path] }
    : { type: "LineString", coordinates: path };
}

/** Undefined for an event that has nothing to map. */
function featureOf(event: Element, name: string): RawFeature | undefined {
  const { type = "" } = event.attributes;
  const { lat, lon } = under(event, "point")[0]?.attributes ?? {};
  const point = { type: "Point", coordinates: [lon, lat] };
  if (DRAWN.test(type)) return { properties: { name }, geometry: drawnGeometry(event, type) };
  if (CIRCLE.test(type)) {
    // With range rings, the outermost. An ellipse is no circle.
    const rings = under(event, "detail", "shape", "ellipse").map(({ attributes }) => attributes);
    const radius = rings.reduce((most, { major }) => Math.max(most, Number(major)), 0);
    const round = rings.every(({ major, minor = major }) => Math.abs(Number(minor) / Number(major) - 1) < 0.02);
    return { properties: { name, radius }, geometry: radius > 0 && round ? point : { type: "ellipse" } };
  }
  if (!MARKER.test(type)) return undefined;
  const properties = { name, type: VEHICLE.test(type) ? "vehicle" : "", off: !CREW.test(type) };
  return { properties, geometry: point };
}

/** Crews become terminals. Other markers do too, but switched off, since they would relay. */
export function addEvents(events: Element[], reader: FeatureReader): void {
  const { into } = reader;
  for (const event of latestOf(events)) {
    const name = under(event, "detail", "contact")[0]?.attributes.callsign ?? event.attributes.uid ?? "";
    const feature = featureOf(event, name);
    const before = into.terminals.length;
    if (feature) reader.add(feature);
    else into.count({ code: "other-events" });
    const added = into.terminals.at(before);
    if (added?.off) into.list("tak-markers", name);
    else if (added && feature?.properties.type) into.list("tak-vehicles", name);
  }
}
