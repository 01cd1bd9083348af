import { CELL, CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import { chordBetweenKm, ROUNDING_KM, toPoints } from "@/lib/geo/sphere";
import { fitSpan } from "@/lib/link/bounds";
import { fitForRoutes, LINK_FORWARD, LINK_RELIABLE, LINK_TERRAIN_UNKNOWN, LINK_TWO_WAY } from "@/lib/link/flags";
import type { Anchor, LinkModel } from "@/lib/link/model";
import { areaPartner, commandPost, endOf, terminalFrequencyMhz } from "@/lib/link/stations";
import { groupsByFrequency } from "@/lib/network/membership";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";

/** A circle outside which a handheld's link to an anchor lacks the bits in `needs`. With exact bounds it has them inside. */
export interface Disc {
  anchor: Anchor;
  radiusKm: number;
  needs: number;
  /** The anchor's own link to command has unknown terrain. */
  terrainUnknown?: boolean;
}

/** One talkgroup of the command post. `served` and `heard` index the rule's zones. */
export interface RuleGroup {
  talkgroupId: string;
  bypass: boolean;
  commandHears: boolean;
  /** Command hears one of its repeaters only over unknown terrain. */
  terrainUnknown: boolean;
  /** Where a handheld has a link fit for routes to a repeater that has one to command. */
  served: number;
  /** Where a handheld hears any repeater. */
  heard: number;
}

/** What decides the class of a place. A zone is a union of discs. */
export interface CoverageRule {
  target: "command" | "any" | "nobody";
  model: LinkModel;
  partner: Station;
  marginalRoutes: boolean;
  zones: Disc[][];
  groups: RuleGroup[];
}

const RELIABLE_ZONE = 0;
const TWO_WAY_ZONE = 1;

/** Like the command radius, an area is measured on the command post's highest frequency, where range is shortest. */
function addCommandGroups(rule: CoverageRule, plan: Plan, command: Terminal): void {
  const { model, partner, zones, marginalRoutes } = rule;
  const commandMhz = terminalFrequencyMhz(plan, command);

  for (const { talkgroup, frequencyMhz } of groupsByFrequency(plan)) {
    if (frequencyMhz !== commandMhz || !command.talkgroupIds.includes(talkgroup.id)) continue;
    const [served, heard, toCommand]: [Disc[], Disc[], number[]] = [[], [], []];
    for (const terminal of plan.terminals) {
      if (terminal.role !== "repeater" || terminal.off || !terminal.talkgroupIds.includes(talkgroup.id)) continue;
      const anchor = model.from(endOf(plan, terminal), partner, frequencyMhz);
      const { flags } = model.link(anchor.end, endOf(plan, command), frequencyMhz);
      if (flags & LINK_FORWARD) toCommand.push(flags);
      heard.push({ anchor, radiusKm: anchor.bounds.forward.neverKm, needs: LINK_FORWARD });
      if (!fitForRoutes(flags, marginalRoutes)) continue;
      served.push({
        anchor,
        radiusKm: fitSpan(anchor.bounds, marginalRoutes).neverKm,
        needs: marginalRoutes ? LINK_TWO_WAY : LINK_RELIABLE,
        terrainUnknown: (flags & LINK_TERRAIN_UNKNOWN) !== 0,
      });
    }
    rule.groups.push({
      talkgroupId: talkgroup.id,
      bypass: talkgroup.bypassRepeater ?? false,
      commandHears: toCommand.length > 0,
      terrainUnknown: toCommand.length > 0 && toCommand.every((flags) => flags & LINK_TERRAIN_UNKNOWN),
      served: zones.push(served) - 1,
      heard: zones.push(heard) - 1,
    });
  }
}

export function coverageRule(plan: Plan, model: LinkModel): CoverageRule {
  const partner = areaPartner(plan);
  const command = commandPost(plan);
  const targets = command ? [command] : plan.terminals.filter(({ off }) => !off);
  const anchors = targets.map((terminal) =>
    model.from(endOf(plan, terminal), partner, terminalFrequencyMhz(plan, terminal)),
  );
  const rule: CoverageRule = {
    target: command ? "command" : targets.length ? "any" : "nobody",
    model,
    partner,
    marginalRoutes: plan.settings.marginalRoutes,
    zones: [
      anchors.map((anchor) => ({ anchor, radiusKm: anchor.bounds.reliable.neverKm, needs: LINK_RELIABLE })),
      anchors.map((anchor) => ({ anchor, radiusKm: anchor.bounds.twoWay.neverKm, needs: LINK_TWO_WAY })),
    ],
    groups: [],
  };
  if (command) addCommandGroups(rule, plan, command);
  return rule;
}

/** The zones outside all of which a place is uncovered, whatever the terms. */
export function reachingZones({ groups }: CoverageRule): number[] {
  return [TWO_WAY_ZONE, ...groups.map(({ served }) => served)];
}

/** The `CELL` class of a place, given the zones that it lies in. It asks about no more zones than it must. */
export function classOf({ groups, marginalRoutes }: CoverageRule, inZone: (zone: number) => boolean): number {
  const direct = inZone(RELIABLE_ZONE) ? CELL.reliable : inZone(TWO_WAY_ZONE) ? CELL.marginal : CELL.uncovered;
  if (!groups.length) return direct;
  const fit = direct === CELL.reliable || (marginalRoutes && direct === CELL.marginal);
  if (fit && groups.some(({ bypass }) => bypass)) return direct;
  if (groups.some(({ served }) => inZone(served))) return fit ? direct : CELL.repeater;
  if (direct === CELL.uncovered) return direct;
  const unsplit = groups.some(({ bypass, commandHears, heard }) => bypass || !(commandHears || inZone(heard)));
  return unsplit ? direct : CELL.uncovered;
}

/** Classes single places by their real links, with `CELL_TERRAIN_UNKNOWN` where the class rests on an unknown path. */
export function placeClassifier(rule: CoverageRule): (at: Position) => number {
  const { model, zones, groups } = rule;
  const centres = zones.map((discs) => toPoints(discs.map(({ anchor }) => anchor.end)));
  return (at) => {
    const point = toPoints([at]);
    const known = new Map<Anchor, number>();
    let unknown = false;
    const cell = classOf(rule, (zone) => {
      const near: { disc: Disc; share: number }[] = [];
      zones[zone].forEach((disc, i) => {
        const share = chordBetweenKm(point, 0, centres[zone], i) / (disc.radiusKm + ROUNDING_KM);
        if (share <= 1) near.push({ disc, share });
      });
      model.work += 0.5 + zones[zone].length / 100 + near.length / 5;
      let overUnknown = false;
      for (const { disc } of near.sort((a, b) => a.share - b.share)) {
        const flags = known.get(disc.anchor) ?? disc.anchor.flagsAt(at);
        known.set(disc.anchor, flags);
        if ((flags & disc.needs) !== disc.needs) continue;
        if (!(flags & LINK_TERRAIN_UNKNOWN) && !disc.terrainUnknown) return true;
        overUnknown = true;
        // Where the place itself has no height, no other path to it is known either.
        if (!model.knows(at)) break;
      }
      unknown ||= overUnknown;
      return overUnknown;
    });
    // A link that is lost to a repeater which command may not really hear is unknown too.
    const linked = (): boolean => [...known.values()].some((flags) => (flags & LINK_TWO_WAY) === LINK_TWO_WAY);
    unknown ||= cell === CELL.uncovered && groups.some((group) => group.terrainUnknown) && linked();
    return cell | (unknown ? CELL_TERRAIN_UNKNOWN : 0);
  };
}
