import { basename } from "node:path";
import { buildingsOf } from "@/lib/buildings/along";
import type { Buildings } from "@/lib/buildings/buildings";
import { clutterAround } from "@/lib/buildings/cover";
import { BuildingsError } from "@/lib/buildings/failure";
import { loadBuildings, tilesFor } from "@/lib/buildings/load";
import { readChosenFile } from "@/lib/formats/importFile";
import { footprintFile } from "@/lib/formats/read/footprintFile";
import type { ImportOptions } from "@/lib/formats/types";
import { ENGLISH } from "@/lib/i18n";
import { mapBuildings as say } from "@/lib/i18n/en/mapBuildings";
import { buildingsWanted, groundToJudge } from "@/lib/link/buildingsWanted";
import { printedCredit } from "@/lib/map/basemap/credit";
import type { Plan } from "@/lib/plan/schema";
import { describeNotRural } from "@/lib/words/coverWords";
import { UsageError } from "./command";

/** The footprints around a plan, from a file. What must be said of them is added to `notes`. */
export async function readBuildings(
  [path, file]: [string, Blob],
  options: ImportOptions,
  plan: Plan,
  notes: string[],
): Promise<Buildings> {
  const name = basename(path);
  const source = await footprintFile(file, name, () => readChosenFile(new File([file], name), options)).catch(
    (error: unknown) => {
      throw error instanceof BuildingsError ? new UsageError(say.failure(error.failure)) : error;
    },
  );
  const { map, count, failures } = await loadBuildings(source, tilesFor(source, buildingsWanted(plan)));
  const cover = plan.settings.environment === "rural" && clutterAround(map, groundToJudge(plan));
  notes.push(...failures.map(say.failure));
  if (map.blocks.size) notes.push(say.loaded(count));
  if (map.blocks.size && source.credit) notes.push(say.credit(printedCredit(source.credit)));
  if (cover) notes.push(describeNotRural(ENGLISH, cover));
  return buildingsOf(map);
}
