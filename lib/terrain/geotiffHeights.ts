import type { GeoTIFFImage } from "geotiff";
import { TerrainError } from "./failure";
import { landOrVoid } from "./raster";

const FOOT_M = 0.3048;
const SURVEY_FOOT_M = 1200 / 3937;
/** By EPSG's code for the unit. */
const UNIT_M: Record<number, number> = { 9001: 1, 9002: FOOT_M, 9003: SURVEY_FOOT_M };
/** Vertical systems that are in feet, by EPSG code: a file that names one need not name the unit too. */
const SYSTEMS_IN_FEET = [5754, 6130, 6131, 6132, 8050, 8228];
const SYSTEMS_IN_SURVEY_FEET = [5702, 6360, 8052];

function unitM(image: GeoTIFFImage, label: string, name: string): number {
  const { VerticalUnitsGeoKey: unit, VerticalCSTypeGeoKey: system } = image.getGeoKeys() ?? {};
  if (/^(m|met(er|re)s?)$/i.test(label)) return 1;
  if (/ft|foot|feet/i.test(label)) return /us|survey/i.test(label) ? SURVEY_FOOT_M : FOOT_M;
  if (unit in UNIT_M) return UNIT_M[unit];
  if (SYSTEMS_IN_FEET.includes(system)) return FOOT_M;
  if (SYSTEMS_IN_SURVEY_FEET.includes(system)) return SURVEY_FOOT_M;
  if (unit || label) throw new TerrainError({ code: "height-unit", name, unit: label.slice(0, 40) || `EPSG:${unit}` });
  return 1;
}

/** From a GeoTIFF's stored value to metres, or to NaN in a void. A file that names no unit is in metres. */
export async function heightReader(image: GeoTIFFImage, name: string): Promise<(value: number) => number> {
  const band = (await image.getGDALMetadata(0)) ?? {};
  const perUnitM = unitM(image, String(band.UNITTYPE ?? "").trim(), name);
  const [scale, offset] = [Number(band.SCALE ?? 1), Number(band.OFFSET ?? 0)];
  if (!scale || !Number.isFinite(scale + offset)) throw new TerrainError({ code: "damaged", name });
  const noData = image.getGDALNoData() ?? NaN;
  const noData32 = Math.fround(noData);
  return (value) => (value === noData || value === noData32 ? NaN : landOrVoid((value * scale + offset) * perUnitM));
}
