import { useDeferredValue, useLayoutEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import { PAPERS } from "@/lib/briefing/sop/document";
import type { SopDocument } from "@/lib/briefing/sop/document";
import { sopText } from "@/lib/i18n/sopText";
import { useWording } from "@/lib/store/preferences";
import { retrySop, useSop } from "@/lib/store/sop";
import { Button } from "../ui/Button";
import { Remark } from "../ui/status";
import { paperStyle, SopPages } from "./SopPages";

/** The pages at their real size, scaled down to the room that there is. The style sheet breaks them as print does. */
function Sheets({ sop }: { sop: SopDocument }): ReactNode {
  const paper = useSop((state) => state.paper);
  const say = sopText(useWording());
  const crestMissing = useSop((state) => state.crestMissing);
  const room = useRef<HTMLDivElement>(null);
  const pages = useRef<HTMLDivElement>(null);
  const [fit, setFit] = useState({ scale: 1, heightPx: 0, count: 0 });
  useLayoutEffect(() => {
    const [outer, inner] = [room.current, pages.current];
    if (!outer || !inner) return;
    const observer = new ResizeObserver(() => {
      const { offsetWidth, offsetHeight } = inner;
      if (!offsetWidth) return;
      const scale = Math.min(1, outer.clientWidth / offsetWidth);
      const pageHeightPx = (offsetWidth * PAPERS[paper].heightMm) / PAPERS[paper].widthMm;
      const gapPx = parseFloat(getComputedStyle(inner).rowGap);
      setFit({ scale, heightPx: offsetHeight * scale, count: Math.round(offsetHeight / (pageHeightPx + gapPx)) });
    });
    observer.observe(inner);
    observer.observe(outer);
    return () => observer.disconnect();
  }, [paper]);
  return (
    <div ref={room} className="sop-room" style={paperStyle(paper)}>
      {sop.extent === "wall" && fit.count > 1 && <Remark tone="warning">{say.wall.overflows}</Remark>}
      {crestMissing && <Remark tone="warning">{say.official.crestMissing}</Remark>}
      <div className="sop-scaled" style={{ height: fit.heightPx }}>
        <div ref={pages} className="sop-pages" style={{ scale: fit.scale }}>
          <div className="sop-sheets" aria-hidden>
            {Array.from({ length: fit.count }, (_, i) => (
              <div key={i}>
                <strong>{sop.marking}</strong>
                <span>{sop.runningTitle}</span>
                <span>{`${i + 1} / ${fit.count}`}</span>
              </div>
            ))}
          </div>
          <SopPages sop={sop} />
        </div>
      </div>
    </div>
  );
}

export function SopPreview(): ReactNode {
  const w = useWording();
  const sop = useDeferredValue(useSop((state) => state.document));
  const fault = useSop((state) => state.fault);
  const drawn = useSop((state) => Boolean(state.map));
  return (
    <section className="sop-preview" aria-label={sopText(w).preview} aria-busy={!fault && !(sop && drawn)} tabIndex={0}>
      {fault && (
        <Remark tone="bad">
          {fault} <Button label={w.t.app.retry} look="link" onClick={retrySop} />
        </Remark>
      )}
      {sop ? <Sheets sop={sop} /> : !fault && <p role="status">{sopText(w).preparing}</p>}
    </section>
  );
}
