import { basename } from "node:path";
import { buildingsOf } from "@/lib/buildings/along";
import { UNKNOWN_BUILDINGS } from "@/lib/buildings/buildings";
import type { Buildings } from "@/lib/buildings/buildings";
import { clutterAround } from "@/lib/buildings/cover";
import { BuildingsError } from "@/lib/buildings/failure";
import { loadBuildings, tilesFor } from "@/lib/buildings/load";
import { readChosenFile } from "@/lib/formats/importFile";
import { footprintFile } from "@/lib/formats/read/footprintFile";
import type { ImportOptions } from "@/lib/formats/types";
import { ENGLISH } from "@/lib/i18n";
import { usesMapBuildings } from "@/lib/i18n/buildingsText";
import { cliBuildings } from "@/lib/i18n/en/cliBuildings";
import { mapBuildings as say } from "@/lib/i18n/en/mapBuildings";
import { buildingsWanted, groundToJudge } from "@/lib/link/buildingsWanted";
import { printedCredit } from "@/lib/map/basemap/credit";
import type { Plan } from "@/lib/plan/schema";
import { describeNotRural } from "@/lib/words/coverWords";
import { UsageError } from "./command";
import { blobAt } from "./terrain";

/** The footprints around a plan that has buildings on, from a file. What must be said of them is added to `notes`. */
export async function footprintsAround(
  plan: Plan,
  path: string | undefined,
  options: ImportOptions,
  notes: string[],
): Promise<Buildings> {
  const used = usesMapBuildings(plan.settings);
  if (!used || !path) {
    notes.push(used ? cliBuildings.noFile : say.otherModel);
    return UNKNOWN_BUILDINGS;
  }
  const [file, name] = [await blobAt(path), basename(path)];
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
  if (count && !plan.settings.mapBuildings?.complete) notes.push(cliBuildings.incomplete);
  if (cover) notes.push(describeNotRural(ENGLISH, cover));
  return buildingsOf(map);
}
