import { create } from "zustand";
import type { Point } from "@/lib/map/paint/view";

interface Pointer {
  /** Where the mouse is over the map, while a tool is in hand. */
  at?: Point;
  /** The corners of a selection box. */
  box?: [Point, Point];
}

export const usePointer = create<Pointer>(() => ({}));
