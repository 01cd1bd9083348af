import { create } from "zustand";
import { printedCredit } from "@/lib/map/basemap/credit";
import { blankCanvas, canvasReadsBack } from "@/lib/map/basemap/images";
import { paintBasemap } from "@/lib/map/basemap/paintBasemap";
import { buildingLayer } from "@/lib/map/indoors/buildingLayer";
import { loadWorld, WORLD_BELOW_ZOOM } from "@/lib/map/paint/background";
import { FONT } from "@/lib/map/paint/brush";
import { buildScene } from "@/lib/map/paint/scene";
import type { Scene } from "@/lib/map/paint/scene";
import type { View } from "@/lib/map/paint/view";
import { basemapNote } from "@/lib/briefing/picture/basemapNote";
import { buildingViews } from "@/lib/briefing/picture/buildingViews";
import type { BuildingChoices, Floor } from "@/lib/briefing/picture/buildingViews";
import { bodyFontPx, LAYOUT_DPI, sizeOf } from "@/lib/briefing/picture/formats";
import type { PictureFormat } from "@/lib/briefing/picture/formats";
import { framing } from "@/lib/briefing/picture/framing";
import type { Frame } from "@/lib/briefing/picture/framing";
import type { Backdrop } from "@/lib/briefing/picture/paintMap";
import { paintPicture } from "@/lib/briefing/picture/paintPicture";
import { headingOf, titleOf } from "@/lib/briefing/picture/words";
import { embedPlan, setPngDpi } from "@/lib/formats/pngPlan";
import { talkgroupName } from "@/lib/i18n/names";
import { phaseText } from "@/lib/i18n/phaseText";
import { slideText } from "@/lib/i18n/slideText";
import { usesReporting } from "@/lib/plan/reporting";
import type { Plan } from "@/lib/plan/schema";
import { shownSitePlans } from "@/lib/plan/sitePlans";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { placeName } from "@/lib/words/floorWords";
import { basemapSource, useBasemap } from "./basemap";
import { canSharePictures } from "./browser/shareSheet";
import { useBuildings } from "./buildings/state";
import { useCamera } from "./camera";
import { download } from "./download";
import { currentPlan, wholePlan } from "./editor";
import { guessedUnitNotes, printedGround, withRelief } from "./hills/onPaper";
import { printedFloor } from "./indoors/printedFloor";
import { modelOf } from "./linkModel";
import { Refusal } from "./notices";
import { paintDiagram } from "./phases/diagram";
import { withSitePlans } from "./pictures/printed";
import { sitePlansOnMap } from "./pictures/sitePlans";
import { wording } from "./preferences";
import { useResults } from "./results";
import { useSurroundings } from "./surroundings";
import { useBuildingLayer } from "./scene";
import { useTerrain } from "./terrain";
import { useWorkspace } from "./workspace";

export interface PictureOptions extends BuildingChoices {
  /** In layout pixels, 96 to the inch. */
  widthPx: number;
  heightPx: number;
  /** The PNG's pixels to a layout pixel. */
  pixelRatio: number;
  frame: Frame;
  /** False leaves out the title, the verdict, the assumptions and the side view, for a document that has them itself. */
  heading: boolean;
  embedPlan: boolean;
  /** The diagram of who reports to whom stands in for the map, in a plan that has one. */
  subject?: "map" | "diagram";
}

export interface Picture {
  /** A PNG. */
  blob: Blob;
  /** What is missing from the picture or unknown in it. The picture says the same. */
  notes: string[];
  /** Tiles failed that may come on another try. */
  tilesFailed: boolean;
}

/** What the user has chosen in the briefing dialog. */
export type PictureChoices = PictureFormat & BuildingChoices & Pick<PictureOptions, "frame" | "embedPlan" | "subject">;

/** A picture sent from a phone soon travels on, so there it starts without the plan. */
export const usePictureChoices = create<PictureChoices>(() => ({
  format: canSharePictures() ? "phone" : "slide",
  orientation: "landscape",
  resolution: "standard",
  frame: "plan",
  embedPlan: !canSharePictures(),
}));

const TILE_TIMEOUT_MS = 10_000;
/** A service that is already failing on screen is not waited for as long. */
const FAILING_TIMEOUT_MS = 2500;

export function answersSettled(): Promise<void> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      const { pending, fault } = useResults.getState();
      if (!fault && (pending || useSurroundings.getState().loading)) return;
      for (const stop of stops) stop();
      if (fault) reject(fault);
      else resolve();
    };
    // One store's change sets off the next one's work, so they are looked at once all have heard of it.
    const stops = [useResults, useSurroundings].map((store) => store.subscribe(() => queueMicrotask(check)));
    check();
  });
}

/** The plan with nothing selected, and what must be said about how it is drawn. */
async function sceneToPaint(
  evaluation: Evaluation,
  frame: Frame,
  floor?: Floor,
): Promise<{ scene: Scene; notes: string[] }> {
  const w = wording();
  const { t } = w;
  const { plan, analysis } = evaluation;
  const group = plan.talkgroups.find(({ id }) => frame === "view" && id === useWorkspace.getState().talkgroupId);
  const notes = [
    floor && slideText(w).onlyFloor(placeName(w, plan, { inside: floor.building.id, floor: floor.level }) ?? ""),
    group && t.picture.onlyTalkgroup(talkgroupName(t, group)),
    analysis.terrainUnknownLinks > 0 && t.verdict.terrainUnknown(analysis.terrainUnknownLinks),
    !analysis.terrainUnknownLinks && useTerrain.getState().faults.length > 0 && t.picture.terrainGaps,
    ...(await guessedUnitNotes(plan)),
    ...(useBuildings.getState().printed?.notes ?? []),
  ].filter((note) => typeof note === "string");
  const shown = floor && (await printedFloor(plan, floor));
  const buildings = (frame === "view" && useBuildingLayer.getState().layer) || buildingLayer(w, modelOf, shown);
  // A floor has a shading of its own, and the ground has one meaning at a time.
  const ground = floor ? undefined : await printedGround(plan, group?.id);
  return { scene: buildScene(evaluation, { talkgroupId: group?.id, ground, buildings }), notes };
}

async function backdropOf(view: View, pixelRatio: number): Promise<Backdrop & { tilesFailed?: boolean }> {
  const w = wording();
  const [world, source] = await Promise.all([view.zoom < WORLD_BELOW_ZOOM ? loadWorld() : undefined, basemapSource()]);
  const { basemap, failing } = useBasemap.getState();
  if (basemap.kind === "private") return { world, note: w.t.picture.basemap.private };
  // A file's name means nothing to a reader, and may say more than was meant.
  const { ownFile, failed } = w.t.picture.basemap;
  if (!source) return { world, note: basemap.kind === "file" ? failed(ownFile) : undefined };
  const timeoutMs = failing ? FAILING_TIMEOUT_MS : TILE_TIMEOUT_MS;
  const painted = await paintBasemap(source, view, { pixelRatio, timeoutMs });
  return {
    world,
    image: painted.image,
    opaque: painted.shown > 0 && painted.shown === painted.total,
    credit: painted.image && source.attribution && w.t.picture.basemapCredit(printedCredit(source.attribution)),
    note: basemapNote(w, source.box ? ownFile : source.name, painted),
    tilesFailed: painted.failed > 0 && !painted.unreadable,
  };
}

type Painted = Omit<Picture, "blob"> & { canvas: HTMLCanvasElement };

async function paintWithMap(evaluation: Evaluation, options: PictureOptions): Promise<Painted> {
  const { widthPx, heightPx, pixelRatio } = options;
  const w = wording();
  const { plan } = evaluation;
  const { floor, section } = options.heading ? buildingViews(plan, options) : {};
  const frame = floor ? "plan" : options.frame;
  const { scene, notes } = await sceneToPaint(evaluation, frame, floor);
  const sitePlans =
    frame === "view" ? sitePlansOnMap(plan) : shownSitePlans(plan, { inside: floor?.building.id, level: floor?.level });
  const { attribution, data } = useTerrain.getState();
  const terrainCredit =
    attribution && w.t.picture.terrainCredit(printedCredit(attribution), Boolean(data?.surfaceModel));

  let tilesFailed = false;
  const ctx = blankCanvas(widthPx * pixelRatio, heightPx * pixelRatio);
  ctx.scale(pixelRatio, pixelRatio);
  const allNotes = await paintPicture(ctx, {
    page: {
      widthPx,
      heightPx,
      fontPx: bodyFontPx(widthPx, heightPx),
      heading: options.heading ? headingOf(w, scene.evaluation, new Date()) : undefined,
    },
    scene,
    wording: w,
    scratch: blankCanvas(1, 1),
    framing: framing(frame, scene.evaluation, useCamera.getState().view, floor),
    section,
    floor,
    async backdropFor(view) {
      const backdrop = await backdropOf(view, pixelRatio);
      tilesFailed ||= Boolean(backdrop.tilesFailed);
      return withSitePlans(await withRelief(backdrop, view), plan, sitePlans, view, pixelRatio);
    },
    notes,
    credits: [terrainCredit, useBuildings.getState().printed?.credit].flatMap((credit) => credit || []),
  });
  return { canvas: ctx.canvas, notes: allNotes, tilesFailed };
}

export const showsDiagram = ({ subject }: Pick<PictureOptions, "subject">, plan: Plan): boolean =>
  subject === "diagram" && usesReporting(plan);

/** The briefing picture of the open plan, once every answer is in: of the phase that is shown, unless `ofPhase` is another. */
export async function makePicture(options: PictureOptions, ofPhase?: Evaluation): Promise<Picture> {
  if (!canvasReadsBack()) throw new Refusal(wording().t.picture.canvasRefused);
  // Where the font cannot be had, the system's stands in.
  await document.fonts.load(`600 16px ${FONT}`).catch(() => undefined);
  await answersSettled();
  const [whole, evaluation] = [wholePlan(), ofPhase ?? useResults.getState().evaluation];
  const { canvas, ...said } = showsDiagram(options, whole)
    ? { ...paintDiagram(evaluation, options), tilesFailed: false }
    : await paintWithMap(evaluation, options);
  const plain = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!plain) throw new Refusal(wording().t.picture.tooLarge);
  const png = setPngDpi(new Uint8Array(await plain.arrayBuffer()), LAYOUT_DPI * options.pixelRatio);
  const bytes = options.embedPlan ? embedPlan(png, whole) : png;
  return { blob: new Blob([bytes as BlobPart], { type: "image/png" }), ...said };
}

/** The picture as the dialog's choices describe it, less any that are overruled. */
export function chosenPicture(overruled: Partial<PictureChoices> = {}, ofPhase?: Evaluation): Promise<Picture> {
  const choices = { ...usePictureChoices.getState(), ...overruled };
  return makePicture({ ...choices, ...sizeOf(choices), heading: true }, ofPhase);
}

/** The chosen picture's file name, less its extension. */
export function pictureName(): string | [string, string] {
  const [w, plan] = [wording(), currentPlan()];
  return showsDiagram(usePictureChoices.getState(), plan)
    ? [titleOf(w, plan), phaseText(w).diagram.title]
    : titleOf(w, plan);
}

export async function downloadPicture(): Promise<Picture> {
  const picture = await chosenPicture();
  download(picture.blob, pictureName(), "png", "image/png");
  return picture;
}

/** The copy never holds the plan, as browsers strip text chunks from it. Undefined where the browser refuses. */
export async function copyPicture(): Promise<Picture | undefined> {
  const picture = chosenPicture({ embedPlan: false });
  try {
    // Safari allows the write only during the click, so it is handed the promise.
    await navigator.clipboard.write([new ClipboardItem({ "image/png": picture.then(({ blob }) => blob) })]);
    return picture;
  } catch {
    // A fault in making the picture is passed on as what it is.
    await picture;
    return undefined;
  }
}
