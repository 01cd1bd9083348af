import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { legendOf } from "@/lib/map/paint/legend";
import { useCamera } from "@/lib/store/camera";
import { useGroundLayer } from "@/lib/store/hills/state";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { mapScene, useBuildingLayer } from "@/lib/store/scene";
import { useWorkspace } from "@/lib/store/workspace";
import { NARROW } from "../ui/narrow";
import { Swatch } from "../ui/Swatch";

export function Legend(): ReactNode {
  const w = useWording();
  const view = useCamera((state) => state.view);
  const { presenting } = useWorkspace();
  const [open, setOpen] = useState(() => !matchMedia(`${NARROW}, (max-height: 500px)`).matches);
  // The scene follows these stores.
  useEvaluation();
  const hasFloors = Boolean(useBuildingLayer().layer);
  // Beside a building's section, which has a key of its own, the legend would cover much of a low window's map.
  useEffect(() => void (hasFloors && matchMedia("(max-height: 760px)").matches && setOpen(false)), [hasFloors]);
  useGroundLayer((state) => state.layer);
  const { entries, notes } = legendOf(w, mapScene(), view);
  if (!entries.length) return null;
  return (
    <details
      className="legend card"
      open={open || presenting}
      onToggle={({ currentTarget }) => !presenting && setOpen(currentTarget.open)}
    >
      <summary>{w.t.verdict.legend.title}</summary>
      <ul>
        {entries.map(({ text, paintSwatch, spare }, i) => (
          <li key={i} className={spare ? "spare" : undefined}>
            <Swatch paint={paintSwatch} />
            {text}
          </li>
        ))}
      </ul>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </details>
  );
}
