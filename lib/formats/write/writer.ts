import type { Wording } from "@/lib/i18n";
import type { Plan } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";

export interface ExportInput {
  plan: Plan;
  wording: Wording;
  ground?: Ground;
  /** Told of what the file had to leave out. The file says so too. */
  onNote?(text: string): void;
}

/** What each format's file exports. Text is written as UTF-8. */
export type Writer = (input: ExportInput) => string | Uint8Array;
