import { describe, expect, it } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { LIGHT, overlap } from "@/lib/map/paint/brush";
import { bodyFontPx, sizeOf } from "./formats";
import { layOut } from "./layout";

/** A context whose letters are all 0.55 em wide, and which records the box of each text. */
function recorder() {
  const boxes = [];
  const state = {
    font: "",
    textAlign: "left",
    measureText: (text) => ({ width: text.length * 0.55 * Number(/([\d.]+)px/.exec(state.font)[1]) }),
    fillText(text, x, y) {
      const [{ width }, height] = [state.measureText(text), state.measureText("x").width / 0.55];
      boxes.push({ text, x: state.textAlign === "right" ? x - width : x, y: y - 0.8 * height, width, height });
    },
  };
  return { boxes, ctx: new Proxy(state, { get: (target, key) => target[key] ?? (() => undefined) }) };
}

const words = (count: number) => "brigade ".repeat(count).trim();
const heading = {
  title: words(60),
  date: "21 September 2026 at 06:00",
  headline: { text: words(12), detail: words(10), tone: "bad" },
  findings: Array.from({ length: 9 }, () => ({ text: words(12), tone: "warning" })),
  order: { label: "Command radius", span: "340–520 m", text: words(25) },
  assumptions: words(40),
};

describe.each([
  ["slide", "landscape"],
  ["a4", "landscape"],
  ["letter", "portrait"],
])("%s, %s", (format, orientation) => {
  it.each([0, 12, 34])("keeps long words and %d legend entries on the page, apart, and off the map", (count) => {
    const { ctx, boxes } = recorder();
    const size = sizeOf({ format, orientation, resolution: "standard" });
    const entries = Array.from({ length: count }, (_, i) => ({ text: `Entry of the legend ${i}`, paintSwatch() {} }));
    const page = { ...size, fontPx: bodyFontPx(size.widthPx), heading };
    const { map, paint, caption } = layOut(
      { ctx, palette: LIGHT, wording: ENGLISH, size: 1 },
      page,
      { entries, notes: [] },
      34,
    );
    paint();

    expect(boxes.filter(({ text }) => text.startsWith("Entry"))).toHaveLength(count);
    expect(boxes.filter((box) => box.x + box.width > size.widthPx || box.y + box.height > caption.y)).toEqual([]);
    expect(boxes.filter((box) => [map, ...boxes].some((other) => other !== box && overlap(box, other)))).toEqual([]);
    expect((map.width * map.height) / (size.widthPx * size.heightPx)).toBeGreaterThan(0.35);
  });
});
