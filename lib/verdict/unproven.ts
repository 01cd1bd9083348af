import type { Verdict } from "./findings";

/** Whether a terminal's route to command must be walked before it is trusted. */
export const isUnproven = ({ findings }: Verdict, id: string): boolean =>
  findings.some((finding) => finding.code === "unproven" && finding.ids.includes(id));
