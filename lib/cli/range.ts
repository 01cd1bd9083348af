import { ENGLISH } from "@/lib/i18n";
import { cli } from "@/lib/i18n/en/cli";
import { radioName } from "@/lib/i18n/names";
import { BUILT_IN_RADIOS, emptyPlan, HANDHELD } from "@/lib/plan/defaults";
import { ENVIRONMENTS, LIMITS, MODELS } from "@/lib/plan/limits";
import type { RadioType } from "@/lib/plan/schema";
import { twoWayRange } from "@/lib/propagation/public";
import { UsageError } from "./command";
import type { Arguments, Command } from "./command";
import { textTable } from "./textTable";

const { t, tabular } = ENGLISH;

function radioAt(end: "from" | "to", args: Arguments): RadioType {
  const ids = BUILT_IN_RADIOS.map(({ id }) => id);
  const radio = BUILT_IN_RADIOS[ids.indexOf(args.choice(end, ids) ?? HANDHELD)];
  return { ...radio, heightM: args.number(`${end}-height`, LIMITS.heightM) ?? radio.heightM };
}

export const range: Command = {
  positionals: [],
  options: {
    frequency: "value",
    environment: "value",
    from: "value",
    to: "value",
    "from-height": "value",
    "to-height": "value",
    margin: "value",
    model: "value",
    json: "flag",
  },
  run(args, shell) {
    const usual = emptyPlan("").settings;
    const options = {
      frequencyMhz: args.number("frequency", LIMITS.frequencyMhz) ?? usual.frequencyMhz,
      environment: args.choice("environment", ENVIRONMENTS) ?? usual.environment,
      marginDb: args.number("margin", LIMITS.marginDb) ?? usual.marginDb,
      model: args.choice("model", MODELS) ?? usual.model,
    };
    const [from, to] = [radioAt("from", args), radioAt("to", args)];
    const result = twoWayRange(from, to, options);
    if (result.warnings.includes("no-rural-figure")) throw new UsageError(cli.range.noRuralFigure);
    const notes = result.warnings.map((warning) => t.terms.warning[warning]);
    for (const note of notes) shell.err(cli.note(note));
    if (args.flag("json")) return shell.out(JSON.stringify({ ...result, ...options, notes }, null, 2));

    const [fromName, toName] = [from, to].map((radio) => `${radioName(t, radio)} at ${radio.heightM} m`);
    const { forward, reverse } = result;
    const rows = [
      [`${fromName} → ${toName}`, forward.maplDb.toFixed(1), tabular(forward.minKm), tabular(forward.maxKm)],
      [`${toName} → ${fromName}`, reverse.maplDb.toFixed(1), tabular(reverse.minKm), tabular(reverse.maxKm)],
      [cli.range.twoWay, "", tabular(result.minKm), tabular(result.maxKm)],
    ];
    const { frequencyMhz, environment, model, marginDb } = options;
    const conditions = [
      `${frequencyMhz} MHz`,
      t.terms.environment[environment],
      t.terms.model[model],
      cli.range.margin(marginDb),
    ];
    shell.out(`${conditions.join(", ")}\n\n${textTable(cli.range.columns, rows, [1, 2, 3])}`);
  },
};
