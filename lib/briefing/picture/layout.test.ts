import { describe, expect, it } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { LIGHT, overlap } from "@/lib/map/paint/brush";
import { bodyFontPx, sizeOf } from "./formats";
import { layOut } from "./layout";
import { recorder } from "./testing/recorder";

const words = (count: number) => "brigade ".repeat(count).trim();
const heading = {
  title: words(60),
  date: "21 September 2026 at 06:00",
  headline: { text: words(12), detail: words(10), tone: "bad" },
  findings: Array.from({ length: 9 }, () => ({ text: words(12), tone: "warning", kind: "pair" })),
  unlisted: 0,
  order: { label: "Command radius", span: "340–520 m", texts: [words(25)] },
  assumptions: words(40),
};

describe.each([
  ["slide", "landscape"],
  ["phone", "portrait"],
  ["a4", "landscape"],
  ["letter", "portrait"],
])("%s, %s", (format, orientation) => {
  it.each([0, 12, 34])("keeps long words and %d legend entries on the page, apart, and off the map", (count) => {
    const { ctx, boxes } = recorder();
    const size = sizeOf({ format, orientation, resolution: "standard" });
    const entries = Array.from({ length: count }, (_, i) => ({ text: `Entry of the legend ${i}`, paintSwatch() {} }));
    const page = { ...size, fontPx: bodyFontPx(size.widthPx, size.heightPx), heading };
    const {
      figure: map,
      paint,
      caption,
    } = layOut({ ctx, palette: LIGHT, wording: ENGLISH, size: 1 }, page, { entries, notes: [] }, 34);
    paint();

    expect(boxes.filter(({ text }) => text.startsWith("Entry"))).toHaveLength(count);
    expect(boxes.filter((box) => box.x + box.width > size.widthPx || box.y + box.height > caption.y)).toEqual([]);
    expect(boxes.filter((box) => [map, ...boxes].some((other) => other !== box && overlap(box, other)))).toEqual([]);
    expect((map.width * map.height) / (size.widthPx * size.heightPx)).toBeGreaterThan(0.2);
  });
});
