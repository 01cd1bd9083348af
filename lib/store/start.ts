import { startBasemap } from "./basemap";
import { onMissingPart, storeApp } from "./browser/appCopy";
import { commitTypingOnClose } from "./browser/page";
import { startBuildings } from "./buildings/state";
import { useEditor } from "./editor";
import { startGroundLayer } from "./hills/state";
import { describeError, notify, offerReload } from "./notices";
import { startPreferences, wording } from "./preferences";
import { useOffline } from "./release";
import { startResults } from "./results";
import { startAutosave } from "./saving/autosave";
import { listPlans, newPlan, openExample, openLatest, purgeDeleted } from "./saving/library";
import { startOwnFiles } from "./saving/ownFiles";
import { openSharedLink } from "./sharedLink";
import { startConfig } from "./startConfig";
import { startSurroundings } from "./surroundings";
import { startTemplate } from "./template/state";
import { startTerrain } from "./terrain";

async function start(): Promise<void> {
  onMissingPart(offerReload);
  const worded = startPreferences();
  const [filesFault] = await Promise.all([startOwnFiles(), startConfig(worded), worded]);
  await Promise.all([startAutosave(), startTemplate()]);
  commitTypingOnClose();

  const { records, fault = filesFault } = await listPlans();
  if (fault) notify({ text: wording().t.plans.unread(describeError(fault)), lasting: true, fault: true });
  await openSharedLink();
  if (!useEditor.getState().planId && !openLatest(records)) {
    if (records.length) newPlan();
    else await openExample("city").catch(newPlan);
  }
  addEventListener("hashchange", () => void openSharedLink());
  startBasemap();
  startTerrain();
  startBuildings();
  startSurroundings();
  startResults();
  startGroundLayer();
  storeApp((state) => useOffline.setState({ state }));
  // What cannot be purged now stays in the list of deleted plans.
  purgeDeleted(records).catch(() => undefined);
}

let started: Promise<void> | undefined;

/** Reads the config, opens a plan and sets the stores going. It runs once however often it is called. */
export function startApp(): Promise<void> {
  return (started ??= start());
}
