import type { Backdrop } from "@/lib/briefing/picture/paintMap";
import type { Frame } from "@/lib/briefing/picture/framing";
import { nameOf } from "@/lib/i18n/names";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import type { View } from "@/lib/map/paint/view";
import { bitmapOf, sideNeededPx } from "@/lib/map/sitePlans/bitmaps";
import { isInSight } from "@/lib/map/sitePlans/paintSitePlans";
import type { DrawnSitePlan } from "@/lib/map/sitePlans/paintSitePlans";
import type { Plan } from "@/lib/plan/schema";
import { shownSitePlans } from "@/lib/plan/sitePlans";
import { sentences } from "@/lib/words/names";
import { floorPlansNote } from "@/lib/words/sitePlanWords";
import { wording } from "../preferences";
import { findPictures } from "./pictures";
import { sitePlansOnMap } from "./sitePlans";

/** A briefing's backdrop with the site plans on it. Only a picture of what the screen shows keeps to the chosen floor. */
export async function withSitePlans(
  backdrop: Backdrop,
  plan: Plan,
  frame: Frame,
  view: View,
  pixelRatio: number,
): Promise<Backdrop> {
  const w = wording();
  const shown = (frame === "view" ? sitePlansOnMap(plan) : shownSitePlans(plan)).filter(({ corners }) =>
    isInSight(view, corners),
  );
  const pictures = await findPictures(shown.map(({ picture }) => picture)).catch(() => undefined);
  const sitePlans: DrawnSitePlan[] = [];
  for (const sitePlan of shown) {
    const picture = pictures?.get(sitePlan.picture);
    const image = picture && (await bitmapOf(picture, sideNeededPx(view, sitePlan.corners, pixelRatio, shown.length)));
    sitePlans.push({
      ...sitePlan,
      image,
      missing: image ? undefined : sitePlansText(w).missing(nameOf(w.t, sitePlan)),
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
