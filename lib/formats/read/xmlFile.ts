import { FormatError } from "../failure";
import { FeatureReader } from "./features";
import { addGpx, withPlainTrackPoints } from "./gpx";
import { addKml } from "./kml";
import type { TextReader } from "./reader";
import { parseXml, tagOf } from "./xml";

/** KML or GPX, by the root element. */
export const read: TextReader = ({ text, notes }, options) => {
  if (/^\s*<(?:!doctype\s+)?html/i.test(text)) throw new FormatError({ code: "other-format", value: "HTML" });
  const root = parseXml(withPlainTrackPoints(text));
  const reader = new FeatureReader(notes, options);
  if (tagOf(root) === "gpx") addGpx(root, reader);
  else if (["kml", "document", "folder", "placemark"].includes(tagOf(root))) addKml(root, reader);
  else throw new FormatError({ code: "unknown-xml", value: root.tagName.slice(0, 60) });
  return reader.finish();
};
