import { distanceKm } from "@/lib/geo/geometry";
import { CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Edge } from "@/lib/geo/nearest";
import type { LinkModel } from "@/lib/link/model";
import { stationKey } from "@/lib/link/stations";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";
import { coverageRule, hasContact, placeClassifier, ZONE } from "./coverageRule";
import type { CoverageRule, Disc } from "./coverageRule";

/** "unknown" is contact that rests on unknown ground. */
export type ContactAt = "yes" | "unknown" | undefined;

/** Where a radio that may stand anywhere has contact with a terminal that stays. Promises are made from this. */
export interface Contact {
  target: Terminal;
  /** One for each talkgroup. */
  rules: CoverageRule[];
  /** There is no contact outside these. */
  reach: Disc[];
  /** Some link changes in ways that `edges` does not give, so places must be sampled. */
  sampled: boolean;
  at(place: Position): ContactAt;
  /** Where contact may begin or end. */
  edges(): Edge[];
}

/** A leg, direct or by repeater, under any of the rules. */
function contactOf(target: Terminal, rules: CoverageRule[]): Contact {
  const reach = rules.flatMap(({ zones, marginalRoutes, heardByTarget, bypass }) => [
    ...(heardByTarget && !bypass ? [] : zones[marginalRoutes ? ZONE.twoWay : ZONE.reliable]),
    ...zones[ZONE.served],
  ]);
  const splitting = rules.flatMap(({ zones, heardByTarget, bypass }) =>
    heardByTarget || bypass ? [] : zones[ZONE.heard],
  );
  const classifiers = rules.map(placeClassifier);
  let edges: Edge[] | undefined;
  return {
    target,
    rules,
    reach,
    sampled: [...reach, ...splitting].some(({ anchor }) => anchor.sampled),
    at(place) {
      let best: ContactAt;
      for (let i = 0; i < rules.length && best !== "yes"; i++) {
        const cell = classifiers[i](place);
        if (hasContact(rules[i], cell)) best = cell & CELL_TERRAIN_UNKNOWN ? "unknown" : "yes";
      }
      return best;
    },
    edges: () =>
      (edges ??= [...reach, ...splitting].flatMap(({ anchor, span }) => [
        { centre: anchor.end, radiusKm: span.usualKm },
        ...anchor.edges(),
      ])),
  };
}

/** Where a radio has both contacts at once. */
export function bothContacts(first: Contact, second: Contact): Contact {
  return {
    ...first,
    at(place) {
      const found = first.at(place);
      const also = found && second.at(place);
      return also === "yes" ? found : also;
    },
    edges: () => [...first.edges(), ...second.edges()],
  };
}

/** No place with contact is nearer to `from` than the first of these, or farther than the second. */
export function spanFrom(from: Position, { reach }: Contact): [nearKm: number, farKm: number] {
  let [nearKm, farKm] = [Infinity, 0];
  for (const { anchor, radiusKm } of reach) {
    const km = distanceKm(from, anchor.end);
    [nearKm, farKm] = [Math.min(nearKm, km - radiusKm), Math.max(farKm, km + radiusKm)];
  }
  return [nearKm, farKm];
}

/** A plan's contacts, each made once. */
export class Contacts {
  private readonly known = new Map<string, Contact>();

  constructor(
    readonly plan: Plan,
    readonly model: LinkModel,
  ) {}

  /** A leg to `target`, on any of the talkgroups that it shares. */
  with(target: Terminal, station: Station, talkgroupIds: string[]): Contact {
    const shared = talkgroupIds.filter((id) => target.talkgroupIds.includes(id));
    const key = JSON.stringify([target.id, stationKey(station), shared]);
    let contact = this.known.get(key);
    if (!contact) {
      contact = contactOf(
        target,
        shared.map((id) => coverageRule(this.plan, this.model, station, target, id)),
      );
      this.known.set(key, contact);
    }
    return contact;
  }
}
