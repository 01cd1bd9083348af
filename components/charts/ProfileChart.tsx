import { useEffect, useState } from "react";
import type { PointerEvent, ReactNode } from "react";
import { clipped } from "@/lib/i18n/clipped";
import { FEET_PER_M, formatNumber } from "@/lib/i18n/formatting";
import { linkProfile } from "@/lib/link/ground/profile";
import type { ProfilePoint } from "@/lib/link/ground/profile";
import type { End } from "@/lib/link/stations";
import { useWording } from "@/lib/store/preferences";
import { setWorkspace } from "@/lib/store/workspace";
import type { Ground } from "@/lib/terrain/ground";
import { axis, Chart, pathThrough, PLOT } from "./Chart";
import { distanceAxis } from "./distanceAxis";

interface Props {
  a: End;
  b: End;
  names: [string, string];
  frequencyMhz: number;
  ground: Ground;
}

/** The ground between two terminals. Pointing at it, or the arrow keys, mark the spot on the map. */
export function ProfileChart({ a, b, names, frequencyMhz, ground }: Props): ReactNode {
  const w = useWording();
  const say = w.t.links.profile;
  const [pointed, setPointed] = useState<number>();
  useEffect(() => () => setWorkspace({ spot: undefined }), []);
  const { points, obstacle } = linkProfile(a, b, frequencyMhz, ground);
  const surfaceM = ({ groundM, bulgeM }: ProfilePoint): number => groundM + bulgeM;
  const heightsM = points
    .flatMap((each) => [surfaceM(each), each.sightM - each.fresnelM, each.sightM + each.fresnelM])
    .filter(Number.isFinite);
  const lengthKm = points[points.length - 1].km;
  if (!heightsM.length || !lengthKm) return null;

  const [lowM, highM] = [Math.min(...heightsM), Math.max(...heightsM)];
  const padM = Math.max(2, (highM - lowM) * 0.18);
  const perM = w.units === "metric" ? 1 : FEET_PER_M;
  const x = distanceAxis(w, lengthKm);
  const y = axis("y", [lowM - padM, highM + padM], (m) => formatNumber(m * perM), perM);
  const line = (heightM: (point: ProfilePoint) => number, along = points): number[][] =>
    along.map((each) => [each.km, heightM(each)]);
  const zone = [
    ...line((each) => each.sightM + each.fresnelM),
    ...line((each) => each.sightM - each.fresnelM, points.toReversed()),
  ];
  const point = (index?: number): void => {
    const clamped = index === undefined ? undefined : Math.max(0, Math.min(points.length - 1, index));
    setPointed(clamped);
    setWorkspace({ spot: clamped === undefined ? undefined : { lat: points[clamped].lat, lon: points[clamped].lon } });
  };
  const onPointer = ({ clientX, currentTarget }: PointerEvent<SVGSVGElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    point(
      Math.round(
        ((((clientX - left) / width) * PLOT.width - PLOT.left) / (PLOT.right - PLOT.left)) * (points.length - 1),
      ),
    );
  };

  const here = pointed === undefined ? undefined : points[pointed];
  const worst = obstacle && points[obstacle.index];
  const voids = points.some(({ groundM }) => Number.isNaN(groundM));
  const summary = voids
    ? say.voids
    : obstacle && worst
      ? say[obstacle.aboveSightM > 0 ? "obstacle" : "grazing"](
          w.distance(worst.km),
          names[0],
          w.height(Math.abs(obstacle.aboveSightM)),
        )
      : say.clear;
  const caption = (
    <>
      {summary} {say.key(w.units === "metric" ? "m" : "ft")}{" "}
      <span role="status">
        {here &&
          say.at(w.distance(here.km), Number.isNaN(here.groundM) ? w.t.terms.terrainUnknown : w.height(here.groundM))}
      </span>
    </>
  );
  return (
    <Chart
      title={say.title}
      x={x}
      y={y}
      caption={caption}
      tabIndex={0}
      onPointerMove={onPointer}
      onPointerDown={onPointer}
      onPointerLeave={({ pointerType }) => pointerType !== "touch" && point()}
      onBlur={() => point()}
      onKeyDown={({ key }) =>
        (key === "ArrowLeft" || key === "ArrowRight") && point((pointed ?? -1) + (key === "ArrowLeft" ? -1 : 1))
      }
    >
      {pathThrough(x, y, line(surfaceM))
        .split("M")
        .filter(Boolean)
        .map((run) => (
          <path key={run} className="ground" d={`M${run}V${PLOT.height}H${parseFloat(run)}Z`} />
        ))}
      <path className="fresnel" d={pathThrough(x, y, zone)} />
      <path
        className="curve"
        d={pathThrough(
          x,
          y,
          line(({ sightM }) => sightM),
        )}
      />
      {worst && <circle className="worse" cx={x.place(worst.km)} cy={y.place(surfaceM(worst))} r={4.5} />}
      {here && <path className="limit" d={`M${x.place(here.km)} ${PLOT.top}V${PLOT.bottom}`} />}
      <text x={PLOT.left + 4} y={PLOT.top + 10}>
        {clipped(names[0], 22)}
      </text>
      <text x={PLOT.right - 2} y={PLOT.top + 10} textAnchor="end">
        {clipped(names[1], 22)}
      </text>
    </Chart>
  );
}
