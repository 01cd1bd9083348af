import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import type { KeptPicture } from "@/lib/formats/pictures/keep";
import { CORNER_PINS, positionOn, shapeOfCorners } from "@/lib/geo/corners";
import { resolveMatch } from "@/lib/geo/matching";
import type { Match } from "@/lib/geo/matching";
import { nameOf } from "@/lib/i18n/names";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import type { SitePlan } from "@/lib/plan/schema";
import { useEditor } from "@/lib/store/editor";
import { usePictures } from "@/lib/store/pictures/pictures";
import { changeSitePlan, useAdjusting } from "@/lib/store/pictures/sitePlans";
import { useWording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Remark } from "../ui/status";
import { Matching } from "./Matching";

/** Null where it will not decode. */
function usePicture(hash: string): KeptPicture | undefined | null {
  const blob = usePictures(({ found }) => found.get(hash));
  const [picture, setPicture] = useState<KeptPicture | null>();
  useEffect(() => {
    if (!blob) return;
    createImageBitmap(blob).then(
      (bitmap) => {
        setPicture({ hash, blob, widthPx: bitmap.width, heightPx: bitmap.height });
        bitmap.close();
      },
      () => setPicture(null),
    );
  }, [hash, blob]);
  return picture;
}

/** One that a file placed starts with its points on two corners, and keeps its shape. */
function Adjust({ sitePlan }: { sitePlan: SitePlan }): ReactNode {
  const w = useWording();
  const say = sitePlansText(w);
  const { id, corners, pins = [CORNER_PINS[0], CORNER_PINS[2]] } = sitePlan;
  const [first] = useState<Match>({ pins, positions: pins.map((pin) => positionOn(corners, pin)) });
  const [match, setMatch] = useState(first);
  const picture = usePicture(sitePlan.picture);
  const matched = resolveMatch(shapeOfCorners(corners), match);
  const finish = (): void => {
    if (matched.kind === "placed" && match !== first)
      changeSitePlan(id, { corners: matched.corners, pins: matched.pins });
    openDialog(undefined);
  };
  const footer = (
    <>
      <Button label={w.t.app.cancel} look="quiet" onClick={() => openDialog(undefined)} />
      <Button label={w.t.app.done} look="primary" disabled={matched.kind !== "placed"} onClick={finish} />
    </>
  );
  return (
    <Dialog title={say.adjusting(nameOf(w.t, sitePlan))} size="page" footer={footer}>
      {picture && <Matching picture={picture} match={match} matched={matched} onChange={setMatch} />}
      {picture === undefined && <p role="status">{say.drawing}</p>}
      {picture === null && <Remark tone="bad">{w.t.formats.failure({ code: "bad-png" })}</Remark>}
    </Dialog>
  );
}

export function AdjustDialog(): ReactNode {
  const id = useAdjusting((state) => state.id);
  const sitePlan = useEditor(({ plan }) => plan.sitePlans?.find((each) => each.id === id));
  // An undo may take it away.
  useEffect(() => void (sitePlan || openDialog(undefined)), [sitePlan]);
  return sitePlan && <Adjust sitePlan={sitePlan} />;
}
