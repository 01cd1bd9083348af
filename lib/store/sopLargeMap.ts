import type { Drawing } from "@/lib/briefing/sop/document";
import { LARGE_MAP_SIZE, largeMapLie } from "@/lib/briefing/sop/largeMap";
import type { Plan } from "@/lib/plan/schema";
import type { Picture } from "./picture";

export type MapSize = Pick<Drawing, "widthPx" | "heightPx">;

/** A crowded plan's map for a page of its own. That of a wide site is turned, with its top to the left. */
export async function drawLargeMap(
  plan: Plan,
  mapOf: (size: MapSize) => Promise<Picture>,
): Promise<Drawing | undefined> {
  const lie = largeMapLie(plan);
  if (!lie) return undefined;
  const { widthPx, heightPx } = LARGE_MAP_SIZE;
  const turned = lie === "sideways";
  const { blob } = await mapOf(turned ? { widthPx: heightPx, heightPx: widthPx } : LARGE_MAP_SIZE);
  const bitmap = await createImageBitmap(blob);
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = turned ? [bitmap.height, bitmap.width] : [bitmap.width, bitmap.height];
  const ctx = canvas.getContext("2d");
  if (turned) ctx?.setTransform(0, -1, 1, 0, 0, bitmap.width);
  ctx?.drawImage(bitmap, 0, 0);
  bitmap.close();
  return { pngUrl: canvas.toDataURL(), ...LARGE_MAP_SIZE };
}
