import { bboxClip, booleanClockwise } from "@turf/turf";
import type { Vertex } from "@/lib/plan/schema";

/** A line in pieces, in order, none of which crosses the 180th meridian (RFC 7946, section 3.1.9). */
export function cutLine(line: Vertex[]): Vertex[][] {
  const pieces = [[line[0]]];
  for (let i = 1; i < line.length; i++) {
    const [[fromLon, fromLat], [lon, lat]] = [line[i - 1], line[i]];
    if (Math.abs(lon - fromLon) > 180) {
      const edgeLon = Math.sign(fromLon) * 180;
      const share = (edgeLon - fromLon) / (lon + 2 * edgeLon - fromLon) || 0;
      const edgeLat = fromLat + share * (lat - fromLat);
      pieces[pieces.length - 1].push([edgeLon, edgeLat]);
      pieces.push([[-edgeLon, edgeLat]]);
    }
    pieces[pieces.length - 1].push(line[i]);
  }
  return pieces;
}

/** Closed, with the outer ring counter-clockwise and its holes clockwise. */
function closed(ring: Vertex[], index: number): Vertex[] {
  const whole = [...ring, ring[0]];
  return booleanClockwise(whole) === index > 0 ? whole : whole.reverse();
}

/** Open rings whose longitudes run on past ±180, as GeoJSON polygons on either side of that meridian. */
export function cutPolygon(rings: Vertex[][]): Vertex[][][] {
  const coordinates = rings.map(closed);
  if (coordinates[0].every(([lon]) => Math.abs(lon) <= 180)) return [coordinates];
  return [0, -360, 360, -720, 720].flatMap((shiftDeg) => {
    const { geometry } = bboxClip({ type: "Polygon", coordinates }, [shiftDeg - 180, -90, shiftDeg + 180, 90]);
    const piece = (geometry.coordinates as Vertex[][]).map((ring) =>
      ring.map(([lon, lat]): Vertex => [lon - shiftDeg, lat]),
    );
    return piece[0]?.some(([lon]) => Math.abs(lon) < 180) ? [piece] : [];
  });
}
