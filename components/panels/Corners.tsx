import { Plus, X } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { handlesOf } from "@/lib/map/handles";
import type { Selection } from "@/lib/plan/selection";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";
import { Paged } from "../ui/Paged";
import { PositionField } from "../ui/PositionField";

/** A shape's corners as fields, for exact positions and for editing without a pointer. */
export function Corners({ selection }: { selection: Selection }): ReactNode {
  const { t } = useWording();
  const plan = usePlan();
  const [open, setOpen] = useState(false);
  const handles = open ? handlesOf(plan, selection) : [];
  const corners = handles.flatMap((corner, i) => (corner.kind === "corner" ? { corner, next: handles[i + 1] } : []));
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t.areas.corners}</summary>
      <p className="hint">{t.areas.editHint}</p>
      <Paged label={t.areas.corners} items={corners} first={20} className="stack">
        {({ corner: { at, move, remove }, next }, i) => (
          <li key={i} className="field-row">
            <PositionField label={t.areas.corner(i + 1)} value={at} onChange={(to) => edit((old) => move(old, to))} />
            <Button
              label={t.areas.addCorner(i + 1)}
              icon={Plus}
              iconOnly
              look="quiet"
              disabled={next?.kind !== "midpoint"}
              onClick={() => edit((old) => next.move(old, next.at))}
            />
            <Button
              label={t.areas.removeCorner(i + 1)}
              icon={X}
              iconOnly
              look="quiet"
              disabled={!remove}
              onClick={() => remove && edit(remove)}
            />
          </li>
        )}
      </Paged>
    </details>
  );
}
