import type { Wording } from "@/lib/i18n";
import type { LinkModel } from "@/lib/link/model";
import type { Pictures } from "@/lib/plan/pictures";
import type { Plan } from "@/lib/plan/schema";

export interface ExportInput {
  plan: Plan;
  /** Of a file that holds one phase. Without it, that is the first. */
  phaseId?: string;
  wording: Wording;
  model: LinkModel;
  /** Those of the plan's pictures that are at hand. */
  pictures?: Pictures;
  /** Told of what the file had to leave out. The file says so too. */
  onNote?(text: string): void;
}

/** What each format's file exports. Text is written as UTF-8. */
export type Writer = (input: ExportInput) => string | Uint8Array | Promise<Blob | Uint8Array>;
