import { FormatError } from "@/lib/formats/failure";
import { readValue, writeValue } from "./browser/localValues";
import { clearLinkFragment, linkFragment } from "./browser/page";
import { describeError, notify, notifyError, restartAction } from "./notices";
import { wording } from "./preferences";
import { openAsNew } from "./saving/library";

/** The end of the link for which this tab last restarted. It holds the link's checksum. */
const RESTARTED_FOR = "restartedFor";

function offerUpdate(error: FormatError, fragment: string): void {
  const { app } = wording().t;
  const end = fragment.slice(-40);
  const tried = readValue(RESTARTED_FOR, "sessionStorage") === end;
  const restart = restartAction(app.updateAndOpen);
  const run = (): void => {
    writeValue(RESTARTED_FOR, end, "sessionStorage");
    restart.run();
  };
  notify({
    text: tried ? app.noNewerVersion : describeError(error),
    lasting: true,
    fault: true,
    action: { ...restart, run },
  });
}

/** A share link opens as a new plan. The fragment is then cleared, so that a reload does not open it again. */
export async function openSharedLink(): Promise<void> {
  const fragment = linkFragment();
  if (!fragment.startsWith("plan")) return;
  try {
    const { decodeShare } = await import("@/lib/formats/shareLink");
    openAsNew(decodeShare(fragment));
    clearLinkFragment();
    notify({ text: wording().t.exchange.linkOpened });
  } catch (error) {
    if (error instanceof FormatError && error.failure.code.endsWith("too-new")) offerUpdate(error, fragment);
    else notifyError(error);
  }
}
