import type { Backdrop } from "@/lib/briefing/picture/paintMap";
import { hillsText } from "@/lib/i18n/hillsText";
import { groundLayer } from "@/lib/map/hills/groundLayer";
import { paintRelief } from "@/lib/map/hills/paintRelief";
import type { GroundLayer } from "@/lib/map/paint/scene";
import type { View } from "@/lib/map/paint/view";
import type { Plan } from "@/lib/plan/schema";
import { wholeHeight } from "@/lib/words/hillWords";
import { sentences } from "@/lib/words/names";
import { modelOf } from "../linkModel";
import { wording } from "../preferences";
import { useSurroundings } from "../surroundings";
import { makeRelief } from "./reliefs";
import { makeShading } from "./shadings";
import { subjectOf } from "./subject";

/** The contact map of a picture, whatever is selected on the screen. */
export async function printedGround(plan: Plan, talkgroupId?: string): Promise<GroundLayer | undefined> {
  if (!modelOf(plan).sampled) return undefined;
  const found = subjectOf(plan, { talkgroupId });
  // The screen's note for that case tells the reader to select a terminal.
  const subject = found.kind === "noCommand" ? { kind: "off" as const } : found;
  const { ground } = useSurroundings.getState().surroundings;
  return groundLayer({ subject, ground, shading: await makeShading(plan, subject) });
}

/** A backdrop with the relief under its view, and the words that go with that. */
export async function withRelief<Own extends Backdrop>(backdrop: Own, view: View): Promise<Own> {
  const relief = await makeRelief(view);
  if (!relief) return backdrop;
  const w = wording();
  const say = hillsText(w);
  const contours = relief.contours.length > 0 && say.contoursEvery(wholeHeight(w, relief.intervalM));
  return {
    ...backdrop,
    paintRelief: (brush) => paintRelief(brush, relief),
    credit: [contours, backdrop.credit].filter(Boolean).join(" · "),
    note: sentences(backdrop.note, relief.unknown.length > 0 && say.noHeights) || undefined,
  };
}
