import { areaParts } from "@/lib/geo/areaShape";
import { toVertex } from "@/lib/geo/geometry";
import { nameOf } from "@/lib/i18n/names";
import { circleRange } from "@/lib/link/circles";
import { LINK_TERRAIN_UNKNOWN, statusOfFlags } from "@/lib/link/flags";
import type { LinkStatus } from "@/lib/link/flags";
import { LinkModel } from "@/lib/link/model";
import { analyse } from "@/lib/network/analyse";
import type { Analysis, LinkSet } from "@/lib/network/analysisTypes";
import type { Area, Plan, Position, Terminal, Vertex } from "@/lib/plan/schema";
import { MAX_LINKS_DRAWN } from "../limits";
import { KIND_PROPERTY } from "../ownExport";
import type { FeatureKind } from "../ownExport";
import { buildingLabels, joinTalkgroups, talkgroupLabels } from "../table/cellText";
import { cutLine, cutPolygon } from "./antimeridian";
import { assumptionsLine, groundInUse, partnerLine } from "./assumptions";
import { exportedCallIns } from "./callIns";
import { exportedOrders } from "./orders";
import type { ExportedOrder } from "./orders";
import { checkFields, linksWithinLimit, linkFields, terminalFields, toMetre, yesOrEmpty } from "./records";
import type { Fields } from "./records";
import type { ExportInput } from "./writer";

export type Shape = { point: Vertex } | { lines: Vertex[][] } | { polygons: Vertex[][][] };

export interface Style {
  colour: string;
  widthPx: number;
  fillOpacity: number;
}

/** One thing on the map, ready for any geographic format. */
export interface MapFeature {
  kind: FeatureKind;
  name: string;
  fields: Fields;
  shape: Shape;
  style: Style;
}

export interface MapExport {
  /** The orders, the assumptions, and what was left out. */
  description: string;
  features: MapFeature[];
}

/** These formats have no dashes, so width doubles the colour. */
const LINK_STYLES: Record<LinkStatus | "likely", Style> = {
  reliable: { colour: "#0b7a5c", widthPx: 4, fillOpacity: 0 },
  likely: { colour: "#1d5fd1", widthPx: 3, fillOpacity: 0 },
  marginal: { colour: "#b86e00", widthPx: 2.5, fillOpacity: 0 },
  "one-way": { colour: "#9b2fae", widthPx: 1.5, fillOpacity: 0 },
  "out-of-range": { colour: "#4d4d4d", widthPx: 1, fillOpacity: 0 },
};
const PLAIN: Style = { colour: "#4d4d4d", widthPx: 2, fillOpacity: 0.1 };
/** Above this many terminals, circles get every third vertex only, so that the file can be imported again. */
const FINE_CIRCLES_UP_TO = 500;

const feature = (kind: FeatureKind, name: string, shape: Shape, fields: Fields = {}, style = PLAIN): MapFeature => ({
  kind,
  name,
  shape,
  style,
  fields: Object.fromEntries(
    Object.entries<Fields[string]>({ [KIND_PROPERTY]: kind, ...fields }).filter(([, value]) => (value ?? "") !== ""),
  ),
});

const between = (from: Position, to: Position): Shape => ({ lines: cutLine([toVertex(from), toVertex(to)]) });

const colourOf = (plan: Plan, { talkgroupIds }: Terminal): string =>
  plan.talkgroups.find(({ id }) => id === talkgroupIds[0])?.colour ?? PLAIN.colour;

function terminalFeatures(plan: Plan, { links, routes }: Analysis): MapFeature[] {
  const unknown = new Uint8Array(plan.terminals.length);
  for (let i = 0; i < links.count; i++)
    if (links.flags[i] & LINK_TERRAIN_UNKNOWN) unknown[links.a[i]] = unknown[links.b[i]] = 1;
  return terminalFields(plan, "map").map((fields, i) => {
    const terminal = plan.terminals[i];
    const route = routes.get(terminal.id);
    const derived = { route: route?.kind, terrain_unknown: yesOrEmpty(route?.terrainUnknown || unknown[i] === 1) };
    return feature(
      "terminal",
      terminal.name,
      { point: toVertex(terminal) },
      { ...fields, ...derived },
      { ...PLAIN, colour: colourOf(plan, terminal) },
    );
  });
}

function circleShape(centre: Position, radiusKm: number, step = 1): Shape {
  const [[ring]] = areaParts({ id: "", name: "", shape: "circle", centre, radiusKm });
  const aroundPole = ring.some(([, lat]) => Math.abs(lat) === 90);
  const drawn = ring.filter((_, i) => i % step === 0 || aroundPole);
  return {
    polygons: cutPolygon([drawn.map(([lon, lat]): Vertex => [Number(lon.toFixed(7)), Number(lat.toFixed(7))])]),
  };
}

function orderFeature(
  plan: Plan,
  { sentence, centre, radiusM, talkgroupIds, terrainUnknown }: ExportedOrder,
): MapFeature {
  const labels = talkgroupLabels(plan.talkgroups);
  const talkgroup = joinTalkgroups(talkgroupIds.map((id) => labels.get(id) ?? ""));
  const fields = { range: "order", radius_km: radiusM / 1000, talkgroup, terrain_unknown: yesOrEmpty(terrainUnknown) };
  return feature("circle", sentence, circleShape(centre, radiusM / 1000), fields, {
    ...PLAIN,
    widthPx: 4,
    fillOpacity: 0,
  });
}

function circleFeatures({ plan, wording: { t } }: ExportInput, terminal: Terminal): MapFeature[] {
  const range = circleRange(plan, terminal);
  const step = plan.terminals.length > FINE_CIRCLES_UP_TO ? 3 : 1;
  return (["min", "max"] as const).map((edge) => {
    const radiusKm = range[`${edge}Km`];
    const style = {
      colour: colourOf(plan, terminal),
      widthPx: edge === "min" ? 2 : 1,
      fillOpacity: edge === "min" ? 0.08 : 0,
    };
    const name = `${nameOf(t, terminal)}: ${t.formats.exported.circle[edge]}`;
    return feature(
      "circle",
      name,
      circleShape(terminal, radiusKm, step),
      { range: edge, radius_km: toMetre(radiusKm) },
      style,
    );
  });
}

/** The indices of the links to draw: those of terminals with a role come first, so they survive the cap. */
function drawnLinks({ terminals }: Plan, { count, a, b }: LinkSet): number[] {
  const drawn: number[] = [];
  for (const wanted of [true, false]) {
    for (let i = 0; i < count && drawn.length < MAX_LINKS_DRAWN; i++) {
      if (Boolean(terminals[a[i]].role ?? terminals[b[i]].role) === wanted) drawn.push(i);
    }
  }
  return drawn;
}

function linkFeatures(input: ExportInput, links: LinkSet): MapFeature[] {
  const { plan, wording } = input;
  const { t } = wording;
  const labels = talkgroupLabels(plan.talkgroups);
  return drawnLinks(plan, links).map((i) => {
    const [a, b] = [plan.terminals[links.a[i]], plan.terminals[links.b[i]]];
    const status = statusOfFlags(links.flags[i]);
    const unknown = links.flags[i] & LINK_TERRAIN_UNKNOWN ? `, ${t.terms.terrainUnknown}` : "";
    const fields = linkFields(input, a, b, labels);
    const likely = status === "reliable" && fields.unproven;
    const name = `${nameOf(t, a)} – ${nameOf(t, b)}: ${likely ? t.floors.likely : t.terms.status[status]}${unknown}`;
    return feature("link", name, between(a, b), fields, LINK_STYLES[likely ? "likely" : status]);
  });
}

function areaFeature(area: Area): MapFeature {
  const fields =
    area.shape === "circle"
      ? { centre_lat: area.centre.lat, centre_lon: area.centre.lon, radius_km: area.radiusKm }
      : {};
  return feature(
    "area",
    area.name,
    { polygons: areaParts(area).flatMap(cutPolygon) },
    { ...fields, keep_out: yesOrEmpty(area.keepOut) },
  );
}

/** Those with an outline. `inside` is what the terminals call each. */
function buildingFeatures({ buildings = [] }: Plan): MapFeature[] {
  const labels = buildingLabels(buildings);
  return buildings.flatMap(({ id, name, kind, floors, basements, outline, entrances, credit }) => {
    if (!outline) return [];
    const polygons = areaParts({ id, name, shape: "polygon", parts: outline }).flatMap(cutPolygon);
    const doors = entrances?.map(({ lat, lon }) => `${lat} ${lon}`).join("|");
    const fields = { inside: labels.get(id), building: kind, floors, basements, entrances: doors, credit };
    return feature("building", name, { polygons }, fields, { ...PLAIN, widthPx: 3, fillOpacity: 0.2 });
  });
}

/** A plan as features. `drawRanges` adds its links and circles. */
export function mapExport(input: ExportInput, drawRanges: boolean): MapExport {
  const { plan, model, wording } = input;
  if (groundInUse(model) === "used") linksWithinLimit({ ...input, model: new LinkModel(plan) });
  const analysis = analyse(plan, model);
  const orders = exportedOrders(input);
  const lines = [
    ...orders.map(({ sentence }) => sentence),
    assumptionsLine(input),
    ...(drawRanges ? [partnerLine(input)] : []),
  ];
  if (drawRanges && analysis.links.count > MAX_LINKS_DRAWN) {
    const leftOut = wording.t.formats.exported.linksLeftOut(MAX_LINKS_DRAWN, analysis.links.count);
    lines.push(leftOut);
    input.onNote?.(leftOut);
  }
  const features = [
    ...terminalFeatures(plan, analysis),
    ...(drawRanges ? linkFeatures(input, analysis.links) : []),
    ...plan.terminals.flatMap((terminal) => (drawRanges && !terminal.off ? circleFeatures(input, terminal) : [])),
    ...orders.flatMap((order) => (drawRanges && order.radiusM ? orderFeature(plan, order) : [])),
    ...exportedCallIns(input).map(({ name, at, fields }) =>
      feature("call-in", name, { point: toVertex(at) }, fields, LINK_STYLES.reliable),
    ),
    ...plan.areas.map(areaFeature),
    ...buildingFeatures(plan),
    ...plan.lines.map(({ name, parts }) => feature("line", name, { lines: parts.flatMap(cutLine) })),
    ...plan.marks.map((mark) =>
      feature("mark", mark.text, mark.kind === "arrow" ? between(mark.at, mark.to) : { point: toVertex(mark.at) }, {
        symbol: mark.kind,
      }),
    ),
    ...checkFields(input, "map", (id) => id).map((fields, i) => {
      const { name, from, to } = plan.checks[i];
      return feature("check", name, between(from, to), fields);
    }),
  ];
  return { description: lines.join("\n"), features };
}
