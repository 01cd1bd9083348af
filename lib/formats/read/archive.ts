import { parseJson } from "../json";
import { WORLD_FILE } from "../pictures/names";
import { FeatureReader } from "./features";
import type { Overlay } from "./kml";
import type { ArchiveReader } from "./reader";
import { addEvents } from "./tak";
import { decodeText } from "./text";
import type { Element } from "./xml";
import { addXml } from "./xmlFile";
import type { ZipEntry } from "./zip";

/** A data package holds a KMZ, and a package may be sent inside another. */
const MAX_NESTING = 2;
/** Folders, manifests, the parts of a shapefile, and the icons of a KMZ. */
const ACCESSORY =
  /\/$|^MANIFEST\/|(?:^|\/)\.|\.(?:shx|dbf|prj|cpg|qpj|qix|qmd|sb[nx]|shp\.xml|xsl|png|jpe?g|gif|dae)$/i;

/** Adds an archive's map files, and returns its TAK events. */
async function addEntries(entries: ZipEntry[], reader: FeatureReader, nesting: number): Promise<Element[]> {
  const { into } = reader;
  const textOf = (entry: ZipEntry): string => {
    const { text, notes } = decodeText(entry.read(), into.options.encoding);
    for (const note of notes) into.note(note);
    return text;
  };
  const isAtHand = (href: string): boolean => entries.some(({ name }) => name === href);
  const events: Element[][] = [];
  for (const entry of entries.filter(({ name }) => !ACCESSORY.test(name) && !WORLD_FILE.test(name))) {
    const { name } = entry;
    const overlays: Overlay[] = [];
    await reader.useSystem(undefined);
    if (/\.(?:kml|gpx|cot)$/i.test(name)) events.push(addXml(textOf(entry), { reader, overlays, isAtHand }));
    else if (/\.shp$/i.test(name)) await (await import("./shapefile")).addShapefile(entry, entries, reader);
    else if (/\.geojson$/i.test(name)) await (await import("./geojson")).addJson(parseJson(textOf(entry)), reader);
    else if (/\.(?:kmz|zip)$/i.test(name) && nesting < MAX_NESTING)
      events.push(await addEntries(entry.open(), reader, nesting + 1));
    else into.list("other-files", name.slice(name.lastIndexOf("/") + 1));
    if (overlays.length) await (await import("../pictures/groundOverlay")).addOverlays(overlays, name, entries, into);
  }
  if (entries.some(({ name }) => WORLD_FILE.test(name)))
    await (await import("../pictures/worldFile")).addWorldFiles(entries, into);
  return events.flat();
}

/** A KMZ, a TAK data package, or zipped shapefiles or world files: every map file in it, as each may be a layer. */
export const read: ArchiveReader = async (entries, options) => {
  const reader = await FeatureReader.open([], options);
  const events = await addEntries(entries, reader, 0);
  await reader.useSystem(undefined);
  addEvents(events, reader);
  return reader.finish();
};
