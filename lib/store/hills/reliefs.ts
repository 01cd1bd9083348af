import { boxSizeKm } from "@/lib/geo/boxes";
import { boxOfView } from "@/lib/map/hills/relief";
import type { Relief } from "@/lib/map/hills/relief";
import type { View } from "@/lib/map/paint/view";
import { cellBox } from "@/lib/terrain/groundData";
import { loadGround } from "@/lib/terrain/load";
import { overlaps } from "@/lib/terrain/source";
import { heightUnitM } from "@/lib/words/hillWords";
import { Lane } from "@/lib/worker/lane";
import { currentPlan } from "../editor";
import { wording } from "../preferences";
import { useTerrain } from "../terrain";

/** A view up to this far across has its own ground loaded. A wider one shows only what the plan has loaded. */
const WIDEST_KM = 45;
/** Beyond this, relief would be a speck. */
const LEAST_ZOOM = 8;

const lane = new Lane();

/** The relief under a view, from the elevation in use. Undefined where the plan shows none. */
export async function makeRelief(view: View, signal?: AbortSignal): Promise<Relief | undefined> {
  const { ground, data, faults } = useTerrain.getState();
  const { show, settings } = currentPlan();
  if (!ground || show.relief === false || view.zoom < LEAST_ZOOM) return undefined;
  const box = boxOfView(view);
  const cells = new Map([...(data?.cells ?? [])].filter(([key]) => overlaps(cellBox(key), box).length));
  const whole = Math.max(...Object.values(boxSizeKm(box))) <= WIDEST_KM;
  const coveredDeg2 = [...cells.keys()]
    .flatMap((key) => overlaps(cellBox(key), box))
    .reduce((sum, { west, south, east, north }) => sum + (east - west) * (north - south), 0);
  const lacking = coveredDeg2 < (1 - 1e-9) * (box.east - box.west) * (box.north - box.south);
  // A service that is failing the plan is not asked for more at every pan.
  if (whole && lacking && !(settings.terrain === "tiles" && faults.length)) {
    const more = await loadGround([], [box], { signal });
    for (const [key, patches] of more.data.cells) if (!cells.has(key)) cells.set(key, patches);
  }
  const relief = await lane.run(undefined, (tasks) => tasks.relief({ cells }, view, heightUnitM(wording())));
  return whole ? relief : { ...relief, unknown: [] };
}
