import { create } from "zustand";
import { nameOf } from "@/lib/i18n/names";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import { paintLabels } from "@/lib/map/paint/labels";
import { Bitmaps, sideNeededPx } from "@/lib/map/sitePlans/bitmaps";
import { isInSight, paintSitePlans } from "@/lib/map/sitePlans/paintSitePlans";
import type { Pictures } from "@/lib/plan/pictures";
import type { SitePlan } from "@/lib/plan/schema";
import type { CanvasLayer } from "../map/useCanvas";

export interface Underlay {
  sitePlans: SitePlan[];
  found: Pictures;
  missing: string[];
}

/** A canvas between the tiles and the plan. `release` lets go of the pictures that it has decoded. */
export function sitePlanLayer(
  stores: CanvasLayer["stores"],
  underlay: () => Underlay,
): CanvasLayer & { release(): void } {
  const useDecoded = create(() => ({}));
  const bitmaps = new Bitmaps(() => useDecoded.setState({}));
  return {
    name: "site-plans",
    zIndex: 300,
    stores: [...stores, useDecoded],
    inputs() {
      const { sitePlans, found, missing } = underlay();
      return [useDecoded.getState(), found, missing, ...sitePlans];
    },
    paint(brush) {
      const { view, wording, ctx } = brush;
      const { sitePlans, found, missing } = underlay();
      const inSight = sitePlans.filter(({ corners }) => isInSight(view, corners));
      const wanted = inSight.flatMap(({ picture: hash, corners }) => {
        const [picture, sidePx] = [found.get(hash), sideNeededPx(view, corners, ctx.getTransform().a, inSight.length)];
        return picture ? [[hash, { picture, sidePx }] as const] : [];
      });
      // Where one picture is placed twice, the larger counts.
      bitmaps.want(new Map(wanted.sort(([, first], [, second]) => first.sidePx - second.sidePx)));
      const drawn = inSight.map((sitePlan) => {
        const decoded = bitmaps.get(sitePlan.picture);
        const lacks = decoded ? !decoded.bitmap : missing.includes(sitePlan.picture);
        const words = lacks ? sitePlansText(wording).missing(nameOf(wording.t, sitePlan)) : undefined;
        return { ...sitePlan, image: decoded?.bitmap, missing: words };
      });
      paintSitePlans(brush, drawn);
      paintLabels(brush);
    },
    release: () => bitmaps.want(new Map()),
  };
}
