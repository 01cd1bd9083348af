import { startAutosave } from "./saving/autosave";
import { startBasemap } from "./basemap";
import { loadConfig } from "./config";
import { useEditor } from "./editor";
import { startFootprints } from "./footprints";
import { listPlans, newPlan, openAsNew, openExample, openLatest, purgeDeleted } from "./saving/library";
import { notify, notifyError } from "./notices";
import { startOffline } from "./browser/offline";
import { loadOwnFiles } from "./saving/ownFiles";
import { startPreferences, usePreferences, wording } from "./preferences";
import { startResults } from "./results";
import { startTerrain } from "./terrain";

/** A share link opens as a new plan. The fragment is then cleared, so that a reload does not open it again. */
async function openSharedPlan(): Promise<void> {
  const fragment = location.hash.slice(1);
  if (!fragment.startsWith("plan")) return;
  try {
    const { decodeShare } = await import("@/lib/formats/shareLink");
    openAsNew(decodeShare(fragment));
    history.replaceState(history.state, "", location.pathname + location.search);
    notify({ text: wording().t.exchange.linkOpened });
  } catch (error) {
    notifyError(error);
  }
}

async function start(): Promise<void> {
  const [{ config, fault }] = await Promise.all([loadConfig(), startPreferences(), loadOwnFiles()]);
  usePreferences.setState({ config });
  if (fault) notify({ text: wording().t.app.configFault(fault), fault: true });

  await startAutosave();
  await openSharedPlan();
  if (!useEditor.getState().planId && !(await openLatest())) {
    if ((await listPlans()).length) newPlan();
    else await openExample("city").catch(newPlan);
  }
  addEventListener("hashchange", () => void openSharedPlan());
  startBasemap();
  startTerrain();
  startResults();
  startFootprints();
  startOffline();
  // Where storage is out, saving says so.
  purgeDeleted().catch(() => undefined);
}

let started: Promise<void> | undefined;

/** Reads the config, opens a plan and sets the stores going. It runs once however often it is called. */
export function startApp(): Promise<void> {
  return (started ??= start());
}
