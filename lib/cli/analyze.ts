import { Contacts } from "@/lib/coverage/contact";
import { unprovenIds } from "@/lib/coverage/proven";
import { assumptionsLine, groundInUse } from "@/lib/formats/write/assumptions";
import { ENGLISH } from "@/lib/i18n";
import { cli } from "@/lib/i18n/en/cli";
import { LINK_TERRAIN_UNKNOWN } from "@/lib/link/flags";
import { analyse } from "@/lib/network/analyse";
import { everyPair, findLinks } from "@/lib/network/linkSet";
import { usesFloors } from "@/lib/plan/floors";
import { adviceOf } from "./advice";
import { calibrated } from "./calibrated";
import { UsageError } from "./command";
import type { Arguments, Command } from "./command";
import { INPUT_OPTIONS, readInput } from "./input";
import type { Input } from "./input";
import { chosenPhase } from "./phases";
import { jsonLines } from "./reportJson";
import type { Report } from "./reportJson";
import { reportText } from "./reportText";
import { oneLine } from "./textTable";

const MOST_EXPLAINED = 500;

function reportOf({ plan: whole, model, notes: inputNotes }: Input, args: Arguments): Report {
  const plan = chosenPhase(whole, args.text("phase"), inputNotes);
  const explain = args.flag("explain");
  const analysis = analyse(plan, model);
  if (explain && plan.terminals.length > MOST_EXPLAINED)
    throw new UsageError(cli.analyze.tooManyToExplain(MOST_EXPLAINED, plan.terminals.length));
  const links = explain ? everyPair(plan, model) : findLinks(plan, model, { ignoreTalkgroups: true });
  const unknownCount = links.flags.reduce((sum, flags) => sum + (flags & LINK_TERRAIN_UNKNOWN ? 1 : 0), 0);
  const { splits, splitCount, commandId, warnings } = analysis;
  const words = cli.analyze;
  const findings = [
    groundInUse(model) === "unknown" && cli.file.noTerrainFile,
    unknownCount > 0 && words.terrainUnknown(unknownCount),
    !plan.terminals.length && words.noTerminals,
    plan.terminals.length > 0 && !commandId && words.noCommandPost,
    plan.areas.length + plan.lines.length > 0 && words.shapes(plan.areas.length, plan.lines.length),
    plan.talkgroups.some(({ frequencyMhz }) => frequencyMhz && frequencyMhz !== plan.settings.frequencyMhz) &&
      words.linksOnPlanFrequency(plan.settings.frequencyMhz),
    splitCount > splits.length && words.splitsLeftOut(splits.length, splitCount),
  ];
  const notes = [
    ...inputNotes,
    ...findings.filter((text) => text !== false),
    ...warnings.map((warning) => ENGLISH.t.terms.warning[warning]),
  ];
  return {
    plan,
    advice: args.flag("advice") ? adviceOf({ plan, analysis }, model) : undefined,
    model,
    explain,
    unprovenIds: new Set(usesFloors(plan) ? unprovenIds({ plan, analysis }, new Contacts(plan, model)) : []),
    analysis,
    links,
    notes,
    assumptions: assumptionsLine({ plan, model, wording: ENGLISH }),
  };
}

export const analyze: Command = {
  positionals: ["FILE"],
  options: { ...INPUT_OPTIONS, json: "flag", explain: "flag", advice: "flag", calibrate: "flag" },
  async run(args, shell) {
    const input = await readInput(args.positionals[0], args);
    const report = reportOf(args.flag("calibrate") ? calibrated(input) : input, args);
    for (const note of report.notes) shell.err(cli.note(oneLine(note)));
    for (const text of args.flag("json") ? jsonLines(report) : [reportText(report)]) await shell.out(text);
  },
};
