import { create } from "zustand";
import { fetchNewestApp, reloadPage } from "./browser/appCopy";
import type { OfflineState } from "./browser/appCopy";
import { BrowserError } from "./browser/failure";
import { flush, wouldLoseWork } from "./saving/writes";

export const useOffline = create<{ state: OfflineState }>(() => ({ state: "unavailable" }));

/** Starts the newest version that can be had, at the same address. Rejects where that would lose work or the app. */
export async function restartApp(): Promise<void> {
  const checkSaved = async (): Promise<void> => {
    await flush();
    if (wouldLoseWork()) throw new BrowserError("work-unsaved");
  };
  await checkSaved();
  await fetchNewestApp();
  // Work may have gone on meanwhile.
  await checkSaved();
  reloadPage();
}
