import type { Wording } from "@/lib/i18n";
import type { FileNote } from "@/lib/i18n/codes/terrain";
import { crsText } from "@/lib/i18n/crsText";

/** What a terrain file was read with, though it does not say so itself. */
export function terrainNote(note: FileNote, w: Wording): string {
  const { terrain, doubt } = crsText(w);
  switch (note.code) {
    case "unit":
      return terrain.takenAs(terrain.units[note.unit]);
    case "chosen-crs":
      return terrain.readIn(note.crs);
    case "datum-doubt":
      return doubt(w.distance(note.doubtM / 1000, "up"));
  }
}
