import { boxCentre } from "@/lib/geo/boxes";
import { formatPosition } from "@/lib/geo/coordinates/format";
import type { FileRecord } from "../browser/database";

/** A file's name and, where another of `files` has the same, the middle of the ground that it covers. */
export function fileLabel({ id, name, box }: FileRecord, files: FileRecord[]): string {
  const shared = files.some((other) => other.name === name && other.id !== id);
  return shared && box ? `${name} (${formatPosition(boxCentre(box), "decimal")})` : name;
}
