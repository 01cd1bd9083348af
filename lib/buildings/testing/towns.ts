import { distanceKm } from "@/lib/geo/geometry";
import { ORIGINS, seeded } from "@/lib/network/testing/plans";
import type { Plan, Position, Vertex } from "@/lib/plan/schema";
import { fromSquare, tileSideM } from "@/lib/terrain/mercator";
import { buildingsOf } from "../along";
import type { Buildings } from "../buildings";
import { loadBuildings, tilesFor } from "../load";
import { EMPTY_TILE } from "../source";
import type { BuildingSource } from "../source";

/** A town with no end: about 250 blocks of 8 to 50 m on each square kilometre. */
export const ENDLESS_TOWN: BuildingSource = {
  name: "town",
  credit: "",
  zoom: 15,
  async tile(x, y) {
    const random = seeded((x * 31 + y) % 100_003);
    const sideM = tileSideM(15, fromSquare(0, y / 2 ** 15)[0]);
    const buildings = Array.from({ length: Math.round((250 * sideM ** 2) / 1e6) }, () => {
      const [width, depth] = [random(), random()].map((share) => (8 + 42 * share) / sideM);
      const [left, top] = [x + random() * (1 - width), y + random() * (1 - depth)];
      const ring = [0, 1, 2, 3].map((i) => [left + (i === 1 || i === 2 ? width : 0), top + (i > 1 ? depth : 0)]);
      return { rings: [ring.map(([across, down]): Vertex => [across / 2 ** 15, down / 2 ** 15])] };
    });
    return { ...EMPTY_TILE, buildings };
  },
};

export async function buildingsAround(source: BuildingSource, centre: Position, km: number) {
  return buildingsOf((await loadBuildings(source, tilesFor(source, [{ ...centre, km }]))).map);
}

/** The endless town, loaded for `km` around each of the test plans' origins. */
export async function towns(km: number): Promise<Buildings> {
  const loaded = await Promise.all(ORIGINS.map((origin) => buildingsAround(ENDLESS_TOWN, origin, km)));
  const near = (at: Position) => loaded[ORIGINS.findIndex((origin) => distanceKm(origin, at) < 500)];
  return { along: (a, ...rest) => near(a).along(a, ...rest) };
}

/** The plan with buildings from the map switched on. */
export const withMapBuildings = (plan: Plan, complete = true): Plan => ({
  ...plan,
  settings: { ...plan.settings, mapBuildings: { source: "file", complete } },
});
