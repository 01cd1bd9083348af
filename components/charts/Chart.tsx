import type { ComponentProps, ReactNode } from "react";
import { roundBelow } from "@/lib/map/paint/scaleBar";
import { withoutFling } from "../ui/withoutFling";

export const PLOT = { left: 40, right: 334, top: 10, bottom: 146, width: 344, height: 166 };

export interface Axis {
  /** From a value to its place in the drawing. */
  place(value: number): number;
  ticks: { value: number; label: string }[];
}

/** An axis with round ticks. `perUnit` converts a value to the unit in which ticks should be round. */
export function axis(
  direction: "x" | "y",
  [least, most]: number[],
  label: (value: number) => string,
  perUnit = 1,
): Axis {
  const [from, to] = direction === "x" ? [PLOT.left, PLOT.right] : [PLOT.bottom, PLOT.top];
  const span = most - least || 1;
  const step = roundBelow((span * perUnit) / 2.2) / perUnit;
  const first = Math.ceil(least / step);
  const values = Array.from({ length: Math.floor((least + span) / step) - first + 1 }, (_, i) => (first + i) * step);
  return {
    place: (value) => from + ((value - least) / span) * (to - from),
    ticks: values.map((value) => ({ value, label: label(value) })),
  };
}

/** An SVG path through the points, broken wherever one is not a number. */
export function pathThrough(x: Axis, y: Axis, points: number[][]): string {
  const known = (i: number): boolean => Number.isFinite(points[i]?.[1]);
  return points
    .map(([px, py], i) =>
      known(i) ? `${known(i - 1) ? "L" : "M"}${x.place(px).toFixed(1)} ${y.place(py).toFixed(1)}` : "",
    )
    .join("");
}

interface Props extends Omit<ComponentProps<"svg">, "x" | "y"> {
  title: string;
  x: Axis;
  y: Axis;
  caption: ReactNode;
}

export function Chart({ title, x, y, caption, children, ...rest }: Props): ReactNode {
  const { left, right, top, bottom, width, height } = PLOT;
  return (
    <figure className="chart">
      <strong>{title}</strong>
      <svg ref={withoutFling} viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title} {...rest}>
        {y.ticks.map(({ value, label }) => (
          <g key={value}>
            <path className="rule" d={`M${left} ${y.place(value)}H${right}`} />
            <text x={left - 5} y={y.place(value) + 3} textAnchor="end">
              {label}
            </text>
          </g>
        ))}
        {x.ticks.map(({ value, label }) => (
          <text
            key={value}
            x={x.place(value)}
            y={bottom + 14}
            textAnchor={x.place(value) > right - 20 ? "end" : "middle"}
          >
            {label}
          </text>
        ))}
        <svg
          x={left}
          y={top}
          width={right - left}
          height={bottom - top}
          viewBox={`${left} ${top} ${right - left} ${bottom - top}`}
        >
          {children}
        </svg>
        <path className="axis" d={`M${left} ${top}V${bottom}H${right}`} />
      </svg>
      <figcaption className="hint">{caption}</figcaption>
    </figure>
  );
}
