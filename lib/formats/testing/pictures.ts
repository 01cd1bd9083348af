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

/**
 * A picture of 200 x 100 px at 0.2 m a pixel, turned by 30°, in UTM zone 50 south. The corners are GDAL 3.6.2's, from
 * the lower left counter-clockwise.
 */
export const TURNED = {
  world: "0.173205\n0.1\n0.1\n-0.173205\n390000.0\n6466000.0\n",
  prj: 'PROJCS["WGS_1984_UTM_Zone_50S",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],PARAMETER["Central_Meridian",117.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]',
  corners: [
    [115.83636641, -31.93676322],
    [115.8367351, -31.93658618],
    [115.83663129, -31.93642897],
    [115.8362626, -31.93660602],
  ],
};
