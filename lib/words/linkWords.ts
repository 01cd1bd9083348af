import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { BASE_TERMS } from "@/lib/link/link";
import type { Link } from "@/lib/link/link";
import type { Radio } from "@/lib/propagation/types";
import { causeOf } from "@/lib/verdict/findings";
import { sentences } from "./names";

/** A pair's ranges, and what makes its link worse than those. A move that would mend it is a remedy's to say. */
export function describeRanges(w: Wording, link: Link): string {
  const { range, forward, indoorPath, unproven, status } = link;
  const say = w.t.links;
  const [min, max] = [range.minKm, range.maxKm].map((km) => w.distance(km, "down"));
  const plain = forward.terms.every(({ id }) => BASE_TERMS.includes(id));
  const cause = causeOf(link);
  return sentences(
    cause && w.t.verdict.cause[cause],
    unproven && status !== "out-of-range" && w.t.floors.unprovenLink,
    indoorPath ? w.t.floors.path[indoorPath] : (plain ? say.ranges : say.rangesInTheOpen)(min, max),
  );
}

export function gainNames({ t }: Wording, gainIds: string[]): string[] {
  const names: Record<string, string> = t.links.gains;
  return gainIds.map((id) => names[id] ?? id);
}

/** For a link that is reliable only through gains. */
export function describeGains(w: Wording, { gainIds }: Pick<Link, "gainIds">): string {
  return w.t.links.throughGains(gainNames(w, gainIds));
}

export interface BudgetRow {
  label: string;
  /** From the first end to the second, then back. */
  values: [string, string];
  total?: boolean;
}

/** The link budget term by term. Signs are as they add up. */
export function budgetRows({ t }: Wording, link: Link, a: Radio, b: Radio): BudgetRow[] {
  const say = t.links.budget;

  const sides = [
    { tx: a, rx: b, direction: "forward" as const },
    { tx: b, rx: a, direction: "reverse" as const },
  ];
  const row = (label: string, read: (side: (typeof sides)[number]) => number, total = false): BudgetRow => {
    const [forward, reverse] = sides.map((side) => formatNumber(read(side), 1, 1));
    return { label, values: [forward, reverse], total };
  };
  const names: Record<string, string> = say.terms;
  const ids = new Set([...link.forward.terms, ...link.reverse.terms].map(({ id }) => id));
  return [
    row(say.power, ({ tx }) => tx.powerDbm),
    row(say.txLoss, ({ tx }) => -tx.txLossDb),
    row(say.txGain, ({ tx }) => tx.gainDb),
    row(say.rxGain, ({ rx }) => rx.gainDb),
    row(say.rxLoss, ({ rx }) => -rx.rxLossDb),
    row(say.sensitivity, ({ rx }) => -rx.sensitivityDbm),
    row(say.mapl, ({ direction }) => link[direction].maplDb, true),
    ...[...ids].map((id) =>
      row(names[id] ?? id, ({ direction }) => -(link[direction].terms.find((term) => term.id === id)?.db ?? 0)),
    ),
    row(say.left, ({ direction }) => link[direction].maplDb - link[direction].lossDb, true),
    row(say.needed, ({ direction }) => link[direction].cautiousLossDb - link[direction].lossDb),
  ];
}
