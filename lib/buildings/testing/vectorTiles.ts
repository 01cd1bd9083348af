import Pbf from "pbf";

/** Rings are open, in degrees as `[lon, lat]`. A feature with several polygons is a multipolygon. */
export interface TestFeature {
  polygons: number[][][][];
  tags?: Record<string, string | number | boolean>;
  id?: number;
}

const EXTENT = 4096;

/** A rectangle given in metres east and north of `origin`, turned by `turnDeg` about its first corner. */
export function block(origin, eastM: number, northM: number, widthM: number, depthM: number, turnDeg = 0) {
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((turnDeg * Math.PI) / 180));
  const corners = [0, 1, 2, 3].map((i) => [i === 1 || i === 2 ? widthM : 0, i > 1 ? depthM : 0]);
  return corners.map(([x, y]) => [
    origin.lon + (eastM + x * cos - y * sin) / (111_195 * Math.cos((origin.lat * Math.PI) / 180)),
    origin.lat + (northM + x * sin + y * cos) / 111_195,
  ]);
}

/** Sutherland and Hodgman's clipping, to a square. */
function clipped(ring: number[][], low: number, high: number) {
  for (const [axis, edge, sign] of [0, 1].flatMap((axis) => [
    [axis, low, 1],
    [axis, high, -1],
  ])) {
    ring = ring.flatMap((to, i, all) => {
      const from = all.at(i - 1);
      const [was, is] = [from, to].map((at) => sign * (at[axis] - edge) >= 0);
      const share = (edge - from[axis]) / (to[axis] - from[axis]);
      return [...(was === is ? [] : [from.map((value, j) => value + share * (to[j] - value))]), ...(is ? [to] : [])];
    });
  }
  return ring.map((at) => at.map(Math.round));
}

function geometryOf({ polygons }: TestFeature, { z, x, y }, buffer: number) {
  const project = ([lon, lat]) => [
    (((lon + 180) / 360) * 2 ** z - x) * EXTENT,
    (((1 - Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)) / Math.PI) / 2) * 2 ** z - y) * EXTENT,
  ];
  let pen = [0, 0];
  const moves = (to: number[]) => {
    const steps = to.map((value, axis) => value - pen[axis]);
    pen = to;
    return steps.map((step) => (step << 1) ^ (step >> 31));
  };
  return polygons.flatMap((rings) =>
    rings.flatMap((degrees, hole) => {
      const ring = clipped(degrees.map(project), -buffer, EXTENT + buffer);
      const area = ring.reduce((sum, [u, v], i) => sum + ring.at(i - 1)[0] * v - u * ring.at(i - 1)[1], 0);
      if (!area) return [];
      const [first, ...rest] = area > 0 === !hole ? ring : ring.toReversed();
      return [9, ...moves(first), (rest.length << 3) | 2, ...rest.flatMap(moves), 15];
    }),
  );
}

/** One Mapbox vector tile of a map, cut as a generator cuts it. */
export function vectorTile(layers: Record<string, TestFeature[]>, tile: { z; x; y }, buffer = 64) {
  const pbf = new Pbf();
  const message = (tag: number, write: () => void) => pbf.writeMessage(tag, write, undefined);
  for (const [name, features] of Object.entries(layers)) {
    message(3, () => {
      pbf.writeVarintField(15, 2);
      pbf.writeStringField(1, name);
      pbf.writeVarintField(5, EXTENT);
      let tagCount = 0;
      for (const feature of features) {
        const geometry = geometryOf(feature, tile, buffer);
        if (!geometry.length) continue;
        const tags = Object.entries(feature.tags ?? {}).flatMap(([key, value]) => {
          pbf.writeStringField(3, key);
          message(4, () =>
            typeof value === "number" ? pbf.writeDoubleField(3, value) : pbf.writeStringField(1, String(value)),
          );
          return [tagCount, tagCount++];
        });
        message(2, () => {
          if (feature.id) pbf.writeVarintField(1, feature.id);
          pbf.writePackedVarint(2, tags);
          pbf.writeVarintField(3, 3);
          pbf.writePackedVarint(4, geometry);
        });
      }
    });
  }
  return Buffer.from(pbf.finish());
}

/** Answers as OpenFreeMap does: a TileJSON at `/planet`, and tiles at the dated address that it names. */
export function serviceAnswer(url: string, layers: Record<string, TestFeature[]>, maxzoom = 14, buffer = 64) {
  const { origin, pathname } = new URL(url);
  const [z, x, y] = pathname.split(/[/.]/).slice(3).map(Number);
  if (z) return vectorTile(layers, { z, x, y }, buffer);
  const vector_layers = Object.keys(layers).map((id) => ({ id }));
  return JSON.stringify({ tiles: [`${origin}/planet/20260101_pt/{z}/{x}/{y}.pbf`], maxzoom, vector_layers });
}
