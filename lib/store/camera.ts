import * as z from "zod/mini";
import { create } from "zustand";
import type { View } from "@/lib/map/paint/view";
import { planExtent, positionsOf } from "@/lib/map/extent";
import { boxAround } from "@/lib/geo/boxes";
import type { Position } from "@/lib/plan/schema";
import type { Selection } from "@/lib/plan/selection";
import type { Box } from "@/lib/geo/boxes";
import { currentPlan, useEditor } from "./editor";
import { readValue, writeValue } from "./browser/localValues";
import { select } from "./workspace";

/** "fit" fills the map with the box; "reveal" moves only if it is out of sight or too small to make out. */
export type Move = { kind: "fit" | "reveal"; box: Box } | { kind: "go"; centre: Position; zoom: number };

interface Camera {
  /** What the map shows, as of its last move. */
  view: View;
  /** A move that the map has yet to make. */
  move?: Move;
}

const storedView = z.object({ centre: z.object({ lat: z.number(), lon: z.number() }), zoom: z.number() });

export const useCamera = create<Camera>(() => ({
  view: { centre: { lat: 37.485, lon: 127.016 }, zoom: 15, widthPx: 1000, heightPx: 800 },
}));

export function moveCamera(move: Move): void {
  useCamera.setState({ move });
}

export function fitPlan(): void {
  const box = planExtent(currentPlan(), "minKm");
  if (box) moveCamera({ kind: "fit", box });
}

/** Selects, and brings the place into view. */
export function reveal(selection: Selection): void {
  select(selection);
  const box = boxAround(positionsOf(currentPlan(), selection));
  if (box) moveCamera({ kind: "reveal", box });
}

export function rememberView(view: View): void {
  useCamera.setState({ view });
  writeValue(`view.${useEditor.getState().planId}`, { centre: view.centre, zoom: view.zoom });
}

/** Goes to where the open plan was last looked at, or else fits it. An empty new plan keeps the map where it is. */
export function recallView(): void {
  const stored = storedView.safeParse(readValue(`view.${useEditor.getState().planId}`));
  const { centre, zoom } = stored.data ?? useCamera.getState().view;
  moveCamera({ kind: "go", centre, zoom });
  if (!stored.success) fitPlan();
}
