import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { openDrawing } from "@/lib/formats/pictures/drawing";
import type { Drawing } from "@/lib/formats/pictures/drawing";
import type { KeptPicture } from "@/lib/formats/pictures/keep";
import { stemOf } from "@/lib/formats/pictures/names";
import { PdfError } from "@/lib/formats/pictures/pdf";
import { shapeOfPixels } from "@/lib/geo/corners";
import { resolveMatch } from "@/lib/geo/matching";
import type { Match } from "@/lib/geo/matching";
import { importText } from "@/lib/i18n/importText";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import { newId } from "@/lib/plan/defaults";
import { MAX_SITE_PLANS } from "@/lib/plan/pictures";
import type { SitePlan } from "@/lib/plan/schema";
import { DEFAULT_OPACITY } from "@/lib/plan/sitePlans";
import { useEditor } from "@/lib/store/editor";
import { describeError, notify } from "@/lib/store/notices";
import { addSitePlan, chosenFloor, floorAbove } from "@/lib/store/pictures/sitePlans";
import { useWording, wording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { SelectField } from "../ui/choices";
import { Dialog } from "../ui/Dialog";
import { Remark } from "../ui/status";
import { BelongsToFields } from "./BelongsToFields";
import { Matching } from "./Matching";

/** `picture` is the last that could be drawn, and stays while the next page is. `page` is the last that was tried. */
interface Drawn {
  page?: number;
  picture?: KeptPicture;
  fault?: string;
}

const causeOf = (error: unknown): string =>
  error instanceof PdfError ? sitePlansText(wording()).pdf[error.fault] : describeError(error);

function useDrawing(file: File, type: string, page: number): Drawn & { pageCount: number } {
  const [drawing, setDrawing] = useState<Drawing>();
  const [drawn, setDrawn] = useState<Drawn>({});
  useEffect(() => {
    const opening = openDrawing(file, type);
    opening.then(setDrawing, (error) => setDrawn({ fault: causeOf(error) }));
    return () =>
      void opening.then(
        ({ close }) => close(),
        () => undefined,
      );
  }, [file, type]);
  useEffect(() => {
    let wanted = true;
    drawing?.render(page).then(
      (picture) => wanted && setDrawn({ page, picture }),
      (error) => wanted && setDrawn({ page, fault: causeOf(error) }),
    );
    return () => void (wanted = false);
  }, [drawing, page]);
  return { ...drawn, pageCount: drawing?.pageCount ?? 1 };
}

/** A picture or a PDF that says nothing of where it lies. The points stay from page to page, as a building's floors share them. */
export function PlaceDialog({ file, type }: { file: File; type: string }): ReactNode {
  const w = useWording();
  const say = sitePlansText(w);
  const [page, setPage] = useState(1);
  const [match, setMatch] = useState<Match>({ pins: [], positions: [] });
  const [floors, setFloors] = useState<SitePlan["floors"]>(chosenFloor);
  const { picture, pageCount, ...drawn } = useDrawing(file, type, page);
  const count = useEditor(({ plan }) => (plan.sitePlans?.length ?? 0) + 1);
  const full =
    count > MAX_SITE_PLANS && w.t.formats.failure({ code: "too-many-site-plans", count, limit: MAX_SITE_PLANS });
  const fault = full || drawn.fault;
  const matched = picture && !fault ? resolveMatch(shapeOfPixels(picture.widthPx, picture.heightPx), match) : undefined;
  const ready = matched?.kind === "placed" && drawn.page === page;

  const add = (then: () => void): void => {
    if (!picture || !ready) return;
    const name = pageCount > 1 ? say.pageName(stemOf(file.name), page) : stemOf(file.name);
    const { corners, pins } = matched;
    const sitePlan = { id: newId(), name, picture: picture.hash, corners, pins, opacity: DEFAULT_OPACITY };
    if (!addSitePlan({ ...sitePlan, ...(floors && { floors }) }, picture.blob)) return;
    notify({ text: say.added(name) });
    then();
  };
  const close = (): void => openDialog(undefined);
  const nextPage = (): void => {
    setPage(page + 1);
    setFloors(floorAbove(floors));
  };
  const footer = (
    <>
      <Button label={w.t.app.cancel} look="quiet" onClick={close} />
      {matched && page < pageCount && <Button label={say.addAndNext} disabled={!ready} onClick={() => add(nextPage)} />}
      {matched && <Button label={say.add} look="primary" disabled={!ready} onClick={() => add(close)} />}
    </>
  );
  const pages = pageCount > 1 && !full && (
    <SelectField
      label={say.page}
      value={`${page}`}
      options={Array.from({ length: pageCount }, (_, i) => [`${i + 1}`, say.pageOf(i + 1, pageCount)] as const)}
      onChange={(chosen) => setPage(Number(chosen))}
    />
  );
  return (
    <Dialog title={say.placing(file.name)} size={fault ? "narrow" : "page"} footer={footer}>
      {picture && matched ? (
        <Matching picture={picture} match={match} matched={matched} onChange={setMatch}>
          {pages}
          <BelongsToFields floors={floors} onChange={setFloors} />
          {type === "image/png" && !match.positions.length && <p className="hint">{say.noPlanInside}</p>}
        </Matching>
      ) : (
        <>
          <div role={fault ? "alert" : "status"}>
            {fault ? <Remark tone="bad">{`${fault} ${importText(w).unchanged}`}</Remark> : <p>{say.drawing}</p>}
          </div>
          {fault && pages}
        </>
      )}
    </Dialog>
  );
}
