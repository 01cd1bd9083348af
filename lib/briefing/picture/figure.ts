import { slideText } from "@/lib/i18n/slideText";
import { boundsOf, nearestIn, strokePath } from "@/lib/map/paint/brush";
import type { Brush, Label } from "@/lib/map/paint/brush";
import type { Scene } from "@/lib/map/paint/scene";
import { inView, project, projectPath } from "@/lib/map/paint/view";
import type { Point, Rect, View } from "@/lib/map/paint/view";
import type { NamedBuilding, Terminal } from "@/lib/plan/schema";
import { buildingName } from "@/lib/words/floorWords";
import type { Floor } from "./buildingViews";
import type { Framing } from "./framing";
import { clustersOf, CROWD, grown, TOUCHING_EM, withInset } from "./inset";
import type { Inset } from "./inset";
import { newKey } from "./nameKey";
import type { NameKey } from "./nameKey";
import { paintMap } from "./paintMap";
import type { Backdrop, Pane } from "./paintMap";
import { sectionBlock } from "./sectionBlock";

/** What a picture draws, as opposed to what it says. */
export interface Subject {
  scene: Scene;
  framing: Framing;
  /** The building that is shown from the side. */
  section?: NamedBuilding;
  /** The one floor that the map keeps to. */
  floor?: Floor;
}

/** The map, with its inset and the side view where it has them, laid out in a part of the page. */
export interface Figure {
  view: View;
  inset?: Inset;
  /** The terminals that are neither on the map nor named in the side view. */
  outside: Terminal[];
  /** Paints with symbols of the brush's size, and returns the names that are left for the key. */
  paint(brush: Brush, backdrops: Backdrop[]): NameKey;
}

/** The key may take this share of the figure's height. */
const KEY_SHARE = 0.3;

/** The same scene without range circles. */
export const withoutCircles = (scene: Scene): Scene => ({
  ...scene,
  plan: { ...scene.plan, show: { ...scene.plan.show, circles: false } },
});

/** The scene for one floor's plan: the map shows only the links of those who are on it. */
const onFloor = (scene: Scene, { building: { id }, level }: Floor): Scene => ({
  ...scene,
  links: scene.links.filter(({ a, b }) => [a, b].some(({ inside, floor = 0 }) => inside === id && floor === level)),
});

const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

/** A frame round the cluster, and a line from it to the inset. */
function paintLocator(brush: Brush, { members, rect }: Inset): void {
  const frame = grown(boundsOf(projectPath(brush.view, members)), 15 * brush.size);
  const pen = { colour: brush.palette.ink, widthPx: 1.3, cased: true };
  const from = nearestIn(frame, { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
  strokePath(brush, [from, nearestIn(grown(rect, -1), from)], pen);
  strokePath(brush, cornersOf(frame), pen, true);
  brush.obstacles.push(frame);
}

/** One label for a building, in place of its own and those of the terminals in it. */
function buildingLabel({ view, size, wording }: Brush, name: string, inside: Terminal[], count: number): Label {
  const { x, y, width, height } = boundsOf(projectPath(view, inside));
  return {
    text: slideText(wording).namedInSection(name, count),
    at: { x: x + width / 2, y: y + height / 2 },
    gapPx: Math.max(width, height) / 2 + 18 * size,
    priority: 8,
  };
}

/** Lays the figure out in `room`, less `keyPx` at its foot. `trial` paints where nobody looks. */
export function figureIn(trial: Brush, subject: Subject, room: Rect, keyPx: number, fontPx: number): Figure {
  const { scene, framing, section, floor } = subject;
  const sectionPx = section ? Math.round(Math.min(19 * fontPx, room.width * 0.42)) : 0;
  const rect = { ...room, width: room.width - (sectionPx && sectionPx + fontPx), height: room.height - keyPx };
  const sideView = (brush: Brush): ReturnType<typeof sectionBlock> | undefined =>
    section &&
    sectionBlock(brush, scene, section, {
      widthPx: sectionPx,
      heightPx: rect.height,
      fontPx,
      titled: true,
      level: floor?.level,
    });
  const inSection = new Set(sideView(trial)?.paint(0, 0));

  // Crews on different floors stand on one another on a map. The side view tells them apart.
  const whole = framing.viewFor(rect.width, rect.height);
  const inside = scene.terminals.filter((each) => section && each.inside === section.id);
  const [pile = []] = clustersOf(inside, (each) => project(whole, each), TOUCHING_EM * fontPx);
  const aside = inside.filter(
    (each) => inSection.has(each.id) && (floor ? scene.buildings?.dims(each) : pile.length > 1),
  );
  const onMap = scene.terminals.filter((each) => !aside.includes(each));
  const { view, inset } = withInset(framing, onMap, rect, fontPx);
  const enlarged = new Set(inset?.members.map(({ id }) => id));
  const asideIds = new Set(aside.map(({ id }) => id));

  const name = section && buildingName(trial.wording, section);
  const isBuilding = ({ id, text }: Label): boolean => !id && text === name;

  const mainPane = (brush: Brush, backdrop: Backdrop): Pane => ({
    rect,
    backdrop,
    covered: inset?.rect,
    paintOver: (over) => inset && paintLocator(over, inset),
    namedElsewhere: isBuilding,
    chosen(labels) {
      const own = labels.filter(({ id = "" }) => !enlarged.has(id) && !asideIds.has(id));
      if (!name || floor || !aside.length) return own;
      const label = buildingLabel({ ...brush, view }, name, aside, inside.length);
      return [...own.filter((each) => !isBuilding(each)), label];
    },
  });
  return {
    view,
    inset,
    outside: scene.terminals.filter((each) => !inSection.has(each.id) && !inView(view, project(view, each))),
    paint(brush, [backdrop = {}, closer = {}]) {
      const linkWeight = scene.terminals.length > CROWD ? 0.45 : 1;
      const fresh = (own: View): Brush => ({ ...brush, linkWeight, view: own, labels: [], obstacles: [] });
      const key = newKey(room.width, room.height * KEY_SHARE, fontPx * 0.85);
      paintMap(fresh(view), floor ? onFloor(scene, floor) : scene, mainPane(brush, backdrop), key);
      if (inset) {
        const pane: Pane = {
          rect: { ...inset.rect, x: rect.x + inset.rect.x, y: rect.y + inset.rect.y },
          backdrop: closer,
          isInset: true,
          // Its neighbours are named too, unless they may be among those counted as unnamed.
          chosen: (labels) => labels.filter(({ id }) => id && (enlarged.has(id) || !(asideIds.has(id) || key.unnamed))),
          namedElsewhere: ({ id = "" }) => !enlarged.has(id),
        };
        const links = scene.links.filter(({ a, b }) => enlarged.has(a.id) || enlarged.has(b.id));
        paintMap(fresh(inset.view), { ...withoutCircles(scene), links }, pane, key);
      }
      sideView(brush)?.paint(rect.x + rect.width + fontPx, rect.y);
      return key;
    },
  };
}
