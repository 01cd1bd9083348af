import { Eye, EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { describeCaveats, describeFindings, describeHeadline, describeOrder } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { teamRadius } from "@/lib/link/circles";
import { setShown } from "@/lib/plan/edits";
import { reveal } from "@/lib/store/camera";
import { edit, useEditor } from "@/lib/store/editor";
import { useFootprints } from "@/lib/store/footprints";
import { useWording } from "@/lib/store/preferences";
import { retryResults, useEvaluation, useResults, useUnanswered } from "@/lib/store/results";
import { refreshTerrain, useTerrain } from "@/lib/store/terrain";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { Remark, ToneIcon } from "../ui/status";
import { Statements } from "./Statements";

function Radii({ evaluation: { plan, order } }: { evaluation: Evaluation }): ReactNode {
  const w = useWording();
  const { t } = w;
  const show = useEditor((state) => state.plan.show);
  const team = teamRadius(plan);
  const radius = (layer: "commandRadius" | "teamRadius", minKm: number, maxKm: number): ReactNode => (
    <button
      type="button"
      className="radius"
      aria-pressed={show[layer]}
      title={t.app.radiusHint[layer]}
      onClick={() => edit((old) => setShown(old, layer, !show[layer]))}
    >
      <small>
        {t.verdict.legend[layer]}
        {show[layer] ? <Eye size={14} aria-hidden /> : <EyeOff size={14} aria-hidden />}
      </small>{" "}
      <strong>{w.orderSpan(minKm, maxKm)}</strong>{" "}
      <small>{layer === "teamRadius" && plan.settings.terrain !== "off" ? t.app.outdoorsIfFlat : t.app.outdoors}</small>
    </button>
  );
  const words = order && describeOrder(w, plan, order);
  return (
    <>
      <div className="radii">
        {order ? (
          radius("commandRadius", order.outdoors.promisedKm, order.outdoors.maxKm)
        ) : (
          <p className="hint">{!plan.terminals.some(({ role }) => role === "command") && t.app.noCommand}</p>
        )}
        {radius("teamRadius", team.minKm, team.maxKm)}
      </div>
      {words?.caveats && (
        <Remark tone="warning">
          {order?.through && `${words.outdoors} `}
          {words.caveats}
        </Remark>
      )}
      {words && plan.settings.partner.building !== "outdoors" && <Remark tone="note">{words.indoors}</Remark>}
    </>
  );
}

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
  const shading = useFootprints((state) => state.pending);
  const fault = useResults((state) => state.fault);
  const blank = useUnanswered();
  const { text, detail, tone, about }: Statement & { detail: string } = fault
    ? { text: t.app.noAnswers, detail: t.app.computingFailed(fault.message), tone: "bad" }
    : blank
      ? { text: t.app.updating, detail: "", tone: "note" }
      : describeHeadline(w, evaluation);
  const busy = !fault && (pending || loading || shading);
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
      </div>
      <div className="verdict-more">
        <TerrainFaults />
        <Statements
          label={t.app.findings}
          statements={describeFindings(w, evaluation)}
          first={3}
          unlisted={evaluation.verdict.unlisted}
        />
        {evaluation.plan.terminals.length > 0 && <Radii evaluation={evaluation} />}
        <p className="hint caveats">
          {describeCaveats(w, evaluation).join(" · ")}{" "}
          <Button label={t.app.rangesAndLimits} look="link" onClick={() => openDialog("ranges")} />
        </p>
      </div>
    </section>
  );
}
