import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { DEVICE_TEXT, formatTime } from "@/lib/i18n/device";
import { askToKeepStorage, isPlainHttp, isStorageKept } from "@/lib/store/browser/page";
import { useWording } from "@/lib/store/preferences";
import { lastBackup } from "@/lib/store/saving/backups";
import type { ListedPlan } from "@/lib/store/saving/inventory";
import { Button } from "../../ui/Button";
import { Remark } from "../../ui/status";

/** Whether the browser may clear the plans, and how much a backup would then bring back. */
export function Keeping({ plans }: { plans: ListedPlan[] }): ReactNode {
  const { language } = useWording();
  const say = DEVICE_TEXT[language].storage;
  const [answer, setAnswer] = useState<"kept" | "refused">();
  useEffect(() => void isStorageKept().then((kept) => kept && setAnswer("kept")), []);
  const ask = async (): Promise<void> => setAnswer((await askToKeepStorage()) ? "kept" : "refused");
  const backup = lastBackup(plans);
  return (
    <section className="stored-part">
      <h3>{say.keeping}</h3>
      {answer === "kept" ? (
        <Remark tone="good">{say.kept}</Remark>
      ) : (
        <Remark tone="warning">
          {say.mayBeCleared}{" "}
          {isPlainHttp() ? (
            say.cannotAsk
          ) : answer ? (
            say.askRefused
          ) : (
            <Button label={say.askToKeep} look="link" onClick={() => void ask()} />
          )}
        </Remark>
      )}
      <Remark tone={!backup ? "warning" : backup.changed ? "note" : "good"}>
        {backup ? say.lastBackup(formatTime(backup.at, language), backup.changed) : say.neverBackedUp}
      </Remark>
    </section>
  );
}
