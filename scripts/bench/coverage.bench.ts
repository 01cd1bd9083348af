import { area, circle, featureCollection, intersect, polygon as turfPolygon, union } from "@turf/turf";
import { areaCoverage } from "@/lib/coverage/areaCoverage";
import { circleRange } from "@/lib/link/circles";
import { LinkModel } from "@/lib/link/model";
import { hills, polygon, strewnPlan, vertices } from "@/lib/network/testing/plans";
import type { Plan, Vertex } from "@/lib/plan/schema";
import { bestMs } from "./harness";
import type { Figure } from "./harness";

/** The baseline: the shares of a ring within the union of the min circles, and of the max circles. */
function sharesByTurf(plan: Plan, ring: Vertex[]): number[] {
  const shape = turfPolygon([[...ring, ring[0]]]);
  const { minKm, maxKm } = circleRange(plan, plan.terminals[0]);
  const [reliable, twoWay] = [minKm, maxKm].map((radiusKm) => {
    const circles = union(featureCollection(plan.terminals.map(({ lon, lat }) => circle([lon, lat], radiusKm))));
    return area(intersect(featureCollection([circles!, shape]))!) / area(shape);
  });
  return [reliable, twoWay - reliable, 1 - twoWay];
}

export async function run(): Promise<Figure[]> {
  const plan = strewnPlan(1, 200, 7000);
  plan.terminals[0].role = undefined;
  const ring = vertices([
    [-3500, -3000],
    [2500, -3600],
    [3700, 500],
    [1000, 1200],
    [500, 3600],
    [-3000, 2500],
  ]);
  const shape = polygon([[ring]]);
  let expected: number[] = [];
  const turfMs = bestMs(() => (expected = sharesByTurf(plan, ring)), 3);
  const ownMs = bestMs(() => areaCoverage(plan, shape, new LinkModel(plan)), 40);
  const { reliable, marginal, uncovered } = areaCoverage(plan, shape, new LinkModel(plan)).shares;
  const points = 100 * Math.max(...[reliable, marginal, uncovered].map((share, i) => Math.abs(share - expected[i])));
  const terrainMs = bestMs(() => areaCoverage(plan, shape, new LinkModel(plan, { ground: hills() })), 2);
  const speed = `${(turfMs / ownMs).toFixed(0)} times as fast as turf.union`;
  return [
    {
      work: "an area's shares and grid under 200 terminals",
      measured: `${speed} (${ownMs.toFixed(1)} ms), within ${points.toFixed(2)} points`,
      target: "10 times, within 1 point",
      holds: turfMs / ownMs >= 10 && points <= 1,
    },
    {
      work: "the same over hills",
      measured: `${terrainMs.toFixed(0)} ms`,
      target: "1,000 ms",
      holds: terrainMs <= 1000,
    },
  ];
}
