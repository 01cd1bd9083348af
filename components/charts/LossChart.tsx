import type { ReactNode } from "react";
import { formatNumber } from "@/lib/i18n/formatting";
import type { Link } from "@/lib/link/link";
import { pathLoss } from "@/lib/propagation/range";
import { useWording } from "@/lib/store/preferences";
import { axis, Chart, pathThrough, PLOT } from "./Chart";
import { distanceAxis, distancesTo } from "./distanceAxis";

/** Loss against distance in the weaker direction, over the bands of reliable and marginal range. */
export function LossChart({ link, directions }: { link: Link; directions: string[] }): ReactNode {
  const w = useWording();
  const { t } = w;
  const { range, distanceKm } = link;
  const spareDb = ({ maplDb, lossDb }: Link["forward"]): number => maplDb - lossDb;
  const weaker = spareDb(link.forward) <= spareDb(link.reverse) ? "forward" : "reverse";
  const { maplDb } = range[weaker];
  const pathDb = pathLoss(range, weaker);
  const lossDb = (km: number): number => pathDb(km) + range.buildingDb + range.extraDb;
  const mostKm = Math.max(range.maxKm * 1.4, distanceKm * 1.15, 0.01);
  const hereDb = link[weaker].lossDb;
  const x = distanceAxis(w, mostKm);
  const y = axis("y", [Math.min(maplDb - 35, hereDb - 5), Math.max(lossDb(mostKm), hereDb, maplDb) + 4], (db) =>
    formatNumber(db),
  );
  const band = (fromKm: number, toKm: number, status: "reliable" | "marginal"): ReactNode => (
    <>
      <rect
        className={`band ${status}`}
        x={x.place(fromKm)}
        width={x.place(toKm) - x.place(fromKm)}
        y={PLOT.top}
        height={PLOT.bottom - PLOT.top}
      />
      {x.place(toKm) - x.place(fromKm) > 44 && (
        <text x={x.place((fromKm + toKm) / 2)} y={PLOT.bottom - 6} textAnchor="middle">
          {t.terms.status[status]}
        </text>
      )}
    </>
  );
  return (
    <Chart title={t.links.chart} x={x} y={y} caption={t.links.chartCaption(directions[weaker === "forward" ? 0 : 1])}>
      {/* The bands are those of flat ground, and would flatter a link that terrain has weakened. */}
      {link.status === link.flatStatus && band(0, range.minKm, "reliable")}
      {link.status === link.flatStatus && band(range.minKm, range.maxKm, "marginal")}
      <path
        className="limit"
        d={pathThrough(x, y, [
          [0, maplDb],
          [mostKm, maplDb],
        ])}
      />
      <text x={PLOT.left + 5} y={y.place(maplDb) - 4}>
        {t.links.limit(w.db(maplDb))}
      </text>
      <path
        className="curve"
        d={pathThrough(
          x,
          y,
          distancesTo(mostKm).map((km) => [km, lossDb(km)]),
        )}
      />
      <circle className="here" cx={x.place(distanceKm)} cy={y.place(hereDb)} r={4.5} />
    </Chart>
  );
}
