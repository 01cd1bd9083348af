import { openAsBlob } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import type { Buildings } from "@/lib/buildings/buildings";
import { FormatError } from "@/lib/formats/failure";
import { readImport } from "@/lib/formats/importFile";
import { MAX_ROWS } from "@/lib/formats/limits";
import { addImported } from "@/lib/formats/merge";
import type { MakeId } from "@/lib/formats/merge";
import { ENCODINGS } from "@/lib/formats/types";
import type { Features, ImportOptions } from "@/lib/formats/types";
import { openCrs } from "@/lib/geo/crs/open";
import { ENGLISH } from "@/lib/i18n";
import { cli } from "@/lib/i18n/en/cli";
import { cliBuildings } from "@/lib/i18n/en/cliBuildings";
import { imports } from "@/lib/i18n/en/imports";
import { planBoxes } from "@/lib/link/ground/needed";
import { LinkModel } from "@/lib/link/model";
import { emptyPlan } from "@/lib/plan/defaults";
import { ENVIRONMENTS, LIMITS } from "@/lib/plan/limits";
import type { Pictures } from "@/lib/plan/pictures";
import { everyStand } from "@/lib/plan/phases";
import type { Plan, Settings } from "@/lib/plan/schema";
import { TerrainError } from "@/lib/terrain/failure";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import type { Ground } from "@/lib/terrain/ground";
import { HEIGHT_UNITS } from "@/lib/terrain/read/choices";
import type { FileChoices } from "@/lib/terrain/read/choices";
import { terrainNote } from "@/lib/words/terrainNotes";
import { UsageError } from "./command";
import type { Arguments, Command } from "./command";

const { t } = ENGLISH;

export const INPUT_OPTIONS: Command["options"] = {
  frequency: "value",
  environment: "value",
  terrain: "values",
  "terrain-unit": "value",
  buildings: "value",
  "buildings-complete": "flag",
  crs: "value",
  phase: "value",
  sheet: "value",
  encoding: "value",
  "header-row": "value",
  "swap-lat-lon": "flag",
};

export interface Input {
  /** With all its phases. */
  plan: Plan;
  model: LinkModel;
  notes: string[];
  pictures?: Pictures;
}

/** Does something with a file, and turns each way in which that can be refused into one line that names the file. */
export async function withFile<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof TerrainError) {
      const hint = error.failure.code === "crs" ? ` ${cli.file.crsHint}` : "";
      throw new UsageError(t.terrainData.failure(error.failure) + hint);
    }
    if (error instanceof FormatError) throw new UsageError(cli.file.problem(path, t.formats.failure(error.failure)));
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (code && syscall) throw new UsageError(cli.file.problem(path, cli.file.causes[code] ?? message));
    throw error;
  }
}

/** "t1", "t2" and so on, so that a file gives the same ids on every run. */
function countingIds(): MakeId {
  const counts = new Map<string, number>();
  return (kind) => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return `${kind === "terminal" ? "t" : kind}${counts.get(kind)}`;
  };
}

/** Why nothing came of a file, on one line. */
function emptyCause({ notes, skipped, gridPoints }: Features): string {
  const causes = notes.filter(
    ({ code }, i) => i === 0 || /^(?:projected|network-links|models|picture-refused)$|overlay|world-file/.test(code),
  );
  const first = skipped.find(({ reason }) => reason.code !== "no-position") ?? skipped[0];
  return [
    ...causes.map(imports.note),
    ...(first ? [imports.skipped(first)] : []),
    ...(first?.reason.code === "looks-swapped" ? [cli.file.swapHint] : []),
    ...(gridPoints?.length ? [cli.file.crsHint] : []),
  ].join(" ");
}

async function readPlan(
  path: string,
  options: ImportOptions,
  overrides: Partial<Settings>,
): Promise<Omit<Input, "model">> {
  const { size } = await stat(path);
  const imported = await readImport(
    { name: basename(path), size, bytes: () => readFile(path), blob: () => openAsBlob(path) },
    options,
  );
  const refuse = (cause: string): UsageError => new UsageError(cli.file.problem(path, cause));
  if (imported.kind === "backup") throw refuse(cli.file.backup(imported.plans.length + imported.refused.length));
  if (imported.kind === "template") throw refuse(cli.file.template);
  if (imported.kind === "plan") return { plan: imported.plan, pictures: imported.pictures, notes: [] };

  const { terminals, areas, sitePlans = [], lines, marks, checks } = imported;
  if (![terminals, areas, sitePlans, lines, marks, checks].some((list) => list.length))
    throw refuse(emptyCause(imported));
  const blank = emptyPlan(basename(path).replace(/\.[^.]*$/, ""));
  const { plan, notes } = addImported(
    { ...blank, settings: { ...blank.settings, ...overrides } },
    imported,
    countingIds(),
  );
  const assumed = [
    ...(overrides.frequencyMhz ? [] : [`${blank.settings.frequencyMhz} MHz`]),
    ...(overrides.environment ? [] : [blank.settings.environment]),
  ];
  return {
    plan,
    pictures: imported.pictures,
    notes: [
      ...(assumed.length && !imported.settings ? [cli.file.assumed(assumed.join(", "))] : []),
      ...[...imported.notes, ...notes].map(imports.note),
      ...imported.skipped.map((skipped) => cli.file.skipped(imports.skipped(skipped))),
    ],
  };
}

async function readGround(paths: string[], choices: FileChoices, plan: Plan, notes: string[]): Promise<Ground> {
  const [{ openTerrainPath }, { loadGround }, { groundOf }] = await Promise.all([
    import("./terrain"),
    import("@/lib/terrain/load"),
    import("@/lib/terrain/groundData"),
  ]);
  const sources = [];
  for (const path of paths) {
    const source = await withFile(path, () => openTerrainPath(path, choices));
    for (const note of source.notes ?? []) {
      const hint = note.code === "unit" && !choices.unit ? ` ${cli.file.unitHint}` : "";
      notes.push(cli.file.problem(basename(path), terrainNote(note, ENGLISH) + hint));
    }
    sources.push(source);
  }
  const { data, failures } = await loadGround(sources, planBoxes(plan));
  notes.push(...failures.map(t.terrainData.failure));
  return groundOf(data);
}

async function readBuildings(
  path: string | undefined,
  options: ImportOptions,
  plan: Plan,
  notes: string[],
): Promise<Buildings> {
  const { footprintsAround } = await import("./buildings");
  return withFile(path ?? "", () => footprintsAround(plan, path, options, notes));
}

/** The plan in a file of any format, with the options' settings in place of its own, and its link model. */
export async function readInput(path: string, args: Arguments): Promise<Input> {
  const frequencyMhz = args.number("frequency", LIMITS.frequencyMhz);
  const environment = args.choice("environment", ENVIRONMENTS);
  const terrainPaths = args.texts("terrain");
  const buildingsPath = args.text("buildings");
  if (!buildingsPath && args.flag("buildings-complete")) throw new UsageError(cliBuildings.completeAlone);
  const overrides: Partial<Settings> = {
    ...(frequencyMhz && { frequencyMhz }),
    ...(environment && { environment }),
    ...(terrainPaths.length && { terrain: "files" }),
  };
  const crs = args.text("crs");
  if (crs !== undefined && !(await openCrs(crs))) throw new UsageError(cli.file.unknownCrs(crs.slice(0, 60)));
  const choices = { crs, unit: args.choice("terrain-unit", HEIGHT_UNITS) };
  const options: ImportOptions = {
    crs,
    frequencyMhz,
    sheet: args.text("sheet"),
    encoding: args.choice("encoding", ENCODINGS),
    headerRow: args.wholeNumber("header-row", { min: 0, max: MAX_ROWS }),
    swapLatLon: args.flag("swap-lat-lon") || undefined,
  };
  const { plan: read, notes, pictures } = await withFile(path, () => readPlan(path, options, overrides));
  // What a plan says of its map being complete holds for the file that stands in for that map.
  const complete = args.flag("buildings-complete") || read.settings.mapBuildings?.complete;
  if (buildingsPath) overrides.mapBuildings = { source: "file", ...(complete && { complete }) };
  const plan = { ...read, settings: { ...read.settings, ...overrides } };
  if (frequencyMhz && plan.talkgroups.some((group) => group.frequencyMhz)) notes.push(cli.file.ownFrequencies);
  const unread = plan.settings.terrain === "off" ? undefined : UNKNOWN_GROUND;
  const stands = everyStand(plan);
  const ground = terrainPaths.length ? await readGround(terrainPaths, choices, stands, notes) : unread;
  const buildings = plan.settings.mapBuildings && (await readBuildings(buildingsPath, { crs }, stands, notes));
  return { plan, notes, pictures, model: new LinkModel(plan, { ground, buildings }) };
}
