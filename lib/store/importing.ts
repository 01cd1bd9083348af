import { nameFirstFloors } from "@/lib/buildings/edits";
import { FormatError } from "@/lib/formats/failure";
import { readChosenFile } from "@/lib/formats/importFile";
import { addImported } from "@/lib/formats/merge";
import { rowsByTerminal } from "@/lib/formats/phases/rows";
import type { Backup, Imported, ImportOptions, TemplateFile } from "@/lib/formats/types";
import type { Update } from "@/lib/formats/update";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import { importText } from "@/lib/i18n/importText";
import { positionsOf } from "@/lib/map/extent";
import { boxAround } from "@/lib/geo/boxes";
import { toPosition } from "@/lib/geo/geometry";
import { itemsOf } from "@/lib/plan/edits";
import type { Plan } from "@/lib/plan/schema";
import { Lane, WorkerStopped } from "@/lib/worker/lane";
import { moveCamera } from "./camera";
import { editWhole, wholePlan } from "./editor";
import { blankPlan, newPlanName, openAsNew } from "./saving/library";
import { notify } from "./notices";
import { holdPictures } from "./pictures/pictures";
import { wording } from "./preferences";
import { importFile, setWorkspace } from "./workspace";

type Content = Exclude<Imported, Backup | TemplateFile>;

const LISTS = ["terminals", "areas", "buildings", "lines", "marks", "checks"] as const;

/** A file up to this size is read sooner than a worker starts. */
const QUICK_BYTES = 100_000;

/** Reads a file without stalling the page, unless no worker will run. Rejects with the cause, and on `signal`. */
export async function readFile(file: File, options: ImportOptions, signal: AbortSignal): Promise<Imported> {
  if (file.size <= QUICK_BYTES) return readChosenFile(file, options);
  const lane = new Lane();
  signal.addEventListener("abort", () => lane.cancel());
  try {
    const read = await lane.run(undefined, async (tasks) => tasks.readFile(file, options));
    if (read.kind === "refused") throw new FormatError(read.failure);
    return read;
  } catch (error) {
    if (error instanceof WorkerStopped && error.why === "died") return await readChosenFile(file, options);
    throw error;
  } finally {
    lane.cancel();
  }
}

/** Several files at once are read as one if they are pictures and what places them. Of any others, only the first is. */
export async function importTogether(files: File[]): Promise<void> {
  const together = await (await import("@/lib/formats/pictures/together")).asOneArchive(files);
  importFile(together ?? files[0]);
  if (!together) notify({ text: wording().t.exchange.oneAtATime(files[0].name), fault: true });
}

/** What an import holds, as "13 terminals, 1 area". Empty if it holds nothing. */
export function describeContent(imported: Content): string {
  const content = imported.kind === "plan" ? imported.plan : imported;
  return [...LISTS, "sitePlans" as const]
    .filter((list) => content[list]?.length)
    .map((list) =>
      importText(wording()).count[list](
        (list === "terminals" ? rowsByTerminal(content.terminals) : content[list]!).length,
      ),
    )
    .join(", ");
}

function finish(imported: Content, notes: ImportNote[]): void {
  const say = importText(wording());
  const content = imported.kind === "plan" ? imported.plan : imported;
  if (content.checks.length && !content.terminals.length) setWorkspace({ tab: "links", linksView: "checks" });
  if (content.sitePlans?.length && !content.terminals.length) setWorkspace({ tab: "areas", selection: undefined });
  if (describeContent(imported)) notify({ text: say.imported(describeContent(imported)) });
  // Notes that the preview could not show, as they depend on the plan that was added to, stay until they are read.
  const fresh = notes.filter((note) => imported.kind === "plan" || !imported.notes.includes(note));
  if (fresh.length) notify({ text: fresh.map((note) => say.note(note)).join(" "), fault: true });
}

/** A plan, or one of our own exports, has its own way of counting floors. */
function withFloorNames(before: Plan, plan: Plan, imported: Content): Plan {
  return imported.kind === "plan" || imported.settings ? plan : nameFirstFloors(before, plan, navigator.language);
}

/** One undo step. Throws, with the plan unchanged, where the result would be past a limit. */
export function addToPlan(imported: Content): void {
  const before = wholePlan();
  const { plan, notes } = addImported(before, imported);
  holdPictures(imported.pictures);
  editWhole(() => withFloorNames(before, plan, imported));
  const placed = plan.sitePlans?.slice(before.sitePlans?.length) ?? [];
  const box = boxAround([
    ...placed.flatMap(({ corners }) => corners.map(toPosition)),
    ...LISTS.flatMap((kind) =>
      positionsOf(plan, {
        kind,
        ids: itemsOf(plan, kind)
          .slice(before[kind]?.length)
          .map(({ id }) => id),
      }),
    ),
  ]);
  if (box) moveCamera({ kind: "reveal", box });
  finish(imported, notes);
}

/** One undo step. */
export function updatePlan({ plan, notes, moved, added }: Update): void {
  const say = importText(wording());
  if (!editWhole((before) => nameFirstFloors(before, plan, navigator.language))) return;
  const box = boxAround([...moved.map(({ terminal }) => terminal), ...added]);
  if (box) moveCamera({ kind: "reveal", box });
  notify({ text: say.update.done });
  if (notes.length) notify({ text: notes.map((note) => say.note(note)).join(" "), fault: true });
}

export function openImported(imported: Content, fileName: string): void {
  const name = fileName === "pasted.txt" ? newPlanName() : fileName.replace(/\.[^.]+$/, "");
  const { plan, notes }: { plan: Plan; notes: ImportNote[] } =
    imported.kind === "plan" ? { plan: imported.plan, notes: [] } : addImported(blankPlan(name), imported);
  holdPictures(imported.pictures);
  openAsNew(withFloorNames(blankPlan(name), plan, imported));
  finish(imported, notes);
}
