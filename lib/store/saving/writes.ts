import { create } from "zustand";
import { newId } from "@/lib/plan/defaults";
import type { Plan } from "@/lib/plan/schema";
import { transact } from "../browser/database";
import type { PlanRecord } from "../browser/database";
import { keysStartingWith, readValue, writeValue } from "../browser/localValues";
import { announce } from "../browser/otherTabs";
import { wording } from "../preferences";

/** A write on its way to the database. `base` is the revision that the editing started from. */
interface Write {
  record: PlanRecord;
  base?: string;
}

type ClashListener = (record: PlanRecord, copy: PlanRecord) => void;

export const useSaving = create<{ state: "saved" | "saving" | "failed" }>(() => ({ state: "saved" }));

/** Release 1 deletes what it cannot read under "journal.", so each later format has a journal of its own. */
const JOURNAL = "journal2.";
const READABLE_JOURNALS = ["journal.", JOURNAL];
const WRITER = newId();

/** What the database does not hold yet, by its key in the journal: first what other tabs left, then this tab's. */
const waiting = new Map<string, Write>();
/** Pictures that the database does not hold yet, by hash. They are too large for the journal. */
export const waitingPictures = new Map<string, Blob>();
const bases = new Map<string, string>();
let sequence = 0;
let queue: Promise<void> = Promise.resolve();
let onClash: ClashListener;

export const revisionOf = (record: PlanRecord): string => `${record.writer}:${record.sequence}`;
export const isOurs = (record: PlanRecord): boolean => record.writer === WRITER;
export const waitingRecords = (): PlanRecord[] => [...waiting.values()].map(({ record }) => record);

const keyOf = (planId: string): string => `${JOURNAL}${WRITER}.${planId}`;

function journalled(key: string): Write | undefined {
  const write = readValue(key) as Write | undefined;
  return write?.record?.id ? write : undefined;
}

/** True where a change is in this tab's memory and nowhere else. */
export const wouldLoseWork = (): boolean =>
  waitingPictures.size > 0 ||
  [...waiting].some(([key, { record }]) => isOurs(record) && journalled(key)?.record.sequence !== record.sequence);

function setWaiting(key: string, write: Write | undefined): void {
  if (write) waiting.set(key, write);
  else waiting.delete(key);
  writeValue(key, write);
}

/** Marks the waiting writes of a plan as deleted or not, or with no `change` drops them. False if there are none. */
export function amendWaiting(planId: string, change?: Pick<PlanRecord, "deletedAt">): boolean {
  const found = [...waiting].filter(([, { record }]) => record.id === planId);
  for (const [key, write] of found) setWaiting(key, change && { ...write, record: { ...write.record, ...change } });
  return found.length > 0;
}

/** The losing side of a clash. Its revision is its id, so two tabs that both find it make one copy. */
function secondVersion(record: PlanRecord): PlanRecord {
  const copy = { ...record, id: revisionOf(record), name: wording().t.plans.clashName(record.name) };
  try {
    return { ...copy, json: JSON.stringify({ ...JSON.parse(record.json), name: copy.name }) };
  } catch {
    return copy;
  }
}

/** Another tab's work is never overwritten: where it has changed the plan since `base`, this returns a copy's record. */
function put({ record, base }: Write): Promise<PlanRecord | undefined> {
  return transact("plans", "readwrite", async (store) => {
    const stored = await store.get(record.id);
    const sameWriter = stored?.writer === record.writer;
    if (stored && !sameWriter && revisionOf(stored) !== base) {
      const copy = secondVersion(record);
      if (!(await store.getKey(copy.id))) await store.put(copy);
      return copy;
    }
    if (!(sameWriter && stored.sequence >= record.sequence)) await store.put(record);
    return undefined;
  });
}

async function finish(key: string): Promise<void> {
  const own = waiting.get(key)?.record.writer === WRITER;
  // The tab that left a write may still be open, and have carried on with it.
  const latest = (): Write | undefined => (own ? waiting.get(key) : journalled(key));
  const write = latest();
  if (!write) return void waiting.delete(key);
  const copy = await put(write);
  if (latest()?.record.sequence === write.record.sequence) setWaiting(key, undefined);
  else if (!own) waiting.delete(key);
  announce("plans", (copy ?? write.record).id);
  if (copy) onClash(write.record, copy);
}

/** Writes a picture at once, unless the database has it. Rejects where it cannot be stored. */
export async function storePicture(hash: string, blob: Blob): Promise<void> {
  const record = { id: hash, use: "picture", blob } as const;
  await transact("files", "readwrite", async (store) => (await store.getKey(hash)) ?? store.put(record));
  waitingPictures.delete(hash);
  announce("pictures", hash);
}

async function finishAll(): Promise<void> {
  let failed = false;
  // One plan that does not fit must not hold up the others.
  for (const key of [...waiting.keys()]) await finish(key).catch(() => (failed = true));
  for (const picture of [...waitingPictures]) await storePicture(...picture).catch(() => (failed = true));
  useSaving.setState({ state: failed ? "failed" : waiting.size + waitingPictures.size ? "saving" : "saved" });
}

/** Tries every waiting write. A failure shows in `useSaving`, and the write goes on waiting. */
export function flush(): Promise<void> {
  return (queue = queue.then(finishAll));
}

function startSaving(): void {
  if (useSaving.getState().state === "saved") useSaving.setState({ state: "saving" });
  void flush();
}

export function recordOf(planId: string, plan: Plan): PlanRecord {
  const json = JSON.stringify(plan);
  return { id: planId, name: plan.name, json, savedAt: Date.now(), writer: WRITER, sequence: ++sequence };
}

/**
 * The plan goes at once into a journal in localStorage, which a closing tab cannot interrupt, and then into the
 * database. A plan too large for the journal relies on the database alone.
 */
export function save(planId: string, plan: Plan): void {
  setWaiting(keyOf(planId), { record: recordOf(planId, plan), base: bases.get(planId) });
  startSaving();
}

export function savePicture(hash: string, picture: Blob): void {
  waitingPictures.set(hash, picture);
  startSaving();
}

/** This tab's next writes of the plan follow on from `record`. */
export function startFrom(record: PlanRecord): void {
  if (!isOurs(record)) bases.set(record.id, revisionOf(record));
}

/** Finishes the writes of tabs that closed before theirs were through. Each stays in the journal until it is. */
export function startWrites(listener: ClashListener): Promise<void> {
  onClash = listener;
  const left = READABLE_JOURNALS.flatMap(keysStartingWith).flatMap((key) => {
    const write = journalled(key);
    return write ? [{ key, write }] : [];
  });
  left.sort((first, second) => first.write.record.savedAt - second.write.record.savedAt);
  for (const { key, write } of left) waiting.set(key, write);
  return flush();
}
