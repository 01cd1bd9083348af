import type { Page } from "@playwright/test";
import { PNG } from "pngjs";

function terrariumTile(url: string, heightM: (lon: number) => number) {
  const [z, x] = new URL(url).pathname.match(/\d+/g).map(Number);
  const png = new PNG({ width: 256, height: 256 });
  for (let i = 0; i < 256 * 256; i++) {
    const value = Math.round(heightM(((x + ((i % 256) + 0.5) / 256) / 2 ** z) * 360 - 180)) + 32768;
    png.data.set([value >> 8, value & 255, 0, 255], 4 * i);
  }
  return PNG.sync.write(png);
}

/** Answers for the elevation service, with ground whose height depends on longitude alone. */
export function serveElevation(page: Page, heightM: (lon: number) => number) {
  return page.route("https://tiles.mapterhorn.com/**", (route) =>
    route.fulfill({ contentType: "image/png", body: terrariumTile(route.request().url(), heightM) }),
  );
}
