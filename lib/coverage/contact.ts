import { distanceKm } from "@/lib/geo/geometry";
import { CELL_TERRAIN_UNKNOWN } from "@/lib/geo/grid";
import type { Edge } from "@/lib/geo/nearest";
import type { Reach } from "@/lib/link/bounds";
import type { LinkModel } from "@/lib/link/model";
import { stationKey } from "@/lib/link/stations";
import type { Plan, Position, Terminal } from "@/lib/plan/schema";
import type { Station } from "@/lib/propagation/types";
import { coverageRule, hasContact, placeClassifier, ruleKey, ZONE } from "./coverageRule";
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

/** Contacts that their rules alone decide. One that is derived from another is not among them. */
const plain = new WeakSet<Contact>();

/** The result of a slow search over a contact, which its model keeps. `key` holds all else that the search depends on. */
export function keptFor<Result>(contact: Contact, key: string, search: () => Result): Result {
  if (!contact.sampled || !plain.has(contact)) return search();
  return contact.rules[0].model.kept.result(`${key} ${contact.rules.map(ruleKey).join()}`, search);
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

/** No place with contact is nearer to `from` than the first of these, or farther than the second. With "usualKm", if no term gains. */
export function spanFrom(from: Position, { reach }: Contact, upTo: Reach = "neverKm"): [nearKm: number, farKm: number] {
  let [nearKm, farKm] = [Infinity, 0];
  for (const { anchor, span } of reach) {
    const [km, radiusKm] = [distanceKm(from, anchor.end), span[upTo]];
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
      plain.add(contact);
    }
    return contact;
  }
}
