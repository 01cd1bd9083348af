import { useRef } from "react";
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { onFloor, placeTerminals } from "@/lib/buildings/edits";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { levelAt } from "@/lib/map/indoors/section";
import type { Section, SectionSpot } from "@/lib/map/indoors/section";
import type { Plan } from "@/lib/plan/schema";
import { cancelGesture, edit, endGesture, gesture, useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { select, setWorkspace, useWorkspace } from "@/lib/store/workspace";
import { floorTitle } from "./floorOptions";

const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
  Home: -Infinity,
  End: Infinity,
};

/** What is pressed over a terminal's symbol in the section. One that is inside, and may be moved, is a slider of floors. */
export function SectionTerminal({
  plan,
  section,
  spot,
}: {
  plan: Plan;
  section: Section;
  spot: SectionSpot;
}): ReactNode {
  const w = useWording();
  const { terminal, at, inside } = spot;
  const { id, floor = 0, locked } = terminal;
  const { building, rowPx } = section;
  const fixed = useWorkspace(
    ({ preview, presenting }) => presenting || preview?.terminals.some((each) => each.id === id),
  );
  // "moved" lasts until the pointer is lifted, so that a drag that Escape has cancelled stays cancelled.
  const drag = useRef<"held" | "moved">(undefined);
  const selection = { kind: "terminals" as const, ids: [id] };
  const shared = {
    className: "section-terminal",
    style: { left: at.x, top: at.y, height: Math.max(rowPx, 24) },
    onClick: () => drag.current !== "moved" && select(selection),
  };
  if (!inside || locked || fixed) return <button type="button" aria-label={nameOf(w.t, terminal)} {...shared} />;

  const [lowest, highest] = [-building.basements, building.floors - 1];
  const toFloor = (level: number) => (old: Plan) => placeTerminals(old, [id], (place) => onFloor(place, level));
  const onPointerMove = ({ currentTarget, clientY, pointerId }: PointerEvent<HTMLElement>): void => {
    const cancelled = drag.current === "moved" && !useEditor.getState().beforeGesture;
    if (!currentTarget.hasPointerCapture(pointerId) || cancelled) return;
    const level = levelAt(section, clientY - currentTarget.parentElement!.getBoundingClientRect().top);
    if (level === floor) return;
    drag.current = "moved";
    // Unlike `select`, this leaves a phone's sheet down, which would take the section's room in mid-drag.
    setWorkspace({ selection });
    gesture(toFloor(level));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    setWorkspace({ selection });
    const level = Math.min(highest, Math.max(lowest, floor + (step ?? 0)));
    if (level !== floor) edit(toFloor(level), `floor ${id}`);
  };
  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={insideText(w).section.floorOf(nameOf(w.t, terminal))}
      aria-orientation="vertical"
      aria-valuemin={lowest}
      aria-valuemax={highest}
      aria-valuenow={floor}
      aria-valuetext={floorTitle(w, plan, floor)}
      onPointerDown={({ currentTarget, pointerId }) => {
        drag.current = "held";
        currentTarget.setPointerCapture(pointerId);
      }}
      onPointerMove={onPointerMove}
      onPointerUp={endGesture}
      onPointerCancel={cancelGesture}
      onKeyDown={onKeyDown}
      {...shared}
    />
  );
}
