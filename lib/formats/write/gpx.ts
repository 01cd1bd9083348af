import type { Vertex } from "@/lib/plan/schema";
import { GPX_NAMESPACE, SETUP_PROPERTY, setupOf } from "../ownExport";
import { mapExport } from "./features";
import type { MapFeature } from "./features";
import type { Fields } from "./records";
import type { Writer } from "./writer";
import { decimal, leaf, XML_HEAD } from "./xmlText";

/** GPX takes no longitude of 180, so that moves west by a centimetre. */
const place = ([lon, lat]: Vertex): string => `lat="${decimal(lat)}" lon="${decimal(lon === 180 ? 179.9999999 : lon)}"`;

const extensions = (fields: Fields): string =>
  `<extensions>${Object.entries(fields)
    .map(([key, value]) => leaf(`dmo:${key}`, value))
    .join("")}</extensions>`;

function waypoint({ name, kind, fields, shape }: MapFeature): string[] {
  if (!("point" in shape)) return [];
  return [
    `<wpt ${place(shape.point)}>${leaf("name", name)}${leaf("type", fields.type ?? kind)}${extensions(fields)}</wpt>`,
  ];
}

function track({ name, fields, shape }: MapFeature): string[] {
  if (!("lines" in shape)) return [];
  const segments = shape.lines.map(
    (line) => `<trkseg>${line.map((vertex) => `<trkpt ${place(vertex)}/>`).join("")}</trkseg>`,
  );
  return [`<trk>${leaf("name", name)}${extensions(fields)}${segments.join("")}</trk>`];
}

/** GPX 1.1: terminals, call-in spots and marks as waypoints; lines, arrows and field checks as tracks. It has no polygons. */
export const writeGpx: Writer = (input) => {
  const { description, features } = mapExport(input, false);
  const setup = extensions({ [SETUP_PROPERTY]: JSON.stringify(setupOf(input.plan)) });
  return [
    XML_HEAD,
    `<gpx version="1.1" creator="DMO Planner" xmlns="http://www.topografix.com/GPX/1/1" xmlns:dmo="${GPX_NAMESPACE}">`,
    `<metadata>${leaf("name", input.plan.name)}${leaf("desc", description)}${setup}</metadata>`,
    ...features.flatMap(waypoint),
    ...features.flatMap(track),
    "</gpx>\n",
  ].join("\n");
};
