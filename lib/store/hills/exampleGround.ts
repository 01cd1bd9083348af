import { KM_PER_DEGREE_LAT } from "@/lib/geo/boxes";
import { kmPerDegreeLon } from "@/lib/geo/scanlines";
import type { Position } from "@/lib/plan/schema";
import { addTerrainFile } from "../saving/terrainFiles";

/** In an empty desert, so that no basemap contradicts the made-up hills, and no real plan is likely to lie on them. */
export const EXAMPLE_ORIGIN: Position = { lat: -23.9, lon: 124.4 };
/** Its name says what it is wherever the device's files are listed. */
const FILE_NAME = "made-up-example-hills.asc";
/** About 40 km across, at the spacing of SRTM. */
const GRID = { samples: 480, stepDeg: 1 / 1200 };

/** Smooth noise from −1 to 1, with about one hump to a unit. */
function noise(x: number, y: number): number {
  const corner = (column: number, row: number): number => {
    const mixed = Math.imul(column, 374_761_393) + Math.imul(row, 668_265_263);
    return Math.imul(mixed ^ (mixed >>> 13), 1_274_126_177) / 2 ** 31;
  };
  const blend = (from: number, to: number, share: number): number => from + (to - from) * share ** 2 * (3 - 2 * share);
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const along = (at: number): number => blend(corner(column, at), corner(column + 1, at), x - column);
  return blend(along(row), along(row + 1), y - row);
}

/** A valley runs north through the origin, with a ridge 1.7 km east of it, and so on, roughened by spurs and gullies. */
function heightM(eastKm: number, northKm: number): number {
  const acrossKm = eastKm - 0.35 * Math.sin(northKm / 1.3) - 0.2 * northKm;
  const rise = 1 - Math.acos(0.985 * Math.cos((Math.PI * (acrossKm - 1.7)) / 1.7)) / Math.PI;
  let [x, y, roughM] = [eastKm / 1.5, northKm / 1.5, 0];
  for (let sizeM = 190; sizeM > 10; sizeM /= 2.1) {
    [x, y] = [1.6 * x - 1.2 * y + 7, 1.2 * x + 1.6 * y + 3];
    roughM += sizeM * (0.5 - Math.abs(noise(x / 2, y / 2)));
  }
  return 600 + 380 * rise ** 1.4 + (0.2 + 0.8 * rise) * roughM;
}

/** Makes the hill example's ground, and keeps it as one of the device's terrain files. */
export function addExampleGround(): Promise<void> {
  const { samples, stepDeg } = GRID;
  const { lat, lon } = EXAMPLE_ORIGIN;
  const halfDeg = (stepDeg * (samples - 1)) / 2;
  const offsetsDeg = Array.from({ length: samples }, (_, i) => i * stepDeg - halfDeg);
  const lonKm = kmPerDegreeLon(lat);
  const rows = offsetsDeg.map((southDeg) =>
    offsetsDeg.map((eastDeg) => Math.round(heightM(eastDeg * lonKm, -southDeg * KM_PER_DEGREE_LAT))).join(" "),
  );
  const header = {
    ncols: samples,
    nrows: samples,
    xllcenter: lon - halfDeg,
    yllcenter: lat - halfDeg,
    cellsize: stepDeg,
  };
  const lines = [...Object.entries(header).map((field) => field.join(" ")), ...rows];
  return addTerrainFile(new File([lines.join("\n")], FILE_NAME), { crs: "EPSG:4326", unit: "m" });
}
