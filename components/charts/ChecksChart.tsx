import type { ReactNode } from "react";
import { formatNumber } from "@/lib/i18n/formatting";
import type { CheckVerdict } from "@/lib/calibration/checks";
import { useWording } from "@/lib/store/preferences";
import { axis, Chart, pathThrough } from "./Chart";
import { distanceAxis } from "./distanceAxis";

/** Each check's loss, or the bound that its grade sets, tied to the loss that was predicted for it. */
export function ChecksChart({ verdicts }: { verdicts: CheckVerdict[] }): ReactNode {
  const w = useWording();
  const sorted = verdicts.toSorted((first, second) => first.distanceKm - second.distanceKm);
  const foundDb = (verdict: CheckVerdict): number => verdict.measuredLossDb ?? verdict.maplDb;
  const lossesDb = sorted.flatMap((verdict) => [foundDb(verdict), verdict.predictedLossDb]);
  const x = distanceAxis(w, sorted[sorted.length - 1].distanceKm * 1.1 || 0.01);
  const y = axis("y", [Math.min(...lossesDb) - 5, Math.max(...lossesDb) + 5], (db) => formatNumber(db));
  return (
    <Chart title={w.t.checks.chart} x={x} y={y} caption={w.t.checks.chartCaption}>
      <path
        className="curve"
        d={pathThrough(
          x,
          y,
          sorted.map(({ distanceKm, predictedLossDb }) => [distanceKm, predictedLossDb]),
        )}
      />
      {sorted.map((verdict, i) => {
        const [cx, cy] = [x.place(verdict.distanceKm), y.place(foundDb(verdict))];
        const tip = verdict.bound === "at-most" ? 8 : -8;
        const look = verdict.worse ? "worse" : "found";
        return (
          <g key={i}>
            <path className="tie" d={`M${cx} ${cy}V${y.place(verdict.predictedLossDb)}`} />
            {verdict.bound ? (
              <path className={look} d={`M${cx - 4.5} ${cy}h9l-4.5 ${tip}Z`} />
            ) : (
              <circle className={look} cx={cx} cy={cy} r={3} />
            )}
          </g>
        );
      })}
    </Chart>
  );
}
