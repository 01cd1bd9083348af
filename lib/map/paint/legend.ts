import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { radioName, talkgroupName } from "@/lib/i18n/names";
import { radioOf } from "@/lib/link/stations";
import type { Plan } from "@/lib/plan/schema";
import { keepOutPen } from "./areas";
import { arrowhead, fill, stroke, strokePath, traceCircle } from "./brush";
import type { Brush } from "./brush";
import { circlePens, visibleCircles } from "./circles";
import { linkPens, lookOf } from "./links";
import type { Scene } from "./scene";
import { shadeRings } from "./shading";
import type { Shade } from "./shading";
import { glyph, paintBadge, paintCheckSymbol, paintTerminalSymbol } from "./symbols";
import { shapeOf } from "./terminals";
import type { View } from "./view";

/** A swatch is painted in a box of this size at the context's origin, by a brush of size 1. */
export const SWATCH = { widthPx: 30, heightPx: 18 };

export interface LegendEntry {
  text: string;
  paintSwatch(brush: Brush): void;
  /** The names on the map say as much, so a small window does without it. */
  spare?: boolean;
}

export interface Legend {
  entries: LegendEntry[];
  /** Whom the circles are drawn for, and what was left out. */
  notes: string[];
}

export const LEFT = { x: 2, y: 9 };
export const MIDDLE = { x: 15, y: 9 };
export const RIGHT = { x: 28, y: 9 };
const DASH = [8, 22].map((x) => ({ x, y: 9 }));
export const BOX = [
  { x: 3, y: 1 },
  { x: 27, y: 1 },
  { x: 27, y: 17 },
  { x: 3, y: 17 },
];

const small = (brush: Brush): Brush => ({ ...brush, size: 0.72 });

export function shadeEntry(text: string, ...kinds: Shade[]): LegendEntry {
  return {
    text,
    paintSwatch(brush) {
      for (const kind of kinds) shadeRings(small(brush), [BOX], kind);
      strokePath(brush, BOX, { colour: brush.palette.muted, widthPx: 0.6 }, true);
    },
  };
}

export function describePartner({ t }: Wording, plan: Plan): string {
  const { radioId, building, environment } = plan.settings.partner;
  const radio = radioId ? radioName(t, radioOf(plan, radioId)) : t.verdict.legend.ownType;
  return [radio, t.terms.building[building].toLowerCase(), environment && t.terms.environment[environment]]
    .filter(Boolean)
    .join(", ");
}

/** The legend of just what the scene holds. */
export function legendOf(w: Wording, scene: Scene, view: View): Legend {
  const { plan, terminals, links, evaluation, ground } = scene;
  const { terms } = w.t;
  const say = w.t.verdict.legend;
  const entries: LegendEntry[] = [];
  const add = (present: unknown, text: string, paintSwatch: LegendEntry["paintSwatch"]): void => {
    if (present) entries.push({ text, paintSwatch });
  };
  const shade = (present: unknown, text: string, ...kinds: Shade[]): void =>
    add(present, text, shadeEntry(text, ...kinds).paintSwatch);

  const outdoors = ground?.legend(w, scene);
  entries.push(...(outdoors?.entries ?? []));
  const statuses = new Set(plan.show.links ? links.map(lookOf) : []);
  for (const status of ["reliable", "marginal", "one-way"] as const) {
    add(statuses.has(status), status === "one-way" ? say.oneWay : terms.status[status], (brush) => {
      strokePath(brush, [LEFT, RIGHT], linkPens(brush.palette)[status]);
      if (status === "one-way") arrowhead(brush, LEFT, RIGHT, brush.palette[status], 9);
    });
  }
  const indoors = scene.buildings?.legend(scene);
  entries.push(...(indoors?.entries ?? []));
  add(evaluation.analysis.splitCount, say.split, (brush) =>
    paintBadge(brush, MIDDLE, "×", brush.palette["out-of-range"]),
  );
  add(evaluation.analysis.terrainUnknownLinks, say.unknownLink, (brush) => {
    strokePath(brush, [LEFT, RIGHT], { colour: brush.palette.muted, widthPx: 2 });
    paintBadge(brush, MIDDLE, "?", brush.palette.muted);
  });

  const { circles, crowded } = visibleCircles(scene, view);
  const rings = {
    min: circles.length,
    max: circles.length,
    commandRadius: plan.show.commandRadius && evaluation.orders.some(({ radiusM }) => radiusM),
    teamRadius: plan.show.teamRadius && terminals.length && evaluation.teamRadius.radiusM,
  };
  for (const ring of ["min", "max", "commandRadius", "teamRadius"] as const) {
    add(rings[ring], say[ring], (brush) => {
      brush.ctx.beginPath();
      traceCircle(brush.ctx, MIDDLE, 7.5);
      if (ring === "min" && !ground) fill(brush, brush.palette.accent, 0.1);
      stroke(small(brush), { ...circlePens(brush.palette)[ring], cased: false });
    });
  }
  const measured = ground?.shaded ? [] : evaluation.coverages.filter(({ target }) => target !== "nobody");
  for (const kind of ["repeater", "marginal", "uncovered"] as const) {
    const present = measured.some(({ shares }) => shares[kind]);
    shade(present, say[`${kind}Area`], kind);
  }
  const ruled = outdoors?.entries.some(({ text }) => text === say.unknown);
  shade(!ruled && measured.some((each) => each.terrainUnknownShare), say.unknown, "unknown");

  add(
    plan.areas.some(({ keepOut }) => keepOut),
    w.t.areas.keepOut,
    (brush) => strokePath(small(brush), BOX, keepOutPen(brush.palette), true),
  );

  const shapes = new Set(terminals.map((terminal) => shapeOf(plan, terminal)));
  for (const shape of ["command", "vehicle", "handheld", "repeater", "gateway"] as const) {
    const paint = (brush: Brush): void => paintTerminalSymbol(small(brush), MIDDLE, shape, plan.talkgroups[0].colour);
    const text = { ...terms.kind, ...terms.role }[shape];
    if (shapes.has(shape))
      entries.push({ text, paintSwatch: paint, spare: shape !== "repeater" && shape !== "gateway" });
  }
  const groups = plan.talkgroups.filter(({ id }) => terminals.some(({ talkgroupIds }) => talkgroupIds.includes(id)));
  for (const group of groups.slice(0, scene.letters?.size ?? 8)) {
    const pen = { colour: group.colour, widthPx: 9, cased: true };
    const letter = scene.letters?.get(group.id);
    add(plan.talkgroups.length > 1, talkgroupName(w.t, group), (brush) => {
      strokePath(brush, letter ? [LEFT, RIGHT] : DASH, letter ? { ...pen, widthPx: 14 } : pen);
      if (letter) glyph(brush, MIDDLE, letter, "#ffffff", 11);
    });
  }
  const cutOff = terminals.some(({ id }) => evaluation.analysis.routes.get(id)?.kind === "none");
  add(cutOff, say.cutOff, (brush) => paintBadge(brush, MIDDLE, "!", brush.palette["out-of-range"]));
  add(
    terminals.some(({ off }) => off),
    say.off,
    (brush) => paintTerminalSymbol(small(brush), MIDDLE, "handheld", brush.palette.muted, true),
  );
  add(plan.show.checks && plan.checks.length, say.check, (brush) => paintCheckSymbol(brush, MIDDLE, true, false));
  add(plan.show.checks && evaluation.worseCheckIds.length, say.worseCheck, (brush) =>
    paintCheckSymbol(brush, MIDDLE, false, true),
  );

  const notes = [
    ...(outdoors?.notes ?? []),
    ...(indoors?.notes ?? []),
    circles.length > 0 && say.circles(describePartner(w, plan)),
    crowded && say.someCircles,
    plan.show.links &&
      scene.linkCount > links.length &&
      say.someLinks(formatNumber(links.length), formatNumber(scene.linkCount)),
  ];
  return { entries, notes: notes.filter((note) => typeof note === "string") };
}
