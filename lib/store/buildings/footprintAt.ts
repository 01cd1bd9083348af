import { failureOf } from "@/lib/buildings/failure";
import { footprintIn } from "@/lib/buildings/footprintIn";
import type { Footprint } from "@/lib/buildings/footprintIn";
import { buildingsText } from "@/lib/i18n/buildingsText";
import type { BuildingsFailure } from "@/lib/i18n/codes/buildings";
import type { Position } from "@/lib/plan/schema";
import { basemapFileOf } from "../basemap";
import { wording } from "../preferences";
import { useOwnFiles } from "../saving/ownFiles";
import { fileSource, onlineSource } from "./sources";
import { buildingsFileOf } from "./state";

/** `text` says the failure in the user's language. */
export type FootprintAnswer = { footprint: Footprint } | { failure: BuildingsFailure; text: string };

/**
 * The building under a click: from the user's own files where they show the place, and otherwise from the online source.
 * It never rejects. Reach it by `import()`, as it brings the tile readers with it.
 */
export async function footprintAt(position: Position): Promise<FootprintAnswer> {
  const files = [buildingsFileOf, basemapFileOf].flatMap((fileOf) => fileOf(useOwnFiles.getState()) ?? []);
  const failures: BuildingsFailure[] = [];
  for (const open of [...files.map((file) => () => fileSource(file)), onlineSource]) {
    try {
      return { footprint: await footprintIn(await open(), position) };
    } catch (error) {
      const failure = failureOf(error, { code: "cut" });
      // A map that shows the place has answered, and no service need learn where the user clicked.
      if (failure.code === "no-building") return failed([failure]);
      failures.push(failure);
    }
  }
  return failed(failures.filter(({ code }, i) => !i || code !== "no-source"));
}

function failed(failures: BuildingsFailure[]): FootprintAnswer {
  return { failure: failures[0], text: failures.map(buildingsText(wording()).failure).join(" ") };
}
