import type { ReactNode } from "react";
import { pathKm } from "@/lib/geo/geometry";
import { talkgroupName } from "@/lib/i18n/names";
import { usesFloors } from "@/lib/plan/floors";
import { GRADES } from "@/lib/plan/limits";
import { useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { finishDraft, TOOLS } from "@/lib/store/tools";
import { chooseTool, setWorkspace, useWorkspace } from "@/lib/store/workspace";
import type { Tool, Workspace } from "@/lib/store/workspace";
import { terminalName } from "@/lib/words/names";
import { Boundary } from "../ui/Boundary";
import { Button } from "../ui/Button";
import { optionsOf, Segmented, SelectField } from "../ui/choices";
import { onDemand } from "../ui/onDemand";
import { pickTool, toolGroupOf } from "./Toolbar";

const PhaseSwitcher = onDemand(() => import("../phases/PhaseSwitcher"), "PhaseSwitcher");
const FloorBanners = onDemand(() => import("../buildings/FloorBanners"), "FloorBanners");
const NextCallSign = onDemand(() => import("../template/CallSigns"), "NextCallSign");

function ToolBanner({ tool }: { tool: Exclude<Tool, "select"> }): ReactNode {
  const w = useWording();
  const { t } = w;
  const { draft, checkGrade, toolFor } = useWorkspace();
  const variants = toolFor ? [] : toolGroupOf(tool);
  const { least, finish } = TOOLS[tool];
  const hasCallSigns = useEditor((state) => state.plan.callSigns !== undefined);
  const measured = tool === "measure" && draft.length > 1;
  return (
    <>
      {variants.length > 1 && (
        <Segmented label={t.map.variant} value={tool} options={optionsOf(variants, t.map.tool)} onChange={pickTool} />
      )}
      {tool === "check" && (
        <SelectField
          hideLabel
          label={t.checks.result}
          value={checkGrade}
          options={optionsOf(GRADES, t.terms.grade)}
          onChange={(grade) => setWorkspace({ checkGrade: grade })}
        />
      )}
      {hasCallSigns && (
        <Boundary>
          <NextCallSign />
        </Boundary>
      )}
      <p role="status">
        {measured ? <strong>{t.map.measured(w.distance(pathKm(draft)))}</strong> : t.map.hint[tool]}
        <span className="key-hint">{t.map.keyHint}</span>
      </p>
      {measured && <Button label={t.map.clear} onClick={() => setWorkspace({ draft: [] })} />}
      {finish && draft.length >= least ? (
        <Button label={t.map.finish} look="primary" onClick={finishDraft} />
      ) : (
        <Button label={t.app.done} onClick={() => chooseTool("select")} />
      )}
    </>
  );
}

/** Says what a click will do, or that the map shows something other than the whole plan as it stands. */
export function MapBanner(): ReactNode {
  const w = useWording();
  const { t } = w;
  const { tool, failedId, preview, talkgroupId, presenting } = useWorkspace();
  const plan = useEditor((state) => state.beforeGesture ?? state.plan);
  const group = plan.talkgroups.find(({ id }) => id === talkgroupId);
  const modes: [text: string | undefined, end: string, change: Partial<Workspace>][] = [
    [failedId && t.network.whatIfBanner(terminalName(w, plan, failedId)), t.network.endWhatIf, { failedId: undefined }],
    [preview && t.network.previewBanner, t.network.discard, { preview: undefined }],
    [group && t.network.onlyTalkgroup(talkgroupName(t, group)), t.network.allTalkgroups, { talkgroupId: undefined }],
    [presenting ? plan.name || t.terms.unnamed : undefined, t.app.endPresentation, { presenting: false }],
  ];
  return (
    <div className="map-banners">
      <Boundary>{plan.phase && <PhaseSwitcher />}</Boundary>
      {tool !== "select" && (
        <div className="banner card">
          <ToolBanner tool={tool} />
        </div>
      )}
      {usesFloors(plan) && (
        <Boundary>
          <FloorBanners />
        </Boundary>
      )}
      {modes.map(
        ([text, end, change]) =>
          text && (
            <div key={end} className="banner card mode">
              <p role="status">{text}</p>
              <Button label={end} onClick={() => setWorkspace(change)} />
            </div>
          ),
      )}
    </div>
  );
}
