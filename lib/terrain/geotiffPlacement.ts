import type { GeoTIFFImage } from "geotiff";
import { crsOf } from "./crs";
import { TerrainError } from "./failure";
import type { Raster } from "./raster";
import { unionBox } from "@/lib/geo/boxes";
import { METRES_PER_DEGREE } from "./source";

export type Placement = Pick<Raster, "box" | "resolutionM" | "project">;

const PIXEL_IS_POINT = 2;
const EDGE_STOPS = Array.from({ length: 17 }, (_, stop) => stop / 16);

/** x = a column + b row + c, and y = d column + e row + f. */
function affineOf({ fileDirectory }: GeoTIFFImage): number[] | undefined {
  const matrix = fileDirectory.getValue("ModelTransformation");
  if (matrix) return [0, 1, 3, 4, 5, 7].map((index) => matrix[index]);
  const [tie, scale] = [fileDirectory.getValue("ModelTiepoint"), fileDirectory.getValue("ModelPixelScale")];
  return tie && scale && [scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]];
}

/** Where a GeoTIFF's pixels lie on the earth. */
export async function placementOf(image: GeoTIFFImage, name: string): Promise<Placement> {
  const keys = image.getGeoKeys();
  const affine = affineOf(image);
  if (!keys || !affine) throw new TerrainError({ code: "not-georeferenced", name });
  const crs = await crsOf(keys, name);
  const [a, b, c, d, e, f] = affine;
  const determinant = a * e - b * d;
  // A pixel's height stands at the middle of its area, or on the tie point itself where pixels are points.
  const inset = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const placeOf = (column: number, row: number): [lat: number, lon: number] =>
    crs.toPlace(a * (column + inset) + b * (row + inset) + c, d * (column + inset) + e * (row + inset) + f);

  const [width, height] = [image.getWidth(), image.getHeight()];
  const edge = EDGE_STOPS.flatMap((along) =>
    [0, 1].flatMap((side) => [
      placeOf(along * width - 0.5, side * height - 0.5),
      placeOf(side * width - 0.5, along * height - 0.5),
    ]),
  );
  const box = unionBox(edge.map(([lat, lon]) => ({ west: lon, east: lon, south: lat, north: lat })));
  const [lat, lon] = placeOf(width / 2, height / 2);
  const stepM = ([nextLat, nextLon]: [number, number]): number =>
    METRES_PER_DEGREE * Math.hypot(nextLat - lat, (nextLon - lon) * Math.cos((lat * Math.PI) / 180));
  const stepsM = [placeOf(width / 2 + 1, height / 2), placeOf(width / 2, height / 2 + 1)].map(stepM);
  const onEarth = box.south >= -91 && box.north <= 91 && box.west >= -361 && box.east <= 361;
  if (!onEarth || !determinant || !stepsM.every((metres) => metres > 0.01)) {
    throw new TerrainError({ code: "not-georeferenced", name });
  }
  return {
    box,
    resolutionM: Math.max(...stepsM),
    project: (placeLat, placeLon) => {
      const [x, y] = crs.toMap(placeLat, placeLon);
      return [(e * (x - c) - b * (y - f)) / determinant - inset, (a * (y - f) - d * (x - c)) / determinant - inset];
    },
  };
}
