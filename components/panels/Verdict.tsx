import type { ReactNode } from "react";
import { Star } from "lucide-react";
import { useBuildings } from "@/lib/store/buildings/state";
import { reveal } from "@/lib/store/camera";
import { useGroundLayer } from "@/lib/store/hills/state";
import { useWording } from "@/lib/store/preferences";
import { retryResults, useEvaluation, useResults, useUnanswered } from "@/lib/store/results";
import { useSurroundings } from "@/lib/store/surroundings";
import { refreshTerrain, useTerrain } from "@/lib/store/terrain";
import { openDialog, setWorkspace } from "@/lib/store/workspace";
import { describeCaveats, describeFindings, describeHeadline } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { pickTool } from "../map/Toolbar";
import { Boundary } from "../ui/Boundary";
import { Button } from "../ui/Button";
import { onDemand } from "../ui/onDemand";
import { Remark, ToneIcon } from "../ui/status";
import { Orders } from "./Orders";
import { Statements } from "./Statements";

const BuildingNotes = onDemand(() => import("../buildings/BuildingNotes"), "BuildingNotes");

export function TerrainFaults(): ReactNode {
  const { t } = useWording();
  const faults = useTerrain((state) => state.faults);
  if (!faults.length) return null;
  return (
    <Remark tone="warning">
      {faults.join(" ")} <Button label={t.app.retry} look="link" onClick={() => void refreshTerrain(true)} />
    </Remark>
  );
}

/** The answer first, in plain words. */
export function Verdict(): ReactNode {
  const w = useWording();
  const { t } = w;
  const evaluation = useEvaluation();
  const pending = useResults((state) => state.pending);
  const loading = useTerrain((state) => state.loading);
  const loadingMap = useSurroundings((state) => state.loading);
  const buildingsToSay = useBuildings(({ faults, rural }) => Boolean(faults.length || rural));
  const shading = useGroundLayer((state) => state.pending);
  const fault = useResults((state) => state.fault);
  const blank = useUnanswered();
  const { text, detail, tone, about }: Statement & { detail: string } = fault
    ? { text: t.app.noAnswers, detail: t.app.computingFailed(fault.message), tone: "bad" }
    : blank
      ? { text: t.app.updating, detail: "", tone: "note" }
      : describeHeadline(w, evaluation);
  const findings = describeFindings(w, evaluation);
  const { terminals, settings } = evaluation.plan;
  // Out of town, flat ground is the assumption most likely to be wrong.
  const mayBeHilly = settings.terrain === "off" && ["suburban", "rural"].includes(settings.environment);
  const busy = !fault && (pending || loadingMap || shading);
  return (
    <section className="verdict" aria-label={t.app.verdict} aria-busy={busy}>
      {busy && <span className="updating">{loading ? t.app.loadingTerrain : t.app.updating}</span>}
      <div className="headline" role="status">
        <ToneIcon tone={tone} size={22} />
        <div>
          <h2>{text}</h2>
          <p>
            {detail} {about && <Button label={t.app.why} look="link" onClick={() => reveal(about)} />}
            {fault && <Button label={t.app.retry} look="link" onClick={retryResults} />}
          </p>
        </div>
        <Button
          label={t.app.wholeVerdict(findings.length + evaluation.verdict.unlisted)}
          look="link"
          className="whole-verdict"
          onClick={() => setWorkspace({ selection: undefined })}
        />
      </div>
      {!blank && !terminals.some(({ role }) => role === "command") && (
        <p className="hint first-step">
          <Button
            label={t.app.noCommand}
            icon={Star}
            look={terminals.length ? undefined : "primary"}
            onClick={() => pickTool("command")}
          />{" "}
          {t.app.noCommandHint}
        </p>
      )}
      <div className="verdict-more">
        <TerrainFaults />
        <Boundary>{buildingsToSay && <BuildingNotes />}</Boundary>
        <Statements label={t.app.findings} statements={findings} first={3} unlisted={evaluation.verdict.unlisted} />
        {terminals.length > 0 && <Orders evaluation={evaluation} />}
        <p className="hint caveats">
          {describeCaveats(w, evaluation).join(" · ")}{" "}
          {mayBeHilly && (
            <>
              <Button label={t.app.addHills} look="link" onClick={() => openDialog("settings", "terrain")} />
              {" · "}
            </>
          )}
          <Button label={t.app.rangesAndLimits} look="link" onClick={() => openDialog("ranges")} />
        </p>
      </div>
    </section>
  );
}
