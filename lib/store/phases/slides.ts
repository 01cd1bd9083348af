import { zipSync } from "fflate";
import { nameOf } from "@/lib/i18n/names";
import { download, fileName } from "../download";
import { wholePlan } from "../editor";
import { answersSettled, chosenPicture } from "../picture";
import { wording } from "../preferences";
import { everyPhase } from "./answers";

/** The chosen picture of every phase, in one zip, as browsers hold back a row of downloads. Returns the pictures' notes. */
export async function downloadEveryPhase(): Promise<string[]> {
  await answersSettled();
  const files: Record<string, Uint8Array> = {};
  const notes = new Map<string, string[]>();
  for (const [i, evaluation] of (await everyPhase()).entries()) {
    const picture = await chosenPicture({}, evaluation);
    files[fileName(`${i + 1} - ${evaluation.plan.phase!.name}`, "png")] = new Uint8Array(
      await picture.blob.arrayBuffer(),
    );
    for (const note of picture.notes) notes.set(note, [...(notes.get(note) ?? []), evaluation.plan.phase!.name]);
  }
  download(zipSync(files, { level: 0 }), nameOf(wording().t, wholePlan()), "zip", "application/zip");
  const count = Object.keys(files).length;
  return [...notes].map(([note, names]) => (names.length < count ? `${names.join(", ")}: ${note}` : note));
}
