import type { GeoTIFFImage } from "geotiff";
import type { FileNote } from "@/lib/i18n/codes/terrain";
import { TerrainError } from "../failure";
import { HEIGHT_UNIT_M, unitIn } from "./choices";
import type { FileChoices } from "./choices";
import { isVoidMark, landOrVoid } from "./raster";

const SURVEY_FOOT_M = 1200 / 3937;
/** By EPSG's code for the unit. */
export const UNIT_M: Record<number, number> = { 9001: 1, 9002: HEIGHT_UNIT_M.ft, 9003: SURVEY_FOOT_M };
/** Vertical systems that are in feet, by EPSG code: a file that names one need not name the unit too. */
const SYSTEMS_IN_FEET = [5754, 6130, 6131, 6132, 8050, 8228];
const SYSTEMS_IN_SURVEY_FEET = [5702, 6360, 8052];
const USER_DEFINED = 32767;

interface Heights {
  /** From a stored value to metres, or to NaN in a void. */
  heightOf(value: number): number;
  notes: FileNote[];
}

function statedUnitM(image: GeoTIFFImage, label: string, name: string): number | undefined {
  const { VerticalUnitsGeoKey: unit, VerticalCSTypeGeoKey: system } = image.getGeoKeys() ?? {};
  const labelled = unitIn(label);
  if (labelled) return labelled === "ft" && /us|survey/i.test(label) ? SURVEY_FOOT_M : HEIGHT_UNIT_M[labelled];
  if (unit in UNIT_M) return UNIT_M[unit];
  if (SYSTEMS_IN_FEET.includes(system)) return HEIGHT_UNIT_M.ft;
  if (SYSTEMS_IN_SURVEY_FEET.includes(system)) return SURVEY_FOOT_M;
  if (unit || label) throw new TerrainError({ code: "height-unit", name, unit: label.slice(0, 40) || `EPSG:${unit}` });
  return system && system !== USER_DEFINED ? 1 : undefined;
}

/** With a vertical system, GDAL keeps the heights' scale and offset beside those of the other two axes. */
function verticalAxis(image: GeoTIFFImage): [scale: number, offset: number] {
  const { VerticalCSTypeGeoKey, VerticalDatumGeoKey, VerticalUnitsGeoKey } = image.getGeoKeys() ?? {};
  if (!(VerticalCSTypeGeoKey ?? VerticalDatumGeoKey ?? VerticalUnitsGeoKey)) return [1, 0];
  const scale = image.fileDirectory.getValue("ModelPixelScale")?.[2] || 1;
  const tie = image.fileDirectory.getValue("ModelTiepoint");
  return [scale, tie ? tie[5] - tie[2] * scale : 0];
}

/** How a GeoTIFF's values are read. A file that names no unit is in the one that the user chose, or in metres. */
export async function geotiffHeights(image: GeoTIFFImage, name: string, { unit = "m" }: FileChoices): Promise<Heights> {
  const band = (await image.getGDALMetadata(0)) ?? {};
  const stated = statedUnitM(image, String(band.UNITTYPE ?? "").trim(), name);
  const unitM = stated ?? HEIGHT_UNIT_M[unit];
  const [scale, offset] =
    (band.SCALE ?? band.OFFSET) ? [Number(band.SCALE ?? 1), Number(band.OFFSET ?? 0)] : verticalAxis(image);
  if (!scale || !Number.isFinite(scale + offset)) throw new TerrainError({ code: "damaged", name });
  const noData = image.getGDALNoData() ?? NaN;
  const noData32 = Math.fround(noData);
  return {
    heightOf: (value) =>
      value === noData || value === noData32 || isVoidMark(value) ? NaN : landOrVoid((value * scale + offset) * unitM),
    notes: stated ? [] : [{ code: "unit", unit }],
  };
}
