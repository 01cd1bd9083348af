import { FileText, LoaderCircle, Printer } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { ReactNode, Ref } from "react";
import { sopText } from "@/lib/i18n/sopText";
import { useWording } from "@/lib/store/preferences";
import { startSop } from "@/lib/store/sop";
import { downloadWord } from "@/lib/store/sopOutput";
import { Button } from "../ui/Button";
import { printSop, SopPrint } from "./SopPrint";

interface Props {
  label: string;
  icon: LucideIcon;
  run(): Promise<void>;
  ref?: Ref<HTMLButtonElement>;
}

/** It can be pressed before the SOP is ready: it then shows that it is waiting, and acts once. */
function WaitingButton({ icon, run, ...rest }: Props): ReactNode {
  const [busy, setBusy] = useState(false);
  const press = (): void => {
    if (busy) return;
    setBusy(true);
    void run().finally(() => setBusy(false));
  };
  return <Button icon={busy ? LoaderCircle : icon} aria-busy={busy} onClick={press} {...rest} />;
}

/** While these are shown the SOP is kept current, and is what the browser prints. */
export function SopButtons(): ReactNode {
  const say = sopText(useWording());
  const printButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(startSop, []);
  useEffect(() => {
    // The browser's own shortcut would not wait for the map.
    const onKey = (event: KeyboardEvent): void => {
      const isP = event.key === "p" || (event.code === "KeyP" && !/^[\x20-\x7e]$/.test(event.key));
      if (!isP || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
      event.preventDefault();
      // Leaving a field hands its text to the plan.
      printButton.current?.focus();
      printButton.current?.click();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return (
    <>
      <WaitingButton ref={printButton} label={say.print} icon={Printer} run={printSop} />
      <WaitingButton label={say.downloadWord} icon={FileText} run={downloadWord} />
      <SopPrint />
    </>
  );
}
