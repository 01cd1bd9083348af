import type { Link } from "@/lib/link/link";
import { LinkModel } from "@/lib/link/model";
import { endOf, talkgroupFrequencyMhz } from "@/lib/link/stations";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";

/** The rules for routes, written out as plainly as they are stated, with nothing but `LinkModel.link` beneath. */
export function bruteForce(plan: Plan, ground?: Ground | LinkModel, links = new Map<string, Link>()) {
  const model = ground instanceof LinkModel ? ground : new LinkModel(plan, { ground });
  const on = plan.terminals.filter(({ off }) => !off);
  const isRepeater = ({ role }: Terminal) => role === "repeater";
  const link = (a: Terminal, b: Terminal, group: string) => {
    const key = `${a.id} ${b.id} ${group}`;

    if (!links.has(key)) links.set(key, model.link(endOf(plan, a), endOf(plan, b), talkgroupFrequencyMhz(plan, group)));
    return links.get(key)!;
  };
  const shared = (a: Terminal, b: Terminal) => a.talkgroupIds.filter((id) => b.talkgroupIds.includes(id));
  const fit = (a: Terminal, b: Terminal, group: string) =>
    ["reliable", plan.settings.marginalRoutes && "marginal"].includes(link(a, b, group).status);
  const repeaters = (group: string) => on.filter((each) => isRepeater(each) && each.talkgroupIds.includes(group));
  const between = (a: Terminal, b: Terminal, group: string) =>
    isRepeater(a) || isRepeater(b) ? [] : repeaters(group).filter((r) => fit(a, r, group) && fit(b, r, group));
  const hears = (a: Terminal, group: string) => repeaters(group).some((r) => link(r, a, group).forward.withinMax);
  const bypass = (group: string) => Boolean(plan.talkgroups.find(({ id }) => id === group)!.bypassRepeater);
  const split = (a: Terminal, b: Terminal, group: string) =>
    !isRepeater(a) &&
    !isRepeater(b) &&
    fit(a, b, group) &&
    (hears(a, group) || hears(b, group)) &&
    !between(a, b, group).length;
  const direct = (a: Terminal, b: Terminal, group: string) =>
    fit(a, b, group) && (!split(a, b, group) || bypass(group));
  const leg = (a: Terminal, b: Terminal) => shared(a, b).some((g) => direct(a, b, g) || between(a, b, g).length);

  /** The fewest legs from each terminal that has a route to `target`. */
  const legsTo = (target?: Terminal) => {
    const counts = new Map(target && !target.off ? [[target, 0]] : []);
    for (const [relay, count] of counts) {
      if (relay !== target && isRepeater(relay)) continue;
      for (const other of on) if (!counts.has(other) && leg(other, relay)) counts.set(other, count + 1);
    }
    return counts;
  };
  const command = on.find(({ role }) => role === "command");
  const routedIds = (): string[] => [...legsTo(command).keys()].map(({ id }) => id);
  /** Those who have a direct or repeater route to the superior that they were given. */
  const reportingIds = (): string[] => {
    const people = on.filter((each) => !isRepeater(each));
    return people.filter((a) => people.some((b) => b.id === a.reportsTo && leg(a, b))).map(({ id }) => id);
  };
  const dependantIds = (lost: Terminal) => {
    const left = bruteForce({ ...plan, terminals: on.filter((each) => each !== lost) }, model, links).routedIds();
    return routedIds().filter((id) => id !== lost.id && !left.includes(id));
  };
  return {
    on,
    command,
    link,
    shared,
    fit,
    between,
    hears,
    bypass,
    split,
    direct,
    legsTo,
    routedIds,
    reportingIds,
    dependantIds,
  };
}
