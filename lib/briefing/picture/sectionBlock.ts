import { insideText } from "@/lib/i18n/insideText";
import { paintSection, sectionKey } from "@/lib/map/indoors/paintSection";
import { layOutSection } from "@/lib/map/indoors/section";
import type { Brush } from "@/lib/map/paint/brush";
import type { Scene } from "@/lib/map/paint/scene";
import type { NamedBuilding } from "@/lib/plan/schema";
import { buildingName } from "@/lib/words/floorWords";
import { stack, textBlock } from "./blocks";
import type { Block } from "./blocks";
import { legendBlock } from "./legendBlock";

/** A side view narrower than this, at a brush's size 1, has no room for a name in the street. */
const NAMES_NEED_PX = 280;

interface Room {
  widthPx: number;
  /** The block is no taller than this. */
  heightPx: number;
  fontPx: number;
  titled: boolean;
  /** The floor to mark. */
  level?: number;
}

interface SectionBlock extends Block {
  /** Returns the ids of the terminals that it names. */
  paint(x: number, y: number): string[];
}

/** A building from the side, with the key to its colours. */
export function sectionBlock(brush: Brush, scene: Scene, building: NamedBuilding, room: Room): SectionBlock {
  const { ctx, palette, wording: w } = brush;
  const { widthPx, fontPx } = room;
  const say = insideText(w).section;
  const size = room.titled ? Math.min(fontPx / 14.5, widthPx / NAMES_NEED_PX) : fontPx / 12.5;
  const sectionIn = (heightPx: number): ReturnType<typeof layOutSection> =>
    layOutSection(w, scene, building, {
      widthPx,
      heightPx,
      size,
      leastRowPx: (room.titled ? 17 : 12) * size,
      fold: true,
    });
  const title = textBlock(ctx, room.titled ? say.title(buildingName(w, building)) : "", widthPx, {
    fontPx,
    colour: palette.ink,
    weight: 650,
    mostLines: 2,
  });
  const entries = sectionKey(w, sectionIn(room.heightPx));
  const key = stack([
    textBlock(ctx, entries.length ? `${say.key}:` : "", widthPx, { fontPx: fontPx * 0.8, colour: palette.muted }),
    legendBlock(brush, { entries, notes: [] }, widthPx, fontPx * 0.8, room.titled ? 8 : undefined),
  ]);
  const gapPx = fontPx * 0.3;
  const section = sectionIn(room.heightPx - title.heightPx - key.heightPx - 2 * gapPx);
  let named: string[] = [];
  const drawing: Block = {
    heightPx: section.heightPx,
    paint(x, y) {
      ctx.save();
      ctx.translate(x, y);
      named = paintSection({ ...brush, size }, scene, section, room.level);
      ctx.restore();
    },
  };
  const block = stack([title, drawing, key], gapPx);
  return {
    heightPx: block.heightPx,
    paint(x, y) {
      block.paint(x, y);
      return named;
    },
  };
}
