import type { ReactNode } from "react";
import { shareWithoutRoute } from "@/lib/coverage/areaCoverage";
import type { AreaCoverage } from "@/lib/coverage/areaCoverage";
import { formatPosition } from "@/lib/geo/coordinates/format";
import { hillsText } from "@/lib/i18n/hillsText";
import { moveCamera, useCamera } from "@/lib/store/camera";
import { useLinkModel } from "@/lib/store/linkModel";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { useEvaluation, useResults } from "@/lib/store/results";
import { describeCallIn } from "@/lib/words/hillWords";
import { Button } from "../ui/Button";
import { Remark } from "../ui/status";

/** A smaller share of dead ground can slip between the places that are tried. */
const NOTABLE_SHARE = 0.02;

/** Where to call in from an area's dead ground. */
export function CallIns({ coverage }: { coverage: AreaCoverage }): ReactNode {
  const w = useWording();
  const say = hillsText(w).spots;
  const format = usePreferences((state) => state.coordinates);
  const pending = useResults((state) => state.pending);
  const { plan, callIns } = useEvaluation();
  const { sampled } = useLinkModel(plan);
  const spots = callIns.filter(({ areaIds }) => areaIds.includes(coverage.areaId));
  const owed =
    sampled &&
    !pending &&
    coverage.target === "command" &&
    plan.settings.partner.building === "outdoors" &&
    shareWithoutRoute(plan, coverage) > NOTABLE_SHARE &&
    plan.areas.some(({ id, keepOut }) => id === coverage.areaId && !keepOut);
  if (!spots.length) return owed && <Remark tone="warning">{say.none}</Remark>;
  return (
    <>
      <h4>{say.title}</h4>
      {spots.map((spot) => (
        <p key={spot.number}>
          <Button
            label={say.name(spot.number)}
            look="link"
            onClick={() => moveCamera({ kind: "go", centre: spot, zoom: Math.max(16, useCamera.getState().view.zoom) })}
          />{" "}
          <span className="figure">{formatPosition(spot, format)}</span>
          <br />
          <span className="hint">{describeCallIn(w, plan, spot)}</span>
        </p>
      ))}
    </>
  );
}
