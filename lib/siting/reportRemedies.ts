import type { ContactAt, Contacts } from "@/lib/coverage/contact";
import type { Analysed, Report } from "@/lib/network/analysisTypes";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { holds } from "@/lib/network/reports";
import { lostRoutes, reanalyse } from "@/lib/network/whatIf";
import type { Terminal } from "@/lib/plan/schema";
import { applyRemedy, firstThatWorks, raises, swaps } from "./changes";
import type { Change, Remedy } from "./changes";
import { keeping, reportPartners } from "./keeping";
import { Mender } from "./mender";
import { hasRoute } from "./proposal";
import { joins, repeaterChanges } from "./routeRemedies";

/** Those whom `own` must go on reaching, so that nobody loses a route or a report when it gains a leg to `other`. */
function toKeep(analysed: Analysed, own: Terminal, other: Terminal): Terminal[] {
  const { plan, analysis } = analysed;
  const { routes, commandId } = analysis;
  const repeaterIds = new Set(plan.terminals.flatMap(({ id, role }) => (role === "repeater" ? id : [])));
  const hopOf = (id: string): string | undefined =>
    hasRoute(analysis, id) ? (routes.get(id)!.via.find((each) => !repeaterIds.has(each)) ?? commandId) : undefined;
  const otherWillDo =
    other.id === commandId || (hasRoute(analysis, other.id) && !routes.get(other.id)!.via.includes(own.id));
  const ownHopId = otherWillDo ? undefined : hopOf(own.id);
  const routed = plan.terminals.filter(({ id }) => id === ownHopId || (!repeaterIds.has(id) && hopOf(id) === own.id));
  return [...new Set([...routed, ...reportPartners(analysed, own.id)])];
}

const menderOf = (analysed: Analysed, contacts: Contacts, own: Terminal, other: Terminal): Mender =>
  new Mender(keeping(contacts, toKeep(analysed, own, other)), own, [other], [own, other]);

/** The crew and its superior, where their report fails for want of a leg. */
function endsOf({ plan }: Analysed, report: Report): Terminal[] | undefined {
  if (holds(report) || report.lapse) return undefined;
  return [report.id, report.to].map((wanted) => plan.terminals.find(({ id }) => id === wanted)!);
}

/** The crew's own ways to its superior, the shortest move first. */
export function reportMoves(analysed: Analysed, contacts: Contacts, report: Report): Remedy[] {
  const [crew, superior] = endsOf(analysed, report) ?? [];
  return !crew || crew.locked ? [] : menderOf(analysed, contacts, crew, superior).moves();
}

/** What would give a crew a direct or repeater route to its superior, and costs nobody a route to command or a report. */
export function reportRemedies(analysed: Analysed, contacts: Contacts, report: Report): Remedy[] {
  const [crew, superior] = endsOf(analysed, report) ?? [];
  if (!crew) return [];
  const ofEnd = (own: Terminal, other: Terminal): Remedy[] => {
    const mender = menderOf(analysed, contacts, own, other);
    const works = ({ fields }: Change): ContactAt => mender.reaches({ ...own, ...fields });
    const apart = sharedTalkgroupIds(own, other).length ? [] : other.talkgroupIds;
    const others = [
      ...firstThatWorks(raises(analysed.plan, own), works),
      ...[...swaps(analysed.plan, own), ...joins(own, apart)].flatMap((change) => firstThatWorks([change], works)),
    ];
    // The command post is not sent anywhere.
    const stays = own.locked || (own === superior && own.role === "command");
    return [...(stays ? [] : mender.moves()), ...others.map((remedy) => mender.withProof(remedy))];
  };
  const mends = (change: Change): ContactAt => {
    const after = reanalyse(analysed, applyRemedy(analysed.plan, change), contacts.model);
    const mended = after?.reports.find((each) => each.id === crew.id && holds(each));
    if (!after || !mended || lostRoutes(analysed.analysis, after).length) return undefined;
    return mended.terrainUnknown ? "unknown" : "yes";
  };
  const prover = new Mender(contacts, crew, [superior]);
  const ofRepeaters = repeaterChanges(contacts, crew, superior).flatMap((change) => firstThatWorks([change], mends));
  return [...ofEnd(crew, superior), ...ofEnd(superior, crew), ...ofRepeaters.map((each) => prover.withProof(each))];
}
