import { PNG } from "pngjs";
import { emptyPlan } from "@/lib/plan/defaults";

/** A PNG whose upper left quarter is red, upper right green, lower left blue and lower right yellow. */
export function pngOf(width, height) {
  const png = new PNG({ width, height });
  const colours = [0xff0000ff, 0x00a000ff, 0x0000ffff, 0xffff00ff];
  for (let i = 0; i < width * height; i++) {
    png.data.writeUInt32BE(colours[Number(i % width >= width / 2) + 2 * Number(i >= (width * height) / 2)], 4 * i);
  }
  return PNG.sync.write(png);
}

/** A plan with one site plan for each hash. */
export const planWith = (hashes) => ({
  ...emptyPlan("With pictures"),
  sitePlans: hashes.map((picture, i) => ({
    id: `s${i}`,
    name: `Plan ${i}`,
    picture,
    corners: [
      [7.1, 50.73],
      [7.101, 50.7301],
      [7.1009, 50.7305],
      [7.0999, 50.7304],
    ],
    opacity: 0.8,
  })),
});
