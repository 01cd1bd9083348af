import type { Backdrop } from "@/lib/briefing/picture/paintMap";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import type { View } from "@/lib/map/paint/view";
import { bitmapOf, sideNeededPx } from "@/lib/map/sitePlans/bitmaps";
import { isInSight } from "@/lib/map/sitePlans/paintSitePlans";
import type { DrawnSitePlan } from "@/lib/map/sitePlans/paintSitePlans";
import type { Plan, SitePlan } from "@/lib/plan/schema";
import { sentences } from "@/lib/words/names";
import { belongsTo, floorPlansNote } from "@/lib/words/sitePlanWords";
import { wording } from "../preferences";
import { findPictures } from "./pictures";

/** A briefing's backdrop with those of the site plans `wanted` that are in sight. */
export async function withSitePlans(
  backdrop: Backdrop,
  plan: Plan,
  wanted: SitePlan[],
  view: View,
  pixelRatio: number,
): Promise<Backdrop> {
  const w = wording();
  const shown = wanted.filter(({ corners }) => isInSight(view, corners));
  const pictures = await findPictures(shown.map(({ picture }) => picture)).catch(() => undefined);
  const sitePlans: DrawnSitePlan[] = [];
  for (const sitePlan of shown) {
    const picture = pictures?.get(sitePlan.picture);
    const image = picture && (await bitmapOf(picture, sideNeededPx(view, sitePlan.corners, pixelRatio, shown.length)));
    sitePlans.push({
      ...sitePlan,
      image,
      // Its name is usually that of its file, so it goes by what it shows.
      missing: image ? undefined : sitePlansText(w).missing(belongsTo(w, plan, sitePlan)),
    });
  }
  const lacking = sitePlans.map(({ missing }) => missing && `${missing}.`);
  const drawn = shown.filter((_, i) => sitePlans[i].image);
  return {
    ...backdrop,
    sitePlans,
    note: sentences(backdrop.note, floorPlansNote(w, plan, drawn), ...lacking) || undefined,
  };
}
