import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { chordBetweenKm, ROUNDING_KM, toPoints } from "@/lib/geo/sphere";
import type { Points } from "@/lib/geo/sphere";
import type { Span } from "@/lib/link/bounds";
import { fitForRoutes, LINK_FORWARD, LINK_RELIABLE, LINK_TERRAIN_UNKNOWN, LINK_TWO_WAY } from "@/lib/link/flags";
import type { Anchor, LinkModel } from "@/lib/link/model";
import { endOf, stationKey, talkgroupFrequencyMhz, terminalFrequencyMhz } from "@/lib/link/stations";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";

/** A circle outside which a roaming radio's link to an anchor lacks the bits in `needs`. */
export interface Disc {
  terminal: Terminal;
  anchor: Anchor;
  radiusKm: number;
  /** The span that `radiusKm` is the outer bound of. */
  span: Span;
  needs: number;
  /** The anchor's own link to the target has unknown terrain. */
  terrainUnknown?: boolean;
}

/** Each zone is a union of discs: where the roaming radio has such a link. */
export const ZONE = {
  reliable: 0,
  twoWay: 1,
  /** A link fit for routes, to a repeater that has one to the target. */
  served: 2,
  /** It hears any repeater of the talkgroup. */
  heard: 3,
} as const;

/** The route rule for one leg, from a radio that may stand anywhere to a target that stays. */
export interface CoverageRule {
  model: LinkModel;
  partner: Station;
  talkgroupId?: string;
  marginalRoutes: boolean;
  zones: Disc[][];
  /** No repeater can split this leg. */
  bypass: boolean;
  /** A repeater that the target hears, and so works through. */
  heardByTarget?: Terminal;
  /** The target hears its repeaters only over unknown terrain. */
  terrainUnknown: boolean;
}

const SPANS = { [LINK_FORWARD]: "forward", [LINK_TWO_WAY]: "twoWay", [LINK_RELIABLE]: "reliable" } as const;

function discOf(terminal: Terminal, anchor: Anchor, needs: number): Disc {
  const span = anchor.bounds[SPANS[needs]];
  return { terminal, anchor, radiusKm: span.neverKm, span, needs };
}

/** Direct reach to any of `targets`, with no repeater and no split. With no talkgroup, each is on its highest frequency. */
export function directRule(
  plan: Plan,
  model: LinkModel,
  partner: Station,
  targets: Terminal[],
  talkgroupId?: string,
): CoverageRule {
  const anchors = targets.map((target) => {
    const frequencyMhz = talkgroupId ? talkgroupFrequencyMhz(plan, talkgroupId) : terminalFrequencyMhz(plan, target);
    return model.from(endOf(plan, target), partner, frequencyMhz);
  });
  const discs = (needs: number): Disc[] => anchors.map((anchor, i) => discOf(targets[i], anchor, needs));
  const zones = [discs(LINK_RELIABLE), discs(LINK_TWO_WAY), [], []];
  return {
    model,
    partner,
    talkgroupId,
    marginalRoutes: plan.settings.marginalRoutes,
    zones,
    bypass: true,
    terrainUnknown: false,
  };
}

/** A direct or repeater route to `target` on one talkgroup. There is none where the target is not in that group. */
export function coverageRule(
  plan: Plan,
  model: LinkModel,
  partner: Station,
  target: Terminal,
  talkgroupId: string,
): CoverageRule {
  const member = target.talkgroupIds.includes(talkgroupId);
  const rule = directRule(plan, model, partner, member ? [target] : [], talkgroupId);
  if (!member || target.role === "repeater") return rule;
  const { zones, marginalRoutes } = rule;
  const frequencyMhz = talkgroupFrequencyMhz(plan, talkgroupId);
  rule.bypass = plan.talkgroups.some(({ id, bypassRepeater }) => id === talkgroupId && bypassRepeater);
  for (const terminal of plan.terminals) {
    if (terminal.role !== "repeater" || terminal.off || !terminal.talkgroupIds.includes(talkgroupId)) continue;
    const anchor = model.from(endOf(plan, terminal), partner, frequencyMhz);
    const { flags } = model.link(anchor.end, endOf(plan, target), frequencyMhz);
    const terrainUnknown = (flags & LINK_TERRAIN_UNKNOWN) !== 0;
    if (flags & LINK_FORWARD) {
      rule.terrainUnknown = terrainUnknown && (rule.terrainUnknown || !rule.heardByTarget);
      rule.heardByTarget ??= terminal;
    }
    zones[ZONE.heard].push(discOf(terminal, anchor, LINK_FORWARD));
    if (!fitForRoutes(flags, marginalRoutes)) continue;
    zones[ZONE.served].push({
      ...discOf(terminal, anchor, marginalRoutes ? LINK_TWO_WAY : LINK_RELIABLE),
      terrainUnknown,
    });
  }
  return rule;
}

/** The same for two rules of one model that class every place alike. */
export function ruleKey({
  partner,
  marginalRoutes,
  zones,
  bypass,
  heardByTarget,
  terrainUnknown,
}: CoverageRule): string {
  const discs = zones.map((zone) =>
    zone.map(({ anchor: { end, frequencyMhz }, terrainUnknown }) => [
      end.lat,
      end.lon,
      stationKey(end),
      frequencyMhz,
      terrainUnknown,
    ]),
  );
  return JSON.stringify([stationKey(partner), marginalRoutes, bypass, Boolean(heardByTarget), terrainUnknown, discs]);
}

/** The zones outside all of which a place is uncovered, whatever the terms. */
export const REACHING_ZONES = [ZONE.twoWay, ZONE.served];

/** The `CELL` class of a place, given the zones that it lies in. It asks about no more zones than it must. */
export function classOf(
  { bypass, heardByTarget, marginalRoutes }: CoverageRule,
  inZone: (zone: number) => boolean,
): number {
  const direct = inZone(ZONE.reliable) ? CELL.reliable : inZone(ZONE.twoWay) ? CELL.marginal : CELL.uncovered;
  const fit = direct === CELL.reliable || (marginalRoutes && direct === CELL.marginal);
  if (fit && bypass) return direct;
  if (inZone(ZONE.served)) return fit ? direct : CELL.repeater;
  if (direct === CELL.uncovered || bypass) return direct;
  return heardByTarget || inZone(ZONE.heard) ? CELL.uncovered : direct;
}

/** Whether a place of that class has a route. */
export function hasContact({ marginalRoutes }: CoverageRule, cell: number): boolean {
  const own = cell & ~CELL_TERRAIN_UNKNOWN;
  return own === CELL.reliable || own === CELL.repeater || (marginalRoutes && own === CELL.marginal);
}

/** Classes one place after another. Searches call it so often that it keeps its working lists between places. */
class PlaceClassifier {
  private readonly centres: Points[];
  private readonly point: Points = [];
  private at: Position = { lat: 0, lon: 0 };
  /** The anchors that have been tried for the place in hand, and their flags. */
  private readonly tried: Anchor[] = [];
  private readonly flags: number[] = [];
  private triedCount = 0;
  private unknown = false;

  constructor(private readonly rule: CoverageRule) {
    this.centres = rule.zones.map((discs) => toPoints(discs.map(({ anchor }) => anchor.end)));
  }

  readonly classify = (at: Position): number => {
    this.at = at;
    toPoints([at], this.point);
    this.triedCount = 0;
    this.unknown = false;
    const cell = classOf(this.rule, this.inZone);
    // A link that is lost to a repeater which the target may not really hear is unknown too.
    const lostUnknown =
      cell === CELL.uncovered &&
      this.rule.terrainUnknown &&
      this.flags.slice(0, this.triedCount).some((flags) => (flags & LINK_TWO_WAY) === LINK_TWO_WAY);
    return cell | (this.unknown || lostUnknown ? CELL_TERRAIN_UNKNOWN : 0);
  };

  private readonly inZone = (zone: number): boolean => {
    const { model, zones } = this.rule;
    const near: { disc: Disc; share: number }[] = [];
    for (let i = 0; i < zones[zone].length; i++) {
      const disc = zones[zone][i];
      const share = chordBetweenKm(this.point, 0, this.centres[zone], i) / (disc.radiusKm + ROUNDING_KM);
      if (share <= 1) near.push({ disc, share });
    }
    model.work += 0.5 + zones[zone].length / 100 + near.length / 5;
    if (near.length > 1) near.sort((a, b) => a.share - b.share);
    let overUnknown = false;
    for (const { disc } of near) {
      const flags = this.flagsFrom(disc.anchor);
      if ((flags & disc.needs) !== disc.needs) continue;
      if (!(flags & LINK_TERRAIN_UNKNOWN) && !disc.terrainUnknown) return true;
      overUnknown = true;
      // Where the place itself has no height, no other path to it is known either.
      if (!model.knows(this.at)) break;
    }
    this.unknown ||= overUnknown;
    return overUnknown;
  };

  private flagsFrom(anchor: Anchor): number {
    for (let i = 0; i < this.triedCount; i++) if (this.tried[i] === anchor) return this.flags[i];
    this.tried[this.triedCount] = anchor;
    return (this.flags[this.triedCount++] = anchor.flagsAt(this.at));
  }
}

/** Classes single places by their real links, with `CELL_TERRAIN_UNKNOWN` where the class rests on an unknown path. */
export const placeClassifier = (rule: CoverageRule): ((at: Position) => number) => new PlaceClassifier(rule).classify;
