import type { ReactNode } from "react";
import { useWording } from "@/lib/store/preferences";
import { Dialog } from "../ui/Dialog";

export function BriefingDialog(): ReactNode {
  return (
    <Dialog title={useWording().t.app.briefing} size="page">
      {null}
    </Dialog>
  );
}
