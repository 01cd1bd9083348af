import type { Wording } from "@/lib/i18n";
import type { PaintedBasemap } from "@/lib/map/basemap/paintBasemap";

/** What the picture says where the basemap named `name` is missing, in whole or in part. */
export function basemapNote({ t }: Wording, name: string, painted: PaintedBasemap): string | undefined {
  const say = t.picture.basemap;
  const { total, shown, failed, unreadable } = painted;
  if (!shown) return unreadable ? say.unreadable(name) : failed ? say.failed(name) : say.outside(name);
  if (failed) return say.partlyFailed(name, failed, total);
  return shown < total ? say.partlyOutside(name) : undefined;
}
