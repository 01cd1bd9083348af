import { useMemo } from "react";
import type { ComponentProps, ReactNode } from "react";
import type { ImportOptions } from "@/lib/formats/types";
import type { Vertex } from "@/lib/plan/schema";
import { Boundary } from "../../ui/Boundary";
import { onDemand } from "../../ui/onDemand";
import type { CrsChooser as Chooser } from "../CrsChooser";

const CrsChooser = onDemand<"CrsChooser", ComponentProps<typeof Chooser>>(() => import("../CrsChooser"), "CrsChooser");

interface Props {
  points: Vertex[];
  options: ImportOptions;
  onChange(correction: ImportOptions): void;
}

/** Asks for the coordinate system of a file that names none. */
export function ImportGrid({ points, options: { crs, swapLatLon = false }, onChange }: Props): ReactNode {
  // Each correction reads the file again, and the chooser starts over for a new array.
  const figures = JSON.stringify(points);
  const steady = useMemo((): Vertex[] => JSON.parse(figures), [figures]);
  return (
    <Boundary>
      <CrsChooser
        points={steady}
        value={crs ? { crs, swapped: swapLatLon } : undefined}
        onChange={(choice) => onChange({ crs: choice.crs, swapLatLon: choice.swapped })}
      />
    </Boundary>
  );
}
