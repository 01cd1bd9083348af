import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { radioName } from "@/lib/i18n/names";
import { BASE_TERMS } from "@/lib/link/link";
import type { Link } from "@/lib/link/link";
import { radioOf } from "@/lib/link/stations";
import type { Plan } from "@/lib/plan/schema";
import type { Radio } from "@/lib/propagation/types";
import type { Remedy } from "@/lib/siting/remedies";
import { terminalName } from "./sentences";

/** How many metres a link has to spare, or lacks. Each figure is rounded to the safe side. */
export function describeSlack(w: Wording, { distanceKm, range, status, flatStatus, forward, unknown }: Link): string[] {
  const say = w.t.links;
  const slack = (limitKm: number, spare: typeof say.spare, lack: typeof say.lack): string =>
    distanceKm <= limitKm
      ? spare(w.distance(limitKm - distanceKm, "down"), w.distance(limitKm, "down"))
      : lack(w.distance(distanceKm - limitKm, "up"), w.distance(limitKm, "down"));
  const lines = [slack(range.minKm, say.spare, say.lack)];
  if (distanceKm > range.minKm) lines.push(slack(range.maxKm, say.spareMax, say.lackMax));
  if (unknown || !forward.terms.some(({ id }) => !BASE_TERMS.includes(id))) return lines;
  const flat = lines.map(say.onFlatGround);
  return status === flatStatus ? flat : [say.terrainCause(w.t.terms.status[flatStatus]), ...flat];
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

export function describeRemedy(w: Wording, plan: Plan, remedy: Remedy): string {
  const say = w.t.links.remedy;
  const name = terminalName(w, plan, remedy.terminalId);
  const text =
    remedy.kind === "move"
      ? say.move(name, w.distance(remedy.distanceM / 1000, "up"))
      : remedy.kind === "raise"
        ? say.raise(name, w.height(remedy.heightM))
        : say.radio(name, radioName(w.t, radioOf(plan, remedy.radioId)));
  return remedy.terrainUnknown ? `${text} (${w.t.terms.terrainUnknown})` : text;
}
