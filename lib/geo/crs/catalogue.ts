import type { Crs, CrsInfo } from "./crs";
import definitions from "./definitions";
import type { SystemRow } from "./definitions";
import { project } from "./projection";

/** A system that has an EPSG code. */
export interface Listed extends CrsInfo {
  code: number;
  area: NonNullable<CrsInfo["area"]>;
}

const rows = new Map(definitions.systems.map((row) => [row[0], row]));

function infoOf([code, name, definition, datum, area]: SystemRow): Listed {
  const [areaName, west, south, east, north] = definitions.areas[area];
  return {
    id: `EPSG:${code}`,
    code,
    name,
    area: { name: areaName, box: { west, south, east: east < west ? east + 360 : east, north } },
    geographic: /^(\+proj=longlat|GEOGCS)/.test(definition),
    doubtM: definitions.datums[datum][3],
  };
}

/** Every system, or those on the datums at these places of the list of datums. */
export function listed(datums?: number[]): Listed[] {
  return definitions.systems.filter((row) => datums?.includes(row[3]) ?? true).map(infoOf);
}

/** The system with an EPSG or Esri code. */
export function byCode(code: number): Crs | undefined {
  const row = rows.get(definitions.aliases[code] ?? code);
  return row && project(infoOf(row), row[2], definitions.datums[row[3]][2]);
}
