import { strToU8, zipSync } from "fflate";
import type { Zippable } from "fflate";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import type { Plan, SitePlan, Vertex } from "@/lib/plan/schema";
import { shownSitePlans } from "@/lib/plan/sitePlans";
import { BYTES_PER_MB, MAX_FILE_MB } from "../limits";
import { SETUP_PROPERTY, setupOf } from "../ownExport";
import { pictureType } from "../pictures/header";
import { buildingLabels } from "../table/cellText";
import { mapExport } from "./features";
import type { MapFeature, Shape, Style } from "./features";
import type { Fields } from "./records";
import type { ExportInput } from "./writer";
import { decimal, escapeXml, leaf, XML_HEAD } from "./xmlText";

/** KML writes a colour as opacity, blue, green, red. */
function colourOf(hex: string, opacity: number): string {
  const alpha = Math.round(opacity * 255)
    .toString(16)
    .padStart(2, "0");
  return leaf("color", alpha + hex.slice(5, 7) + hex.slice(3, 5) + hex.slice(1, 3));
}

const styleId = ({ colour, widthPx, fillOpacity }: Style): string =>
  `style-${colour.slice(1)}-${widthPx}-${fillOpacity}`;

/** With no icon's address, so that opening the file asks no server for one. */
function styleElement(style: Style): string {
  const line = `<LineStyle>${colourOf(style.colour, 1)}${leaf("width", style.widthPx)}</LineStyle>`;
  const fill = `<PolyStyle>${colourOf(style.colour, style.fillOpacity)}</PolyStyle>`;
  return `<Style id="${styleId(style)}"><IconStyle>${colourOf(style.colour, 1)}</IconStyle>${line}${fill}</Style>`;
}

const coordinates = (path: Vertex[]): string =>
  `<coordinates>${path.map((vertex) => vertex.map(decimal).join()).join(" ")}</coordinates>`;

function boundary(ring: Vertex[], index: number): string {
  const tag = index ? "innerBoundaryIs" : "outerBoundaryIs";
  return `<${tag}><LinearRing>${coordinates(ring)}</LinearRing></${tag}>`;
}

function geometryOf(shape: Shape): string {
  if ("point" in shape) return `<Point>${coordinates([shape.point])}</Point>`;
  const parts =
    "lines" in shape
      ? shape.lines.map((line) => `<LineString><tessellate>1</tessellate>${coordinates(line)}</LineString>`)
      : shape.polygons.map((rings) => `<Polygon>${rings.map(boundary).join("")}</Polygon>`);
  return parts.length === 1 ? parts[0] : `<MultiGeometry>${parts.join("")}</MultiGeometry>`;
}

function extendedData(fields: Fields): string {
  const data = Object.entries(fields).map(([key, value]) => `<Data name="${key}">${leaf("value", value)}</Data>`);
  return `<ExtendedData>${data.join("")}</ExtendedData>`;
}

const placemark = ({ name, style, fields, shape }: MapFeature): string =>
  `<Placemark>${leaf("name", name)}${leaf("styleUrl", `#${styleId(style)}`)}${extendedData(fields)}${geometryOf(shape)}</Placemark>`;

/** A floor plan is switched on only with its floor, so `hidden` says whether the user hid it. */
function floorsData({ buildings }: Plan, { floors, hidden }: SitePlan): string {
  const inside = floors && buildingLabels(buildings).get(floors.inside);
  if (!floors || inside === undefined) return "";
  return extendedData({ inside, floor_from: floors.from, floor_to: floors.to, hidden: hidden ? "yes" : "no" });
}

function groundOverlay(plan: Plan, sitePlan: SitePlan, path: string, order: number): string {
  const { name, opacity, corners } = sitePlan;
  const look = [
    leaf("name", name),
    leaf("visibility", Number(shownSitePlans(plan).includes(sitePlan))),
    floorsData(plan, sitePlan),
    colourOf("#ffffff", opacity),
    leaf("drawOrder", order),
  ];
  const quad = `<gx:LatLonQuad xmlns:gx="http://www.google.com/kml/ext/2.2">${coordinates(corners)}</gx:LatLonQuad>`;
  return `<GroundOverlay>${look.join("")}<Icon>${leaf("href", path)}</Icon>${quad}</GroundOverlay>`;
}

export function writeKml(input: ExportInput, overlays: string[] = []): string {
  const { plan, wording } = input;
  const { description, features } = mapExport(input, true);
  const styles = new Map(features.map(({ style }) => [styleId(style), style]));
  const folders = [...new Set(features.map(({ kind }) => kind))].flatMap((kind) => [
    `<Folder>${leaf("name", wording.t.formats.exported.folder[kind])}`,
    ...features.filter((feature) => feature.kind === kind).map(placemark),
    "</Folder>",
  ]);
  return [
    XML_HEAD,
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
    leaf("name", plan.name),
    // Viewers show a description as HTML, so it is escaped twice.
    leaf("description", escapeXml(description).replaceAll("\n", "<br>")),
    ...[...styles.values()].map(styleElement),
    extendedData({ [SETUP_PROPERTY]: JSON.stringify(setupOf(plan)) }),
    ...overlays,
    ...folders,
    "</Document></kml>\n",
  ].join("\n");
}

/** With the site plans. Every floor's is there, but only those that a briefing shows are switched on. */
export async function writeKmz(input: ExportInput): Promise<Uint8Array> {
  const { plan, wording, pictures, onNote } = input;
  const files: Zippable = {};
  const overlays: string[] = [];
  for (const sitePlan of (plan.sitePlans ?? []).toSorted((a, b) => Number(!b.floors) - Number(!a.floors))) {
    const picture = pictures?.get(sitePlan.picture);
    if (!picture) continue;
    const bytes = new Uint8Array(await picture.arrayBuffer());
    const path = `files/${sitePlan.picture}.${pictureType(bytes) === "image/png" ? "png" : "jpg"}`;
    files[path] = [bytes, { level: 0 }];
    overlays.push(groundOverlay(plan, sitePlan, path, overlays.length));
  }
  const kmz = zipSync({ "doc.kml": strToU8(writeKml(input, overlays)), ...files });
  if (overlays.length && kmz.length > MAX_FILE_MB * BYTES_PER_MB)
    onNote?.(sitePlansText(wording).kmzTooLarge(MAX_FILE_MB));
  return kmz;
}
