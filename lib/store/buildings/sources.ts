import { BuildingsError } from "@/lib/buildings/failure";
import type { BuildingSource } from "@/lib/buildings/source";
import { archiveSource } from "@/lib/buildings/tiles/archiveSource";
import { serviceSource } from "@/lib/buildings/tiles/serviceSource";
import type { FileRecord } from "../browser/database";
import { mayRequest, usePreferences } from "../preferences";

const opened = new WeakMap<object, Promise<BuildingSource>>();

function once(key: object, open: () => Promise<BuildingSource>): Promise<BuildingSource> {
  const source = opened.get(key) ?? open();
  opened.set(key, source);
  source.catch(() => opened.delete(key));
  return source;
}

export function fileSource({ blob, name }: Pick<FileRecord, "blob" | "name">): Promise<BuildingSource> {
  return once(blob, () => archiveSource(blob, name));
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
