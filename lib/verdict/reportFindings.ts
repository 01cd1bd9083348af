import type { Contacts } from "@/lib/coverage/contact";
import { isProven } from "@/lib/coverage/proven";
import { stationOf } from "@/lib/link/stations";
import type { Analysis, Report } from "@/lib/network/analysisTypes";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { holds } from "@/lib/network/reports";
import { usesFloors } from "@/lib/plan/floors";
import type { Plan, Terminal } from "@/lib/plan/schema";
import type { Remedy } from "@/lib/siting/changes";
import { reportMoves } from "@/lib/siting/reportRemedies";

/** A report that fails, or that holds only in a way that cannot be called good. */
export interface ReportFinding extends Pick<Report, "id" | "to"> {
  code: "report";
  fault: NonNullable<Report["lapse"]> | "talkgroup" | "split" | "range" | "marginal" | "unproven";
  /** The one that splits the two. */
  repeaterId?: string;
  remedy?: Remedy;
}

const endsOf = ({ terminals }: Plan, report: Report): Terminal[] =>
  [report.id, report.to].map((wanted) => terminals.find(({ id }) => id === wanted)!);

function isUnproven(contacts: Contacts, report: Report): boolean {
  const [crew, superior] = endsOf(contacts.plan, report);
  return !isProven(contacts, contacts.with(superior, stationOf(contacts.plan, crew), crew.talkgroupIds), crew);
}

/** The reports that make a finding. */
export function faultyReports({ reports }: Analysis, contacts: Contacts): Report[] {
  const floors = reports.length > 0 && usesFloors(contacts.plan);
  const doubtful = (report: Report): boolean => report.marginal || (floors && isUnproven(contacts, report));
  return reports.filter((each) => !holds(each) || doubtful(each));
}

export function reportFinding(
  analysis: Analysis,
  contacts: Contacts,
  report: Report,
  withMoves: boolean,
): ReportFinding {
  const { plan } = contacts;
  const { id, to, lapse, marginal } = report;
  const finding = { code: "report", id, to } as const;
  if (lapse) return { ...finding, fault: lapse };
  if (holds(report)) return { ...finding, fault: marginal ? "marginal" : "unproven" };
  const [crew, superior] = endsOf(plan, report);
  if (!sharedTalkgroupIds(crew, superior).length) return { ...finding, fault: "talkgroup" };
  const [remedy] = withMoves ? reportMoves({ plan, analysis }, contacts, report) : [];
  const split = analysis.splits.find(({ a, b }) => (a === id && b === to) || (a === to && b === id));
  return { ...finding, fault: split ? "split" : "range", repeaterId: split?.repeaterId, remedy };
}
