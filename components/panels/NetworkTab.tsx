import { ListOrdered, Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import { reveal } from "@/lib/store/camera";
import { usePlan } from "@/lib/store/editor";
import { newPhase } from "@/lib/store/phases/commands";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { openDialog } from "@/lib/store/workspace";
import { terminalNames } from "@/lib/words/names";
import { describeFinding } from "@/lib/words/sentences";
import { pickTool } from "../map/Toolbar";
import { Button } from "../ui/Button";
import { SelectField, Tick } from "../ui/choices";
import { NothingFound } from "./NothingFound";
import { changeSettings } from "./QuickSettings";
import { Statements } from "./Statements";
import { SuggestRepeater } from "./SuggestRepeater";
import { Talkgroups } from "./Talkgroups";

function WeakPoints(): ReactNode {
  const w = useWording();
  const { plan, verdict, analysis } = useEvaluation();
  const statements = verdict.findings.map((finding) => describeFinding(w, plan, finding));
  if (!analysis.commandId) {
    for (const ids of analysis.islands.length > 1 ? analysis.islands.slice(0, 25) : []) {
      statements.unshift({
        text: w.t.network.onTheirOwn(terminalNames(w, plan, ids)),
        tone: "bad",
        about: { kind: "terminals", ids },
      });
    }
  }
  return (
    <>
      <h3>{w.t.network.weakPoints}</h3>
      {!statements.length && <NothingFound text={analysis.commandId ? w.t.network.noWeakPoints : w.t.app.noCommand} />}
      <Statements label={w.t.network.weakPoints} statements={statements} first={8} unlisted={verdict.unlisted} />
    </>
  );
}

export function NetworkTab(): ReactNode {
  const w = useWording();
  const [{ t }, say] = [w, phaseText(w)];
  const { settings, lines, phase } = usePlan();
  const editPhases = (): void => {
    if (!phase) newPhase();
    openDialog("phases");
  };
  return (
    <>
      <h3>{t.network.closeGap}</h3>
      <SuggestRepeater goal={{ kind: "terminals" }} />
      <h3>{t.network.chainTitle}</h3>
      {lines.length > 0 && (
        <SelectField
          label={t.network.chainAlong}
          value={undefined}
          options={lines.map((line) => [line.id, nameOf(t, line)])}
          onChange={(id) => reveal({ kind: "lines", ids: [id] })}
        />
      )}
      <Button label={t.network.drawChain} icon={Waypoints} onClick={() => pickTool("line")} />
      <Talkgroups />
      <h3>{t.reports.phases}</h3>
      <Button label={phase ? say.edit : say.add} icon={ListOrdered} onClick={editPhases} />
      <WeakPoints />
      <Tick
        label={t.settings.marginalRoutes}
        hint={t.settings.marginalRoutesHint}
        checked={settings.marginalRoutes}
        onChange={(marginalRoutes) => changeSettings({ marginalRoutes })}
      />
    </>
  );
}
