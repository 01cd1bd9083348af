import { FeatureReader } from "./features";
import { addKml } from "./kml";
import type { ArchiveReader } from "./reader";
import { decodeText } from "./text";
import { parseXml } from "./xml";

/** Every KML file in the archive, as GIS programs write one for each layer. */
export const read: ArchiveReader = (entries, options) => {
  const files = entries.filter(({ name }) => /\.kml$/i.test(name));
  const reader = new FeatureReader([], options);
  for (const file of files) {
    const { text, notes } = decodeText(file.read(), options.encoding);
    for (const note of notes) reader.into.note(note);
    addKml(parseXml(text), reader, (href) => files.some(({ name }) => name === href));
  }
  return reader.finish();
};
