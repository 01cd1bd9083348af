import { useEffect, useRef } from "react";
import type { ReactNode } from "react";
import { DARK, LIGHT, newBrush } from "@/lib/map/paint/brush";
import type { Brush } from "@/lib/map/paint/brush";
import { SWATCH } from "@/lib/map/paint/legend";
import { useCamera } from "@/lib/store/camera";
import { usePreferences } from "@/lib/store/preferences";

/** A sample of a map symbol, painted by the map's own code. */
export function Swatch({ paint }: { paint(brush: Brush): void }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const dark = usePreferences((state) => state.dark);
  const { widthPx, heightPx } = SWATCH;
  useEffect(() => {
    const ctx = ref.current?.getContext("2d");
    if (!ctx) return;
    ctx.setTransform(2, 0, 0, 2, 0, 0);
    ctx.clearRect(0, 0, widthPx, heightPx);
    const view = { ...useCamera.getState().view, widthPx, heightPx };
    const { wording } = usePreferences.getState();
    paint(newBrush({ ctx, view, palette: dark ? DARK : LIGHT, wording, size: 1 }));
  });
  return <canvas ref={ref} className="swatch" width={2 * widthPx} height={2 * heightPx} aria-hidden />;
}
