import { access, constants, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { newId } from "@/lib/plan/defaults";

const isWritable = (path: string): Promise<boolean> =>
  access(path, constants.W_OK).then(
    () => true,
    () => false,
  );

/** Writes beside the file and then takes its place, so that a write that fails leaves what was there. */
export async function writeWhole(path: string, content: Uint8Array | Blob): Promise<void> {
  const bytes = content instanceof Blob ? Readable.fromWeb(content.stream() as ReadableStream) : content;
  const target = await realpath(path).catch(() => path);
  const earlier = await stat(target).catch(() => undefined);
  // A pipe or a device is not to be replaced, nor can a file be whose folder is closed to us.
  const replaceable = !earlier || (earlier.isFile() && (await isWritable(target)));
  if (!replaceable || !(await isWritable(dirname(target)))) return writeFile(path, bytes);

  const draft = join(dirname(target), `.dmo-planner-${newId()}.tmp`);
  const file = await open(draft, "wx");
  try {
    try {
      if (earlier) await file.chmod(earlier.mode);
      await writeFile(file, bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
