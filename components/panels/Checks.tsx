import { Footprints, Plus } from "lucide-react";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { judgeCheck } from "@/lib/calibration/checks";
import { nameOf } from "@/lib/i18n/names";
import { reveal } from "@/lib/store/camera";
import { useEditor } from "@/lib/store/editor";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { importFile, startWalk } from "@/lib/store/workspace";
import { describeCheckResult } from "@/lib/words/checkWords";
import { ChecksChart } from "../charts/ChecksChart";
import { pickTool } from "../map/Toolbar";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { Paged } from "../ui/Paged";
import { Calibrate } from "./Calibrate";

/** The radio checks made in the field, against what the model predicted. */
export function Checks(): ReactNode {
  const w = useWording();
  const { t } = w;
  const plan = useEditor((state) => state.beforeGesture ?? state.plan);
  const model = useLinkModel(plan);
  const verdicts = useMemo(() => plan.checks.map((check) => judgeCheck(plan, check, model)), [plan, model]);
  return (
    <>
      <div className="actions">
        <Button label={t.checks.log} icon={Plus} onClick={() => pickTool("check")} />
        <Button label={t.checks.walk} icon={Footprints} onClick={startWalk} />
        <FileButton label={t.checks.import} onFile={importFile} />
      </div>
      {verdicts.length ? <ChecksChart verdicts={verdicts} /> : <p className="hint">{t.checks.none}</p>}
      <Calibrate />
      <Paged label={t.links.view.checks} items={plan.checks} first={20}>
        {(check, i) => (
          <li key={check.id}>
            <button type="button" className="row" onClick={() => reveal({ kind: "checks", ids: [check.id] })}>
              <span className="row-text">
                <strong>{nameOf(t, check)}</strong>{" "}
                <small>
                  {[
                    describeCheckResult(w, check),
                    check.illustrative && t.checks.illustrative,
                    verdicts[i].terrainUnknown && t.terms.terrainUnknown,
                  ]
                    .filter(Boolean)
                    .join(" · ")}
                </small>
              </span>{" "}
              {verdicts[i].worse && <span className="chip out-of-range">{t.checks.worse}</span>}{" "}
              <span className="row-note">{w.distance(verdicts[i].distanceKm)}</span>
            </button>
          </li>
        )}
      </Paged>
    </>
  );
}
