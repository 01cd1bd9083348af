import { useMemo, useState } from "react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import { holds } from "@/lib/network/reports";
import { inAnyPhase } from "@/lib/plan/edits";
import { possibleSuperiors, usesReporting } from "@/lib/plan/reporting";
import type { Terminal } from "@/lib/plan/schema";
import { useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { terminalName } from "@/lib/words/names";
import { describeRoute } from "@/lib/words/sentences";
import { Button } from "../ui/Button";
import { SelectField } from "../ui/choices";
import type { Option } from "../ui/choices";
import { Remark } from "../ui/status";
import { TextField } from "../ui/TextField";

/** How a terminal reaches the superior that the user has set. */
export function ReportRoute({ id }: { id: string }): ReactNode {
  const w = useWording();
  const { plan, analysis, verdict } = useEvaluation();
  const report = analysis.reports.find((each) => each.id === id);
  if (!report) return null;
  const [say, superior] = [phaseText(w).reporting, terminalName(w, plan, report.to)];
  if (report.lapse)
    return <Remark tone="bad">{w.t.reports.fault[report.lapse](terminalName(w, plan, id), superior)}</Remark>;
  const faulty = verdict.findings.some((each) => each.code === "report" && each.id === id);
  const doubtful = faulty || report.marginal || report.terrainUnknown;
  return (
    <Remark tone={!holds(report) ? "bad" : doubtful ? "warning" : "good"}>
      {say.route(superior, report.kind === "voice-relay" ? say.onlyRelay : describeRoute(w, plan, report))}
    </Remark>
  );
}

interface Props {
  terminals: Terminal[];
  onChange(fields: Partial<Terminal>): void;
}

/** What the selected people do, and whom they report to. Until a plan uses either, the fields wait behind a link. */
export function ReportFields({ terminals, onChange }: Props): ReactNode {
  const w = useWording();
  const say = phaseText(w).reporting;
  const plan = useEditor((state) => state.beforeGesture ?? state.plan);
  const [opened, setOpened] = useState(false);
  const [first] = terminals;
  const key = JSON.stringify(terminals.map(({ id }) => id));
  const options = useMemo(() => {
    const absent = new Set(plan.phase?.absent);
    const set = inAnyPhase(plan).filter(({ id }) => id === first.reportsTo);
    return [...new Set([...possibleSuperiors(plan, JSON.parse(key)), ...set])].map((each): Option<string> => {
      const name = each.function ? `${nameOf(w.t, each)}, ${each.function}` : nameOf(w.t, each);
      return [each.id, absent.has(each) ? say.notHere(name) : name];
    });
  }, [plan, key, first.reportsTo, w, say]);
  if (terminals.some(({ role }) => role === "repeater") || inAnyPhase(plan).length < 2) return null;
  if (!opened && !usesReporting(plan)) return <Button label={say.title} look="link" onClick={() => setOpened(true)} />;
  const common = (field: "function" | "reportsTo"): string | undefined =>
    terminals.every((each) => each[field] === first[field]) ? (first[field] ?? "") : undefined;
  return (
    <div className="fields">
      <TextField
        label={say.function}
        value={common("function") ?? ""}
        placeholder={common("function") === undefined ? "–" : say.example}
        autoFocus={opened}
        onCommit={(text) => onChange({ function: text.trim() || undefined })}
      />
      <SelectField
        label={say.reportsTo}
        value={common("reportsTo")}
        options={[["", terminals.every(({ role }) => role === "command") ? say.nobody : say.command], ...options]}
        onChange={(id) => onChange({ reportsTo: id || undefined })}
      />
    </div>
  );
}
