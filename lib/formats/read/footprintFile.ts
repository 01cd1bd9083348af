import { polygonSource } from "@/lib/buildings/polygonSource";
import type { BuildingSource } from "@/lib/buildings/source";
import { archiveSource } from "@/lib/buildings/tiles/archiveSource";
import type { Imported } from "../types";

/**
 * The footprints in a PMTiles archive, or in any map file of polygons, which `read` imports.
 * Rejects with a `BuildingsError`, or as `read` does.
 */
export async function footprintFile(file: Blob, name: string, read: () => Promise<Imported>): Promise<BuildingSource> {
  if ((await file.slice(0, 7).text()) === "PMTiles") return archiveSource(file, name);
  const imported = await read();
  const areas = imported.kind === "features" ? imported.areas : [];
  const source = polygonSource(
    areas.flatMap((area) => (area.shape === "polygon" ? area.parts : [])),
    name,
  );
  const skipped = imported.kind === "features" ? imported.skipped.length : 0;
  return skipped ? { ...source, flaw: { code: "skipped", name, count: skipped } } : source;
}
