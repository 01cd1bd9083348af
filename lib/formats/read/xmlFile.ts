import { MAX_VERTICES } from "@/lib/plan/limits";
import { FormatError } from "../failure";
import { FeatureReader } from "./features";
import { addGpx, isSpentInGpx } from "./gpx";
import { addKml, isSpentInKml } from "./kml";
import type { KmlContext, Overlay } from "./kml";
import type { TextReader } from "./reader";
import { addEvents } from "./tak";
import { parseXml, under } from "./xml";
import type { Element } from "./xml";

/** Elements that stand for one vertex each, and are held to the limit as they are read. */
const VERTEX_TAGS = ["trkpt", "rtept", "coord"];

/** A log of TAK events has no root of its own, and may repeat the declaration before each. */
function withRoot(text: string): string {
  if (!/^\s*(?:<\?xml[^>]*>\s*)?<event\s/.test(text)) return text;
  return `<events>${text.replace(/<\?xml[^<>]*>/g, "")}</events>`;
}

/** Adds KML or GPX, by the root element. TAK events are returned, as a later file may hold a later one. */
export function addXml(text: string, context: KmlContext): Element[] {
  const { reader } = context;
  if (/^\s*<(?:!doctype\s+)?html/i.test(text)) throw new FormatError({ code: "other-format", value: "HTML" });
  let vertices = 0;
  const root = parseXml(withRoot(text), (element, parent) => {
    if (VERTEX_TAGS.includes(element.tag) && ++vertices > MAX_VERTICES)
      throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
    return isSpentInGpx(element, parent) || isSpentInKml(element, reader);
  });
  if (root.tag === "event") return [root];
  if (root.tag === "events") return under(root, "event");
  if (root.tag === "gpx") addGpx(root, reader);
  else if (["kml", "document", "folder", "placemark", "groundoverlay"].includes(root.tag)) addKml(root, context);
  else throw new FormatError({ code: "unknown-xml", value: root.tag.slice(0, 60) });
  return [];
}

export const read: TextReader = async ({ text, notes }, options) => {
  const reader = await FeatureReader.open(notes, options);
  const overlays: Overlay[] = [];
  addEvents(addXml(text, { reader, overlays, isAtHand: () => false }), reader);
  if (overlays.length) await (await import("../pictures/groundOverlay")).addOverlays(overlays, "", [], reader.into);
  return reader.finish();
};
