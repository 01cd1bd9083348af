import { stat } from "node:fs/promises";
import { EXPORTS, holdsOnePhase } from "@/lib/formats/exportList";
import type { ExportId } from "@/lib/formats/exportList";
import { exportPlan } from "@/lib/formats/exportPlan";
import { groundInUse } from "@/lib/formats/write/assumptions";
import { ENGLISH } from "@/lib/i18n";
import { amongBuildings } from "@/lib/i18n/buildingsText";
import { cli } from "@/lib/i18n/en/cli";
import { cliPhases } from "@/lib/i18n/en/cliPhases";
import { picturesText } from "@/lib/i18n/picturesText";
import { picturesOf } from "@/lib/plan/pictures";
import { UsageError } from "./command";
import type { Command } from "./command";
import { INPUT_OPTIONS, readInput, withFile } from "./input";
import { chosenPhase } from "./phases";
import { oneLine } from "./textTable";
import { writeWhole } from "./writeWhole";

const TABLES = ["terminals", "links", "checks"] as const;

function exportIdOf(path: string, table: (typeof TABLES)[number] | undefined): ExportId {
  const format = EXPORTS.find(({ extension }) => path.toLowerCase().endsWith(extension));
  if (!format)
    throw new UsageError(cli.convert.unknownExtension(path, [...new Set(EXPORTS.map(({ extension }) => extension))]));
  if (table && format.extension !== ".csv") throw new UsageError(cli.convert.tableNeedsCsv);
  return table ? `${table}-csv` : format.id;
}

async function isSameFile(paths: string[]): Promise<boolean> {
  const [one, other] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev;
}

export const convert: Command = {
  positionals: ["IN", "OUT"],
  options: { ...INPUT_OPTIONS, table: "value" },
  async run(args, shell) {
    const [from, to] = args.positionals;
    const id = exportIdOf(to, args.choice("table", TABLES));
    if (await isSameFile([from, to])) throw new UsageError(cli.convert.sameFile);
    const { plan, model, notes, pictures } = await readInput(from, args);
    const wanted = args.text("phase");
    if (wanted !== undefined && !holdsOnePhase(id)) throw new UsageError(cliPhases.holdsAll);
    const phaseId = holdsOnePhase(id) ? chosenPhase(plan, wanted, notes).phase?.id : undefined;
    const rows = id === "checks-csv" ? "checks" : "terminals";
    const isTable = id.endsWith("-csv");
    if (isTable && !plan[rows].length) throw new UsageError(cli.file.problem(from, cli.convert.nothingToWrite(rows)));
    if (id === "terminals-csv") notes.push(cli.convert.tableOnly);
    else if (groundInUse(model) === "unknown" && id !== "plan") notes.push(cli.file.noTerrainFile);
    const lacking = picturesOf(plan).filter((hash) => !pictures?.has(hash)).length;
    if (lacking && (id === "plan" || id === "kmz")) notes.push(picturesText(ENGLISH).notCarried(lacking));
    const bytes = await withFile(from, () =>
      exportPlan(id, {
        plan,
        phaseId,
        model,
        pictures,
        wording: amongBuildings(ENGLISH, plan.settings),
        onNote: (note) => notes.push(note),
      }),
    );
    await withFile(to, () => writeWhole(to, bytes));
    for (const note of notes) shell.err(cli.note(oneLine(note)));
    await shell.out(cli.convert.wrote(to));
  },
};
