import { boxAround, boxSizeKm, paddedBox } from "@/lib/geo/boxes";
import type { Box } from "@/lib/geo/boxes";
import { toPosition, travel } from "@/lib/geo/geometry";
import { circleRange } from "@/lib/link/circles";
import { commandPost } from "@/lib/link/stations";
import { planExtent, positionsOf } from "@/lib/map/extent";
import { fitView, kmPerPx } from "@/lib/map/paint/view";
import type { View } from "@/lib/map/paint/view";
import { itemsOf } from "@/lib/plan/edits";
import type { Plan, Position } from "@/lib/plan/schema";
import { shownSitePlans } from "@/lib/plan/sitePlans";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { Floor } from "./buildingViews";

/** The terminals and areas; those with every max range; or all that the screen shows. */
export const FRAMES = ["plan", "circles", "view"] as const;
export type Frame = (typeof FRAMES)[number];

export interface Framing {
  /** The view that fills a map of that size. */
  viewFor(widthPx: number, heightPx: number): View;
  /** What an inset must not cover: single places, and the outlines of shapes. */
  subjects: Position[][];
  /** The user has set the view, so it does not move over for an inset. */
  fixed: boolean;
  /** It is set by what stands in the plan, and cuts through the circles. */
  tight: boolean;
}

/** A frame is widened to this, so that two radios side by side are shown with their street. */
const LEAST_KM = 0.08;
/** Closer together than this, everything is one spot, and its circles are all there is to show. */
const SPOT_KM = 0.002;

/** A floor fills this share of the map. */
const FLOOR_SHARE = 0.82;
const CLOSEST_FLOOR_ZOOM = 21.5;

const rimOf = (centre: Position, radiusKm: number): Position[] =>
  [0, 90, 180, 270].map((towardDeg) => travel(centre, radiusKm, towardDeg));

/** The radii that the user has asked to be drawn. */
function drawnRadii({ plan, orders, teamRadius }: Evaluation): Position[] {
  const ring = (centre: Position | undefined, radiusM: number): Position[] =>
    centre && radiusM ? rimOf(centre, radiusM / 1000) : [];
  return [
    ...(plan.show.commandRadius ? orders : []).flatMap(({ centreId, radiusM }) =>
      ring(
        plan.terminals.find(({ id }) => id === centreId),
        radiusM,
      ),
    ),
    ...ring(commandPost(plan) ?? plan.terminals[0], plan.show.teamRadius ? teamRadius.radiusM : 0),
  ];
}

function subjectsOf({ plan, callIns }: Evaluation): Position[][] {
  const kinds = ["areas", "buildings", "lines", "marks", ...(plan.show.checks ? (["checks"] as const) : [])] as const;
  const shapes = kinds.flatMap((kind) => itemsOf(plan, kind).map(({ id }) => positionsOf(plan, { kind, ids: [id] })));
  return [...[...plan.terminals, ...callIns].map((at) => [at]), ...shapes.filter(({ length }) => length)];
}

function placesOn(plan: Plan, { building, level }: Floor): Position[] {
  const drawings = shownSitePlans(plan, { inside: building.id, level }).filter(
    ({ floors }) => floors?.inside === building.id,
  );
  return [
    ...positionsOf(plan, { kind: "buildings", ids: [building.id] }),
    ...drawings.flatMap(({ corners }) => corners.map(toPosition)),
  ];
}

const sideKm = (box: Box): number => Math.max(...Object.values(boxSizeKm(box)));

/** Names are wide, so they get more room at the sides than above and below. */
export function fitWithNames(box: Box, widthPx: number, heightPx: number): View {
  const [acrossPx, downPx] = [Math.min(90, widthPx * 0.17), Math.min(44, heightPx * 0.14)];
  return { ...fitView(box, widthPx - 2 * acrossPx, heightPx - 2 * downPx, 0), widthPx, heightPx };
}

/** A floor's rooms want a closer view than any map of streets. */
function fitFloor(box: Box, widthPx: number, heightPx: number): View {
  const view = fitWithNames(box, widthPx, heightPx);
  const { widthKm, heightKm } = boxSizeKm(box);
  const room = Math.min(widthPx / widthKm, heightPx / heightKm) * kmPerPx(view) * FLOOR_SHARE;
  return { ...view, zoom: Math.min(CLOSEST_FLOOR_ZOOM, view.zoom + Math.log2(room)) };
}

/** How the map is framed. With `floor`, on its building and its drawing alone. An empty plan takes the screen's view. */
export function framing(frame: Frame, evaluation: Evaluation, screen: View, floor?: Floor): Framing {
  const { plan } = evaluation;
  const subjects = subjectsOf(evaluation);
  const building = floor && boxAround(placesOn(plan, floor));
  if (building) return { viewFor: (...size) => fitFloor(building, ...size), subjects, fixed: true, tight: true };

  const places = [...subjects.flat(), ...drawnRadii(evaluation)];
  const tight = frame === "view" ? undefined : boxAround(places);
  if (tight && frame === "plan" && sideKm(tight) > SPOT_KM) {
    const box = paddedBox(tight, Math.max(0, LEAST_KM - sideKm(tight)) / 2);
    return { viewFor: (...size) => fitWithNames(box, ...size), subjects, fixed: false, tight: true };
  }
  const rims = plan.terminals.flatMap((terminal) => rimOf(terminal, circleRange(plan, terminal).maxKm));
  const wide = frame === "view" ? undefined : planExtent(plan, "maxKm", [...places, ...rims]);
  return {
    subjects,
    fixed: !wide,
    tight: false,
    viewFor(widthPx, heightPx) {
      if (wide) return fitView(wide, widthPx, heightPx, Math.min(widthPx, heightPx) * 0.04);
      const scale = Math.min(widthPx / Math.max(1, screen.widthPx), heightPx / Math.max(1, screen.heightPx));
      return { centre: screen.centre, zoom: Math.max(0, screen.zoom + Math.log2(scale)), widthPx, heightPx };
    },
  };
}
