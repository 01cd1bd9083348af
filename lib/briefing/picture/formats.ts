export const FORMATS = ["slide", "a4", "letter"] as const;
export const ORIENTATIONS = ["landscape", "portrait"] as const;
export const RESOLUTIONS = ["standard", "high", "highest"] as const;

export interface PictureFormat {
  format: (typeof FORMATS)[number];
  /** Of paper. A slide is always landscape. */
  orientation: (typeof ORIENTATIONS)[number];
  resolution: (typeof RESOLUTIONS)[number];
}

export const LAYOUT_DPI = 96;

const PAPER_DPI = { standard: 150, high: 200, highest: 300 };
const SHEETS = {
  slide: { inches: [40 / 3, 7.5], dpi: { standard: 144, high: 192, highest: 288 } },
  a4: { inches: [297 / 25.4, 210 / 25.4], dpi: PAPER_DPI },
  letter: { inches: [11, 8.5], dpi: PAPER_DPI },
};

/** The page in layout pixels, and how many of the PNG's pixels go to each. */
export function sizeOf(choice: PictureFormat): { widthPx: number; heightPx: number; pixelRatio: number } {
  const { inches, dpi } = SHEETS[choice.format];
  const [longPx, shortPx] = inches.map((side) => side * LAYOUT_DPI);
  const [widthPx, heightPx] =
    choice.orientation === "portrait" && choice.format !== "slide" ? [shortPx, longPx] : [longPx, shortPx];
  return { widthPx, heightPx, pixelRatio: dpi[choice.resolution] / LAYOUT_DPI };
}

/** The PNG's width and height in pixels, and its dots per inch. */
export function pixelsOf(choice: PictureFormat): number[] {
  const { widthPx, heightPx, pixelRatio } = sizeOf(choice);
  return [widthPx, heightPx, LAYOUT_DPI].map((length) => Math.round(length * pixelRatio));
}

/** Body text is 12 pt on a slide, and about 10 pt on paper. */
export function bodyFontPx(widthPx: number): number {
  return widthPx >= 1200 ? widthPx / 80 : 13;
}
