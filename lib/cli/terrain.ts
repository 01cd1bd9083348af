import { openAsBlob } from "node:fs";
import { open, readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { openTerrainFile } from "@/lib/terrain/files";
import { prjNameOf } from "@/lib/terrain/read/choices";
import type { FileChoices } from "@/lib/terrain/read/choices";
import type { TerrainSource } from "@/lib/terrain/source";

export async function blobAt(path: string): Promise<Blob> {
  // `openAsBlob` does not say why it cannot read a file.
  const handle = await open(path);
  await handle.read(new Uint8Array(1)).finally(() => handle.close());
  return openAsBlob(path);
}

/** Opens a terrain file, with the .prj file of its name if one lies beside it. */
export async function openTerrainPath(path: string, choices: FileChoices): Promise<TerrainSource> {
  const [file, folder, name] = [await blobAt(path), dirname(path), basename(path)];
  const prjName = (await readdir(folder).catch(() => [])).find((other) => other.toLowerCase() === prjNameOf(name));
  const prj = prjName ? await blobAt(join(folder, prjName)) : undefined;
  return openTerrainFile(file, name, undefined, { ...choices, prj });
}
