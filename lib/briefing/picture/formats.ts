export const FORMATS = ["slide", "phone", "a4", "letter"] as const;
export const ORIENTATIONS = ["landscape", "portrait"] as const;
export const RESOLUTIONS = ["standard", "high", "highest"] as const;

export interface PictureFormat {
  format: (typeof FORMATS)[number];
  /** Of paper. A slide is always landscape, and the picture for a phone portrait. */
  orientation: (typeof ORIENTATIONS)[number];
  resolution: (typeof RESOLUTIONS)[number];
}

export const LAYOUT_DPI = 96;

const PAPER_DPI = { standard: 150, high: 200, highest: 300 };
const SCREEN_DPI = { standard: 144, high: 192, highest: 288 };
const SHEETS = {
  slide: { inches: [40 / 3, 7.5], dpi: SCREEN_DPI },
  phone: { inches: [40 / 3, 7.5], dpi: SCREEN_DPI },
  a4: { inches: [297 / 25.4, 210 / 25.4], dpi: PAPER_DPI },
  letter: { inches: [11, 8.5], dpi: PAPER_DPI },
};

export const isPaper = (format: PictureFormat["format"]): boolean => format === "a4" || format === "letter";

/** The page in layout pixels, and how many of the PNG's pixels go to each. */
export function sizeOf(choice: PictureFormat): { widthPx: number; heightPx: number; pixelRatio: number } {
  const { inches, dpi } = SHEETS[choice.format];
  const [longPx, shortPx] = inches.map((side) => side * LAYOUT_DPI);
  const upright = isPaper(choice.format) ? choice.orientation === "portrait" : choice.format === "phone";
  const [widthPx, heightPx] = upright ? [shortPx, longPx] : [longPx, shortPx];
  return { widthPx, heightPx, pixelRatio: dpi[choice.resolution] / LAYOUT_DPI };
}

/** The PNG's width and height in pixels, and its dots per inch. */
export function pixelsOf(choice: PictureFormat): number[] {
  const { widthPx, heightPx, pixelRatio } = sizeOf(choice);
  return [widthPx, heightPx, LAYOUT_DPI].map((length) => Math.round(length * pixelRatio));
}

/** Body text is 12 pt on a slide, 13 pt for a phone's small screen, and about 10 pt on paper. */
export function bodyFontPx(widthPx: number, heightPx = 0): number {
  return widthPx >= 1200 ? widthPx / 80 : heightPx > 1.7 * widthPx ? 17.5 : 13;
}
