import { useRef } from "react";
import type { PointerEvent, ReactNode } from "react";
import { useWording } from "@/lib/store/preferences";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import type { Workspace } from "@/lib/store/workspace";
import { withoutFling } from "../ui/withoutFling";

const STOPS: Workspace["sheet"][] = ["low", "half", "full"];
/** A press that moves less than this is a tap. */
const TAP_PX = 8;
/** The shares of the window's height at which the nearest stop changes. */
const BETWEEN_STOPS = [0.25, 0.6];

/** The grip of a phone's bottom sheet. The sheet follows a drag and settles at a stop, and a tap steps through the stops. */
export function SheetHandle(): ReactNode {
  const { t } = useWording();
  const sheet = useWorkspace((state) => state.sheet);
  const press = useRef<{ y: number; heightPx: number; dragged: boolean }>(undefined);
  const stop = STOPS.indexOf(sheet);

  const begin = ({ currentTarget, clientY, pointerId }: PointerEvent<HTMLElement>): void => {
    currentTarget.setPointerCapture(pointerId);
    press.current = { y: clientY, heightPx: currentTarget.parentElement!.offsetHeight, dragged: false };
  };
  const follow = ({ currentTarget, clientY, pointerId }: PointerEvent<HTMLElement>): void => {
    const from = press.current;
    if (!from || !currentTarget.hasPointerCapture(pointerId)) return;
    from.dragged ||= Math.abs(from.y - clientY) > TAP_PX;
    if (from.dragged)
      currentTarget.parentElement!.style.setProperty("--dragged", `${from.heightPx + from.y - clientY}px`);
  };
  const settle = ({ currentTarget, clientY, type }: PointerEvent<HTMLElement>): void => {
    currentTarget.parentElement!.style.removeProperty("--dragged");
    const from = press.current;
    if (!from?.dragged || type === "pointercancel") return;
    const risePx = from.y - clientY;
    const nearest = BETWEEN_STOPS.filter((share) => from.heightPx + risePx > share * innerHeight).length;
    // However short the drag, it goes at least one stop its way.
    const next = risePx > 0 ? Math.max(nearest, stop + 1) : Math.min(nearest, stop - 1);
    setWorkspace({ sheet: STOPS[next] ?? sheet });
  };
  return (
    <button
      type="button"
      className="sheet-handle"
      ref={withoutFling}
      aria-label={sheet === "full" ? t.app.lowerPanel : t.app.raisePanel}
      onPointerDown={begin}
      onPointerMove={follow}
      onPointerUp={settle}
      onPointerCancel={settle}
      onClick={({ detail }) =>
        !(detail && press.current?.dragged) && setWorkspace({ sheet: STOPS[(stop + 1) % STOPS.length] })
      }
    />
  );
}
