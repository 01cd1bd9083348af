import { create } from "zustand";
import { newId } from "@/lib/plan/defaults";
import { restorePlan } from "@/lib/plan/restore";
import type { Restored } from "@/lib/plan/restore";
import type { Plan } from "@/lib/plan/schema";
import { database } from "../browser/database";
import type { PlanRecord } from "../browser/database";
import { edit, loadPlan, useEditor } from "../editor";
import { keysStartingWith, readValue, writeValue } from "../browser/localValues";
import { notify } from "../notices";
import { wording } from "../preferences";

/** A write on its way to the database. `base` is the revision that the editing started from. */
interface Write {
  record: PlanRecord;
  base?: string;
}

export const useSaving = create<{ state: "saved" | "saving" | "failed" }>(() => ({ state: "saved" }));

/** Plans whose latest state the database does not hold, by id. */
export const unsaved = new Map<string, PlanRecord>();

/** Release 1 deletes what it cannot read under "journal.", so each later format has a journal of its own. */
const JOURNAL = "journal2.";
const READABLE_JOURNALS = ["journal.", JOURNAL];
const WRITER = newId();
const bases = new Map<string, string>();
let sequence = 0;
let lastSaved: Plan | undefined;
let queue: Promise<void> = Promise.resolve();
let channel: BroadcastChannel | undefined;

const journal = (planId: string, write?: Write): void => writeValue(`${JOURNAL}${WRITER}.${planId}`, write);
const revisionOf = (record: PlanRecord): string => `${record.writer}:${record.sequence}`;

export function restoreRecord(record: PlanRecord): Restored {
  try {
    return restorePlan(JSON.parse(record.json));
  } catch {
    return { ok: false, failure: { code: "not-a-plan" } };
  }
}

/** False where another tab has changed the plan since `base`: its work is never overwritten. */
async function put({ record, base }: Write): Promise<boolean> {
  const transaction = (await database()).transaction("plans", "readwrite");
  const stored = await transaction.store.get(record.id);
  const ours = stored?.writer === record.writer;
  const clash = stored !== undefined && !ours && revisionOf(stored) !== base;
  const wanted = !clash && !(ours && stored.sequence >= record.sequence);
  await Promise.all([transaction.done, (async () => wanted && transaction.store.put(record))()]);
  return !clash;
}

/** Keeps the losing side of a clash as a plan of its own. */
async function keepBoth(record: PlanRecord): Promise<void> {
  const { t } = wording();
  const renamed = (plan: Plan): Plan => ({ ...plan, name: t.plans.clashName(plan.name) });
  const restored = restoreRecord(record);
  if (record.writer === WRITER && useEditor.getState().planId === record.id) {
    useEditor.setState({ planId: newId() });
    edit(renamed);
  } else if (restored.ok) {
    void save(newId(), renamed(restored.plan));
  }
  notify({ text: t.plans.clash(record.name), fault: true });
}

async function flush(planId: string): Promise<void> {
  const record = unsaved.get(planId);
  if (!record) return;
  try {
    const written = await put({ record, base: bases.get(planId) });
    const latest = unsaved.get(planId) ?? record;
    if (latest === record || !written) {
      unsaved.delete(planId);
      journal(planId);
    }
    if (written) channel?.postMessage(planId);
    else await keepBoth(latest);
    if (!unsaved.size) useSaving.setState({ state: "saved" });
  } catch {
    useSaving.setState({ state: "failed" });
  }
}

/**
 * The plan goes at once into a journal in localStorage, which a closing tab cannot interrupt, and then into the
 * database. A plan too large for the journal relies on the database alone.
 */
export function save(planId: string, plan: Plan): Promise<void> {
  const json = JSON.stringify(plan);
  const record: PlanRecord = {
    id: planId,
    name: plan.name,
    json,
    savedAt: Date.now(),
    writer: WRITER,
    sequence: ++sequence,
  };
  unsaved.set(planId, record);
  journal(planId, { record, base: bases.get(planId) });
  if (useSaving.getState().state === "saved") useSaving.setState({ state: "saving" });
  for (const id of unsaved.keys()) queue = queue.then(() => flush(id));
  return queue;
}

/** Opens a stored plan without writing it again. */
export function adopt(record: PlanRecord, plan: Plan): void {
  if (!unsaved.has(record.id)) bases.set(record.id, revisionOf(record));
  lastSaved = plan;
  loadPlan(record.id, plan);
}

/** Finishes the writes of tabs that closed before theirs were through. */
async function replayJournal(): Promise<void> {
  const entries = READABLE_JOURNALS.flatMap(keysStartingWith)
    .map((key) => ({ key, write: readValue(key) as Write | undefined }))
    .sort((first, second) => (first.write?.record?.savedAt ?? 0) - (second.write?.record?.savedAt ?? 0));
  for (const { key, write } of entries) {
    if (!write?.record) continue;
    try {
      if (!(await put(write))) await keepBoth(write.record);
      if ((readValue(key) as Write | undefined)?.record.sequence === write.record.sequence) writeValue(key, undefined);
    } catch {
      // The database is still out, so this tab takes the write over.
      const record = { ...write.record, writer: WRITER, sequence: ++sequence };
      unsaved.set(record.id, record);
      if (write.base) bases.set(record.id, write.base);
      writeValue(key, undefined);
      journal(record.id, { record, base: write.base });
      useSaving.setState({ state: "failed" });
    }
  }
}

async function followOtherTab(planId: string): Promise<void> {
  const record = await (await database()).get("plans", planId);
  const editor = useEditor.getState();
  if (!record || editor.planId !== planId || editor.beforeGesture || unsaved.has(planId)) return;
  const restored = restoreRecord(record);
  if (restored.ok && record.writer !== WRITER) adopt(record, restored.plan);
}

export async function startAutosave(): Promise<void> {
  await replayJournal();
  channel = new BroadcastChannel("dmo-planner");
  channel.onmessage = ({ data }: MessageEvent<string>) => void followOtherTab(data);
  // A field commits when it loses focus, so text that is still being typed is saved too.
  addEventListener("pagehide", () => (document.activeElement as HTMLElement | null)?.blur());
  let asked = false;
  useEditor.subscribe(({ planId, plan, beforeGesture, past }) => {
    if (beforeGesture || plan === lastSaved) return;
    lastSaved = plan;
    void save(planId, plan);
    // Some browsers put this to the user, so it waits until there is work to keep.
    if (past.length && !asked) void navigator.storage?.persist?.();
    asked ||= past.length > 0;
  });
}
