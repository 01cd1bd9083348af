import { contactMap } from "@/lib/coverage/contactMap";
import { coverageRule } from "@/lib/coverage/coverageRule";
import { footprint } from "@/lib/coverage/footprint";
import type { LinkModel } from "@/lib/link/model";
import { circlePartner, commandPost, endOf, handheldPartner, terminalFrequencyMhz } from "@/lib/link/stations";
import type { Plan } from "@/lib/plan/schema";
import type { Subject } from "./groundLayer";
import { shadingOf } from "./outlines";
import type { Shading } from "./outlines";

/** Slow: for a worker. Undefined for a subject that has no shading. */
export function shadingFor(plan: Plan, subject: Subject, model: LinkModel): Shading | undefined {
  if (subject.kind === "footprint") {
    const { terminal } = subject;
    const anchor = model.from(
      endOf(plan, terminal),
      circlePartner(plan, terminal),
      terminalFrequencyMhz(plan, terminal),
    );
    return shadingOf(footprint(model, anchor), false);
  }
  const command = commandPost(plan);
  if (subject.kind !== "contact" || !command) return undefined;
  const grid = contactMap(plan, coverageRule(plan, model, handheldPartner(plan), command, subject.talkgroupId));
  return grid && shadingOf(grid, plan.settings.marginalRoutes);
}
