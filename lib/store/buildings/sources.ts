import { BuildingsError } from "@/lib/buildings/failure";
import type { BuildingSource } from "@/lib/buildings/source";
import { serviceSource } from "@/lib/buildings/tiles/serviceSource";
import { footprintFile } from "@/lib/formats/read/footprintFile";
import type { Imported } from "@/lib/formats/types";
import { buildingsText } from "@/lib/i18n/buildingsText";
import type { FileRecord } from "../browser/database";
import { describeError } from "../notices";
import { mayRequest, usePreferences, wording } from "../preferences";
import { keepOwnFile, useOwnFiles } from "../saving/ownFiles";

const opened = new WeakMap<object, Promise<BuildingSource>>();

function once(key: object, open: () => Promise<BuildingSource>): Promise<BuildingSource> {
  const source = opened.get(key) ?? open();
  opened.set(key, source);
  source.catch(() => opened.delete(key));
  return source;
}

export function fileSource({ blob, name }: Pick<FileRecord, "blob" | "name">): Promise<BuildingSource> {
  const read = async (): Promise<Imported> =>
    (await import("../importing")).readFile(new File([blob], name), {}, new AbortController().signal);
  return once(blob, () => footprintFile(blob, name, read));
}

/** Makes the file the one that footprints are read from, in place of any earlier one. Returns why not, where it is refused. */
export async function addBuildingsFile(file: File): Promise<string | undefined> {
  try {
    await fileSource({ blob: file, name: file.name });
  } catch (error) {
    return describeFailure(error);
  }
  const earlier = useOwnFiles.getState().files.filter(({ use }) => use === "buildings");
  await keepOwnFile({ use: "buildings", name: file.name, blob: file }, earlier);
  return undefined;
}

export function describeFailure(error: unknown): string {
  return error instanceof BuildingsError ? buildingsText(wording()).failure(error.failure) : describeError(error);
}

/** The service that config.json names. Rejects where there is none, or private mode forbids it. */
export async function onlineSource(): Promise<BuildingSource> {
  const service = usePreferences.getState().config.buildings;
  const allowed = (url: string): boolean => mayRequest(usePreferences.getState(), url);
  if (!service || !URL.canParse(service.url, location.href)) throw new BuildingsError({ code: "no-source" });
  if (!allowed(service.url)) throw new BuildingsError({ code: "private" });
  const url = new URL(service.url, location.href).href;
  return once(service, () => serviceSource({ ...service, url }, { mayRequest: allowed }));
}
