import { outlineDepthM } from "@/lib/buildings/edits";
import { judgeCheck } from "@/lib/calibration/checks";
import { nameOf } from "@/lib/i18n/names";
import { LinkModel } from "@/lib/link/model";
import { radioOf } from "@/lib/link/stations";
import type { LinkSet } from "@/lib/network/analysisTypes";
import { findLinks } from "@/lib/network/linkSet";
import { pairLink } from "@/lib/network/pairLink";
import { BUILT_IN_RADIOS } from "@/lib/plan/defaults";
import { inAnyPhase } from "@/lib/plan/edits";
import { buildingOf, hasPlaceIndoors, isEnclosed, usesFloors } from "@/lib/plan/floors";
import { usesReporting } from "@/lib/plan/reporting";
import type { Indoors, Plan, Position, RadioType, Terminal } from "@/lib/plan/schema";
import { FormatError } from "../failure";
import { MAX_LINKS_LISTED } from "../limits";
import { radioKey } from "../read/equipment";
import { buildingLabels, joinTalkgroups, talkgroupLabels } from "../table/cellText";
import type { ExportInput } from "./writer";

/** A table's row or a feature's properties. Keys and keywords are English in every language, for programs to read. */
export type Fields = Record<string, string | number | undefined>;

export const yesOrEmpty = (flag: boolean | undefined): string | undefined => (flag ? "yes" : undefined);
export const toMetre = (km: number): number => Number(km.toFixed(3));

const isStock = (radio: RadioType): boolean =>
  BUILT_IN_RADIOS.some((stock) => stock.id === radio.id && radioKey(stock) === radioKey(radio));

/** Nothing for the two usual types, the id of another built-in one, and otherwise all that makes the type again. */
function radioFields(radio: RadioType): Fields {
  if (isStock(radio)) return radio.id === radio.kind ? {} : { radio: radio.id };
  return {
    radio: radio.name,
    power_dbm: radio.powerDbm,
    tx_loss_db: radio.txLossDb,
    rx_loss_db: radio.rxLossDb,
    gain_db: radio.gainDb,
    sensitivity_dbm: radio.sensitivityDbm,
    radio_height_m: radio.heightM,
  };
}

/** A table cannot hold an outline, so it states the depth that the outline gives. A map file holds the outline. */
type Carrier = "table" | "map";

/** Keeps the columns in one order, whoever comes first. */
const NO_PLACE = { inside: undefined, building: undefined, floor: undefined, depth_m: undefined, enclosed: undefined };

/** Where indoors a radio stands. A radio that is only known to be indoors has just its class. */
function placeFields(plan: Plan, carrier: Carrier): (place: Indoors & Position, prefix?: string) => Fields {
  const labels = buildingLabels(plan.buildings);
  const floored = usesFloors(plan);
  return (place, prefix = "") => {
    const { inside = "", building, floor = 0, depthM } = place;
    const outlineM = carrier === "table" ? outlineDepthM(plan, place) : undefined;
    const fields = hasPlaceIndoors(place)
      ? {
          inside: labels.get(inside),
          building: buildingOf(plan, place)?.kind ?? building,
          floor,
          depth_m: depthM ?? (outlineM && Number(outlineM.toFixed(1))),
          enclosed: isEnclosed(place) ? "yes" : "no",
        }
      : { ...(floored && NO_PLACE), building };
    return Object.fromEntries(Object.entries(fields).map(([key, value]) => [prefix + key, value]));
  };
}

/** For each terminal in turn, all but its name and position. */
export function terminalFields(plan: Plan, carrier: Carrier): Fields[] {
  const names = new Map(inAnyPhase(plan).map(({ id, name }) => [id, name]));
  const reporting = usesReporting(plan);
  const labels = talkgroupLabels(plan.talkgroups);
  const placeOf = placeFields(plan, carrier);
  return plan.terminals.map((terminal) => {
    const radio = radioOf(plan, terminal.radioId);
    return {
      type: radio.kind,
      role: terminal.role,
      talkgroup: joinTalkgroups(terminal.talkgroupIds.map((id) => labels.get(id) ?? "")),
      height_m: terminal.heightM,
      environment: terminal.environment,
      ...placeOf(terminal),
      extra_loss_db: terminal.extraLossDb,
      off: yesOrEmpty(terminal.off),
      locked: yesOrEmpty(terminal.locked),
      ...(reporting && { function: terminal.function, reports_to: names.get(terminal.reportsTo ?? "") }),
      ...(plan.phase && { phase: plan.phase.name }),
      ...radioFields(radio),
    };
  });
}

/** For each check in turn, all but its name and positions. `radioLabel` says how radio types are named. */
export function checkFields(
  { plan, model }: ExportInput,
  carrier: Carrier,
  radioLabel: (id: string) => string,
): Fields[] {
  const placeOf = placeFields(plan, carrier);
  return plan.checks.map((check) => {
    const { from, to, result } = check;
    const verdict = judgeCheck(plan, check, model);
    return {
      result: result.kind === "level" || result.kind === "loss" ? undefined : result.kind,
      level_dbm: result.kind === "level" ? result.levelDbm : undefined,
      path_loss_db: result.kind === "loss" ? result.lossDb : undefined,
      time: check.time,
      frequency_mhz: check.frequencyMhz,
      environment: check.environment,
      from_type: radioLabel(from.radioId),
      to_type: radioLabel(to.radioId),
      from_height_m: from.heightM,
      to_height_m: to.heightM,
      ...placeOf(from, "from_"),
      ...placeOf(to, "to_"),
      illustrative: yesOrEmpty(check.illustrative),
      distance_km: toMetre(verdict.distanceKm),
      predicted: verdict.predicted,
      worse_than_predicted: yesOrEmpty(verdict.worse),
      terrain_unknown: yesOrEmpty(verdict.terrainUnknown),
    };
  });
}

/** The plan's links. Past the limit it throws: first on the count over level ground, as the terms cost far more. */
export function linksWithinLimit({ plan, model }: ExportInput): LinkSet {
  const within = (links: LinkSet): LinkSet => {
    if (links.count > MAX_LINKS_LISTED) throw new FormatError({ code: "too-many-links", limit: MAX_LINKS_LISTED });
    return links;
  };
  const level = within(findLinks(plan, new LinkModel(plan)));
  return model.terms.length ? within(findLinks(plan, model)) : level;
}

export const LINK_COLUMNS = [
  "from",
  "to",
  "status",
  "one_way",
  "distance_km",
  "min_km",
  "max_km",
  "terrain_loss_db",
  "terrain_unknown",
  "talkgroup",
  "frequency_mhz",
] as const;
/** `unproven` is a column only where some link is. */
type LinkFields = Record<(typeof LINK_COLUMNS)[number], Fields[string]> & { unproven?: string };

/** The link of two terminals that share a talkgroup. */
export function linkFields(
  { plan, model, wording: { t } }: ExportInput,
  a: Terminal,
  b: Terminal,
  labels: Map<string, string>,
): LinkFields {
  const link = pairLink(plan, a, b, model);
  const terrain = link.forward.terms.find(({ id, db }) => id === "terrain" && (db || !link.unknown));
  const [listener, caller] = link.forward.withinMax ? [b, a] : [a, b];
  return {
    from: a.name,
    to: b.name,
    status: link.status,
    one_way:
      link.status === "one-way" ? t.formats.exported.onlyHears(nameOf(t, listener), nameOf(t, caller)) : undefined,
    distance_km: toMetre(link.distanceKm),
    min_km: toMetre(link.range.minKm),
    max_km: toMetre(link.range.maxKm),
    terrain_loss_db: terrain && Number(terrain.db.toFixed(1)),
    terrain_unknown: yesOrEmpty(link.terrainUnknown),
    talkgroup: labels.get(link.talkgroupId ?? ""),
    frequency_mhz: link.frequencyMhz,
    ...(link.unproven && { unproven: "yes" }),
  };
}
