import { byCrews, terminalsInside } from "@/lib/plan/occupants";
import { insideText } from "@/lib/i18n/insideText";
import { paintSection, sectionKey } from "@/lib/map/indoors/paintSection";
import { layOutSection } from "@/lib/map/indoors/section";
import type { Brush } from "@/lib/map/paint/brush";
import type { Scene } from "@/lib/map/paint/scene";
import type { NamedBuilding, Plan } from "@/lib/plan/schema";
import { buildingName } from "@/lib/words/floorWords";
import { stack, textBlock } from "./blocks";
import type { Block } from "./blocks";
import { legendBlock } from "./legendBlock";

/** The buildings whose section is worth printing: those of several floors with someone in them, the fullest first. */
export function sectionedBuildings(plan: Plan): NamedBuilding[] {
  return byCrews(plan).filter(
    ({ id, floors, basements }) => floors + basements > 1 && terminalsInside(plan, id).length,
  );
}

interface Room {
  widthPx: number;
  /** The block is no taller than this. */
  heightPx: number;
  fontPx: number;
  titled: boolean;
}

/** A building from the side, with the key to its colours. */
export function sectionBlock(brush: Brush, scene: Scene, building: NamedBuilding, room: Room): Block {
  const { ctx, palette, wording: w } = brush;
  const { widthPx, fontPx } = room;
  const say = insideText(w).section;
  const size = fontPx / (room.titled ? 14.5 : 12.5);
  const sectionIn = (heightPx: number): ReturnType<typeof layOutSection> =>
    layOutSection(w, scene, building, { widthPx, heightPx, size, leastRowPx: 12 * size, fold: true });
  const title = textBlock(ctx, room.titled ? say.title(buildingName(w, building)) : "", widthPx, {
    fontPx,
    colour: palette.ink,
    weight: 650,
    mostLines: 2,
  });
  const entries = sectionKey(w, sectionIn(room.heightPx));
  const key = stack([
    textBlock(ctx, entries.length ? `${say.key}:` : "", widthPx, { fontPx: fontPx * 0.85, colour: palette.muted }),
    legendBlock(brush, { entries, notes: [] }, widthPx, fontPx * 0.85),
  ]);
  const gapPx = fontPx * 0.3;
  const section = sectionIn(room.heightPx - title.heightPx - key.heightPx - 2 * gapPx);
  const drawing: Block = {
    heightPx: section.heightPx,
    paint(x, y) {
      ctx.save();
      ctx.translate(x, y);
      paintSection({ ...brush, size }, scene, section);
      ctx.restore();
    },
  };
  return stack([title, drawing, key], gapPx);
}
