import type { BuildingMap } from "@/lib/buildings/raster";
import type { Wording } from "@/lib/i18n";
import { hillsText } from "@/lib/i18n/hillsText";
import { nameOf, talkgroupName } from "@/lib/i18n/names";
import type { Area, Terminal } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";
import { wholeHeight } from "@/lib/words/hillWords";
import { fill, strokePath, trace } from "../paint/brush";
import type { Brush } from "../paint/brush";
import { BOX, MIDDLE, shadeEntry } from "../paint/legend";
import type { Legend, LegendEntry } from "../paint/legend";
import type { GroundLayer, Scene } from "../paint/scene";
import { crestsOf } from "./crests";
import type { Crest } from "./crests";
import { blockedPen, paintCallIns, paintCrests, paintCrestSymbol, paintSpotSymbol, shownCallIns } from "./landmarks";
import type { Shading } from "./outlines";
import { FOOTPRINT_COLOUR, paintFootprints } from "./paintFootprints";
import { contourPen, paintRelief } from "./paintRelief";
import { MARKS, paintShading } from "./paintShading";
import type { Relief } from "./relief";

/** The one thing that the ground is shaded for, or why there is none. "sites" leaves it to the siting preview. */
export type Subject =
  | { kind: "contact"; talkgroupId: string }
  | { kind: "footprint"; terminal: Terminal }
  | { kind: "sites" | "noCommand" | "notInGroup" | "off" };

export interface GroundView {
  subject: Subject;
  /** Absent while it is being worked out. */
  shading?: Shading | "failed";
  /** Absent with terrain off. */
  ground?: Ground;
  relief?: Relief;
  /** Those that the basemap may not show. */
  footprints?: BuildingMap;
}

const across = (y: number): { x: number; y: number }[] => [2, 28].map((x) => ({ x, y }));

const markEntry = (text: string, kind: keyof typeof MARKS): LegendEntry => ({
  text,
  paintSwatch(brush) {
    brush.ctx.beginPath();
    trace(brush.ctx, BOX, true);
    MARKS[kind]({ ...brush, size: 0.72, view: { ...brush.view, widthPx: 30, heightPx: 18 } });
  },
});

/** The areas that a crew may be sent into on the talkgroup. */
const searched = ({ plan }: Scene, talkgroupId: string): Area[] =>
  plan.areas.filter((area) => !area.keepOut && (area.talkgroupId ?? talkgroupId) === talkgroupId);

function shadingEntries(w: Wording, scene: Scene, { subject, shading }: GroundView): (LegendEntry | false)[] {
  const say = hillsText(w).legend;
  if (subject.kind === "sites")
    return [shadeEntry(say.helpfulSite, "helpfulSite"), shadeEntry(say.bestSite, "helpfulSite", "bestSite")];
  if (typeof shading !== "object") return [];
  const [hasContact, hasMarginal] = [shading.contact.length > 0, shading.marginal.length > 0];
  if (subject.kind === "footprint") {
    const name = nameOf(w.t, subject.terminal);
    return [
      hasContact && markEntry(say.footprint(name), "footprint"),
      hasMarginal && markEntry(say.footprintMarginal(name), "footprintMarginal"),
    ];
  }
  return [
    hasContact && markEntry(say.contact, "contact"),
    hasMarginal && markEntry(say.marginal, "marginal"),
    subject.kind === "contact" && searched(scene, subject.talkgroupId).length > 0 && markEntry(say.dead, "dead"),
  ];
}

/** Which shading is showing. */
function describeSubject(w: Wording, { plan }: Scene, { subject, shading }: GroundView): string | undefined {
  const say = hillsText(w).shows;
  if (subject.kind === "noCommand" || subject.kind === "notInGroup") return say[subject.kind];
  if (subject.kind !== "contact" && subject.kind !== "footprint") return undefined;
  if (typeof shading !== "object") return shading ? say.failed : say.working;
  if (subject.kind === "footprint") return say.footprint(nameOf(w.t, subject.terminal));
  const group = plan.talkgroups.length > 1 && plan.talkgroups.find(({ id }) => id === subject.talkgroupId);
  return group ? w.t.verdict.order.on(talkgroupName(w.t, group), say.contact) : say.contact;
}

function legendOf(w: Wording, scene: Scene, shown: GroundView, crests: Crest[]): Legend {
  const say = hillsText(w);
  const { shading, relief, ground } = shown;
  const unknown = (typeof shading === "object" && shading.unknown.length > 0) || Boolean(relief?.unknown.length);
  const [spot] = shownCallIns(scene);
  const entries: (LegendEntry | false | undefined)[] = [
    ...shadingEntries(w, scene, shown),
    unknown && markEntry(w.t.verdict.legend.unknown, "unknown"),
    shown.footprints && {
      text: say.legend.footprints,
      paintSwatch(brush) {
        brush.ctx.beginPath();
        trace(brush.ctx, BOX, true);
        fill(brush, FOOTPRINT_COLOUR, 1);
      },
    },
    spot && {
      text: say.legend.callIn,
      paintSwatch: (brush) => paintSpotSymbol({ ...brush, size: 0.72 }, MIDDLE, spot.number),
    },
    crests.length > 0 && {
      text: say.legend.crest,
      paintSwatch(brush) {
        strokePath(brush, across(11), blockedPen(brush.palette));
        paintCrestSymbol({ ...brush, size: 0.8 }, MIDDLE);
      },
    },
    relief &&
      relief.contours.length > 0 && {
        text: say.contoursEvery(wholeHeight(w, relief.intervalM)),
        paintSwatch(brush) {
          for (const y of [4, 9, 14])
            strokePath(brush, across(y), { ...contourPen(brush.palette, y === 9), alpha: 0.8 });
        },
      },
  ];
  const circles = scene.focus.size > 0 || (scene.plan.show.circles && !isShaded(shown));
  const notes = [describeSubject(w, scene, shown), ground && circles && say.shows.levelCircles];
  return { entries: entries.flatMap((entry) => entry || []), notes: notes.flatMap((note) => note || []) };
}

const isShaded = ({ subject }: GroundView): boolean => ["contact", "footprint", "sites"].includes(subject.kind);

/** What hills and buildings add to a scene. */
export function groundLayer(shown: GroundView): GroundLayer {
  const { subject, shading, ground, relief } = shown;
  const known = new WeakMap<Scene, Crest[]>();
  const crestsIn = (scene: Scene): Crest[] => {
    if (!known.has(scene)) known.set(scene, ground && scene.plan.show.links ? crestsOf(scene, ground) : []);
    return known.get(scene)!;
  };
  return {
    shaded: isShaded(shown),
    paintUnder(brush: Brush, scene) {
      if (relief) paintRelief(brush, relief);
      if (shown.footprints) paintFootprints(brush, shown.footprints);
      if (typeof shading !== "object") return;
      paintShading(
        brush,
        scene,
        shading,
        subject.kind === "contact" ? searched(scene, subject.talkgroupId) : undefined,
      );
    },
    paintOver(brush, scene) {
      paintCrests(brush, crestsIn(scene));
      paintCallIns(brush, scene);
    },
    legend: (w, scene) => legendOf(w, scene, shown, crestsIn(scene)),
  };
}
