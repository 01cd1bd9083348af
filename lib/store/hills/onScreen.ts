import { groundLayer } from "@/lib/map/hills/groundLayer";
import type { GroundView, Subject } from "@/lib/map/hills/groundLayer";
import type { Relief } from "@/lib/map/hills/relief";
import { footprintsToDraw } from "../buildings/state";
import { useCamera } from "../camera";
import { useGroundLayer } from "./state";
import { modelOf } from "../linkModel";
import { notifyError } from "../notices";
import { usePreferences, wording } from "../preferences";
import { useResults } from "../results";
import { useSurroundings } from "../surroundings";
import { useTerrain } from "../terrain";
import { useWorkspace } from "../workspace";
import { makeRelief } from "./reliefs";
import { keptShading, makeShading } from "./shadings";
import { subjectOf } from "./subject";

/** Relief is made once the map has rested this long, and for this much more than the view, so that a short pan stays on it. */
const REST_MS = 120;
const SPARE = 1.3;

let relief: Relief | undefined;
let reliefInputs: unknown[] = [];
let making: AbortController | undefined;
let published: unknown[] = [];
let working = false;

const same = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((each, i) => each === b[i]);

function subjectOnScreen(): Subject {
  const { selection, talkgroupId, preview } = useWorkspace.getState();
  return subjectOf(useResults.getState().shown, { selection, talkgroupId, siting: Boolean(preview?.grid) });
}

/** One shading is made at a time, and then the latest that is wanted, so that a drag leaves no queue behind. */
function refreshShading(): void {
  const { shown: plan } = useResults.getState();
  const { surroundings, loading } = useSurroundings.getState();
  const { sampled } = modelOf(plan);
  const subject: Subject = sampled ? subjectOnScreen() : { kind: "off" };
  const shown: GroundView = {
    subject,
    shading: keptShading(plan, subject),
    ground: surroundings.ground,
    relief,
    footprints: footprintsToDraw(),
  };
  const pending = !shown.shading && (subject.kind === "contact" || subject.kind === "footprint");
  const inputs = [sampled, ...Object.values(subject), shown.shading, shown.ground, relief, shown.footprints];
  if (!same(inputs, published)) useGroundLayer.setState({ layer: sampled ? groundLayer(shown) : undefined, pending });
  published = inputs;
  if (!pending || working || loading) return;
  working = true;
  void makeShading(plan, subject).then(() => {
    working = false;
    refreshShading();
  });
}

function refreshRelief(): void {
  const { view } = useCamera.getState();
  const { ground, data: sources, loading } = useTerrain.getState();
  const wanted = Boolean(ground) && useResults.getState().shown.show.relief !== false;
  const inputs = [sources, wanted, wording().units, ground, loading, JSON.stringify(view)];
  if (same(inputs, reliefInputs)) return;
  // Relief of other heights, or in other units, must not stand in for the new.
  if (!same(inputs.slice(0, 3), reliefInputs.slice(0, 3))) relief = undefined;
  reliefInputs = inputs;
  making?.abort();
  if (!wanted || loading) return;
  const { signal } = (making = new AbortController());
  const timer = setTimeout(async () => {
    try {
      const made = await makeRelief(
        { ...view, widthPx: SPARE * view.widthPx, heightPx: SPARE * view.heightPx },
        signal,
      );
      if (signal.aborted) return;
      relief = made;
      refreshShading();
    } catch (error) {
      if (!signal.aborted) notifyError(error);
    }
  }, REST_MS);
  signal.addEventListener("abort", () => clearTimeout(timer));
}

/** Keeps the map's relief and shading current from now on. */
export function showGround(): void {
  const refresh = (): void => {
    refreshRelief();
    refreshShading();
  };
  for (const store of [useResults, useWorkspace, useSurroundings, usePreferences]) store.subscribe(refresh);
  useCamera.subscribe(refreshRelief);
  refresh();
}
