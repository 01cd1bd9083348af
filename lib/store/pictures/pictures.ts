import { create } from "zustand";
import { picturesText } from "@/lib/i18n/picturesText";
import { picturesOf } from "@/lib/plan/pictures";
import type { Pictures } from "@/lib/plan/pictures";
import { transact } from "../browser/database";
import { announce, onAnnounced } from "../browser/otherTabs";
import { currentPlan, useEditor } from "../editor";
import { notify } from "../notices";
import { wording } from "../preferences";
import { storedRecords } from "../saving/records";
import { flush, savePicture, waitingPictures, waitingRecords } from "../saving/writes";
import { picturesOfRecord, storedPictures } from "./stored";

/** The open plan's pictures: those at hand, and those that are not on this device. One in neither is being looked for. */
export const usePictures = create<{ found: Pictures; missing: string[] }>(() => ({ found: new Map(), missing: [] }));

/** Every picture that the open plan has named, so that undo can bring one back after the database has let it go. */
const held = new Map<string, Blob>();
let queue: Promise<void> = Promise.resolve();
let started = false;

const inTurn = (work: () => Promise<void>): Promise<void> => (queue = queue.then(work).catch(() => undefined));

/** Those of `hashes` that this device has. Rejects where one is not in memory and the database cannot be read. */
export async function findPictures(hashes: string[]): Promise<Pictures> {
  const inMemory = (hash: string): Blob | undefined => held.get(hash) ?? waitingPictures.get(hash);
  const stored = hashes.every(inMemory) ? undefined : await storedPictures();
  return new Map(
    hashes.flatMap((hash) => {
      const picture = inMemory(hash) ?? stored?.get(hash);
      return picture ? [[hash, picture]] : [];
    }),
  );
}

/** Brings `usePictures` up to date, and stores again what another tab has just freed. */
async function look(): Promise<void> {
  const stored = await storedPictures().catch(() => undefined);
  const found = new Map<string, Blob>();
  const named = picturesOf(currentPlan());
  for (const hash of named) {
    const picture = held.get(hash) ?? waitingPictures.get(hash) ?? stored?.get(hash);
    if (!picture) continue;
    held.set(hash, picture);
    found.set(hash, picture);
    if (stored && !stored.has(hash) && !waitingPictures.has(hash)) savePicture(hash, picture);
  }
  usePictures.setState({ found, missing: named.filter((hash) => !found.has(hash)) });
}

async function free(): Promise<void> {
  await flush();
  // A plan is stored before its pictures, so read in this order no picture is seen without its plan.
  const hashes = [...(await storedPictures()).keys(), ...waitingPictures.keys()];
  if (!hashes.length) return;
  const named = new Set([...waitingRecords(), ...(await storedRecords())].flatMap(picturesOfRecord));
  const unnamed = hashes.filter((hash) => !named.has(hash) && !picturesOf(currentPlan()).includes(hash));
  for (const hash of unnamed) {
    waitingPictures.delete(hash);
    // A handle to the stored bytes would keep their room taken.
    const picture = held.get(hash);
    if (picture) held.set(hash, new Blob([await picture.arrayBuffer()], { type: picture.type }));
    await transact("files", "readwrite", (store) => store.delete(hash));
    announce("pictures", hash);
  }
  if (unnamed.length) await flush();
}

/** Frees the room of pictures that no plan names, deleted ones included, and looks for the open plan's. Never rejects. */
export function settlePictures(): Promise<void> {
  void inTurn(free);
  return inTurn(look);
}

async function sayMissing(): Promise<void> {
  await settlePictures();
  const { length } = usePictures.getState().missing;
  if (length) notify({ text: picturesText(wording()).notHere(length), fault: true });
}

/** Follows the open plan from now on. It runs once however often it is called. */
export function startPictures(): void {
  if (started) return;
  started = true;
  onAnnounced("pictures", () => void inTurn(look));
  useEditor.subscribe(({ plan, planId }, before) => {
    const [named, earlier] = [plan, before.plan].map(picturesOf);
    const opened = planId !== before.planId;
    if (!opened && named.join() === earlier.join()) return;
    for (const [hash, picture] of held) {
      if (named.includes(hash)) savePicture(hash, picture);
      else if (opened) held.delete(hash);
    }
    void (opened ? sayMissing() : settlePictures());
  });
  void sayMissing();
}

/** Call this just before an edit or a new plan names `pictures`. They are stored once it does. */
export function holdPictures(pictures: Pictures = new Map()): void {
  if (!pictures.size) return;
  startPictures();
  for (const [hash, picture] of pictures) held.set(hash, picture);
  // The open plan may have been missing one of them.
  void inTurn(look);
}
