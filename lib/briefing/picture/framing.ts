import { planExtent } from "@/lib/map/extent";
import type { Plan, Position } from "@/lib/plan/schema";
import { fitView } from "@/lib/map/paint/view";
import type { View } from "@/lib/map/paint/view";

export type Frame = "plan" | "view";

/** The view that fills a map of that size with the plan, or with all that the screen shows. An empty plan takes the latter. */
export function framing(
  frame: Frame,
  plan: Plan,
  screen: View,
  also: Position[] = [],
): (widthPx: number, heightPx: number) => View {
  const box = frame === "plan" ? planExtent(plan, "maxKm", also) : undefined;
  return (widthPx, heightPx) => {
    if (box) return fitView(box, widthPx, heightPx, Math.min(widthPx, heightPx) * 0.04);
    const scale = Math.min(widthPx / Math.max(1, screen.widthPx), heightPx / Math.max(1, screen.heightPx));
    return { centre: screen.centre, zoom: Math.max(0, screen.zoom + Math.log2(scale)), widthPx, heightPx };
  };
}
