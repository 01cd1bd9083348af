import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { pageRule } from "@/lib/briefing/sop/pageRule";
import { sopText } from "@/lib/i18n/sopText";
import { useWording } from "@/lib/store/preferences";
import { useSop } from "@/lib/store/sop";
import { finishedSop } from "@/lib/store/sopOutput";
import { paperStyle, SopPages } from "./SopPages";

/** Opens the browser's print dialog once the SOP is complete and its map is on the page. */
export async function printSop(): Promise<void> {
  if (!(await finishedSop())) return;
  await new Promise((resolve) => setTimeout(resolve));
  // A picture that will not decode leaves its alt text, and the rest is still worth printing.
  await Promise.allSettled(
    [...document.querySelectorAll<HTMLImageElement>(".sop-print img")].map((image) => image.decode()),
  );
  if (useSop.getState().document) window.print();
}

/** A copy of the SOP that only print shows. While it is in the page, print shows nothing else. */
export function SopPrint(): ReactNode {
  const w = useWording();
  const sop = useSop((state) => state.document);
  const paper = useSop((state) => state.paper);
  const fault = useSop((state) => state.fault);
  return createPortal(
    <div className="sop-print" style={paperStyle(paper)}>
      <style>{pageRule(paper, sop?.runningTitle ?? "", sop?.marking)}</style>
      {sop ? <SopPages sop={sop} /> : <p className="sop">{fault ?? sopText(w).notReady}</p>}
    </div>,
    document.body,
  );
}
