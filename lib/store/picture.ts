import { loadWorld, WORLD_BELOW_ZOOM } from "@/lib/briefing/paint/background";
import { FONT } from "@/lib/briefing/paint/brush";
import { buildScene } from "@/lib/briefing/paint/scene";
import type { Scene } from "@/lib/briefing/paint/scene";
import { framing } from "@/lib/briefing/picture/framing";
import type { Frame } from "@/lib/briefing/picture/framing";
import { paintPicture } from "@/lib/briefing/picture/paintPicture";
import { headingOf } from "@/lib/briefing/picture/words";
import { embedPlan, setPngDpi } from "@/lib/formats/pngPlan";
import { talkgroupName } from "@/lib/i18n/names";
import { useCamera } from "./camera";
import { currentPlan } from "./editor";
import { MOST_FOOTPRINTS, useFootprints } from "./footprints";
import { wording } from "./preferences";
import { useResults } from "./results";
import { useTerrain } from "./terrain";
import { useWorkspace } from "./workspace";

export interface PictureOptions {
  /** In layout pixels, 96 to the inch. */
  widthPx: number;
  heightPx: number;
  /** The PNG's pixels to a layout pixel. */
  pixelRatio: number;
  frame: Frame;
  /** False leaves out the title, the verdict and the assumptions, for a document that states them itself. */
  heading: boolean;
  embedPlan: boolean;
}

export interface Picture {
  /** A PNG. */
  blob: Blob;
  /** What is missing from the picture or unknown in it. The picture says the same. */
  notes: string[];
}

const LAYOUT_DPI = 96;

function answersSettled(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (useResults.getState().pending || useTerrain.getState().loading || useFootprints.getState().pending) return;
      for (const stop of stops) stop();
      resolve();
    };
    // One store's change sets off the next one's work, so they are looked at once all have heard of it.
    const stops = [useResults, useTerrain, useFootprints].map((store) => store.subscribe(() => queueMicrotask(check)));
    check();
  });
}

/** The plan with nothing selected, and what must be said about how it is drawn. */
function sceneToPaint(frame: Frame): { scene: Scene; notes: string[] } {
  const { t } = wording();
  const { evaluation } = useResults.getState();
  const { plan, analysis } = evaluation;
  const group = plan.talkgroups.find(({ id }) => frame === "view" && id === useWorkspace.getState().talkgroupId);
  const all = useFootprints.getState().footprints;
  // In a large plan a terminal has a footprint only for being the command post, or selected.
  const few = all && plan.terminals.length > MOST_FOOTPRINTS;
  const footprints = few ? new Map([...all].filter(([id]) => id === analysis.commandId)) : all;
  const notes = [
    group && t.picture.onlyTalkgroup(talkgroupName(t, group)),
    analysis.terrainUnknownLinks > 0 && t.verdict.terrainUnknown(analysis.terrainUnknownLinks),
    few && plan.show.circles && t.picture.fewFootprints,
  ].filter((note) => typeof note === "string");
  return { scene: buildScene(evaluation, { talkgroupId: group?.id, footprints }), notes };
}

/** The briefing picture of the open plan, once every answer is in. */
export async function makePicture(options: PictureOptions): Promise<Picture> {
  const { widthPx, heightPx, pixelRatio, frame } = options;
  // Where the font cannot be had, the system's stands in.
  await document.fonts.load(`600 16px ${FONT}`).catch(() => undefined);
  await answersSettled();
  const w = wording();
  const plan = currentPlan();
  const { scene, notes } = sceneToPaint(frame);
  const terrainCredit = useTerrain.getState().attribution;

  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: Math.round(widthPx * pixelRatio), height: Math.round(heightPx * pixelRatio) });
  const ctx = canvas.getContext("2d");
  if (!ctx) throw new Error(w.t.picture.tooLarge);
  ctx.scale(pixelRatio, pixelRatio);
  const painted = await paintPicture(ctx, {
    page: {
      widthPx,
      heightPx,
      fontPx: widthPx >= 1200 ? widthPx / 80 : 13,
      heading: options.heading ? headingOf(w, scene.evaluation, new Date()) : undefined,
    },
    scene,
    wording: w,
    viewFor: framing(frame, scene.plan, useCamera.getState().view),
    backdropFor: async (view) => ({ world: view.zoom < WORLD_BELOW_ZOOM ? await loadWorld() : undefined }),
    notes,
    credits: terrainCredit ? [w.t.picture.terrainCredit(terrainCredit)] : [],
  });

  const plain = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!plain) throw new Error(w.t.picture.tooLarge);
  const png = setPngDpi(new Uint8Array(await plain.arrayBuffer()), LAYOUT_DPI * pixelRatio);
  const bytes = options.embedPlan ? embedPlan(png, plan) : png;
  return { blob: new Blob([bytes as BlobPart], { type: "image/png" }), notes: painted.notes };
}
