import { crsCode } from "@/lib/geo/crs/crs";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import { readQuantity, withFootMark } from "./cells";
import { foldWord } from "./cellText";
import { anyOf } from "./languages";

/** Degrees, minutes and perhaps seconds run together as one number, as calculators and GPS units write them. */
export interface Packing {
  /** How many digits of minutes and seconds stand before the decimal point: 0 in DD.MMSS, 2 in DDMM.mmm. */
  wholeDigits: number;
  seconds: boolean;
}

/** What the header of a position's column says about the values below it. */
export interface AngleRemarks {
  /** The header without its remarks. */
  rest: string;
  /** For values that carry no sign. "O" is east or west, by the language. */
  hemisphere?: "S" | "W" | "O";
  packing?: Packing;
  /** It promises minutes, without saying how they are written. */
  sexagesimal: boolean;
  crs?: string;
  /** Brackets whose text is not understood. */
  unknown?: string;
}

export const BRACKETS = /[([][^)\]]*[)\]]/g;

/** Datums that lie far enough from WGS 84 to matter, with the EPSG codes of their degrees. */
const DATUMS: [RegExp, number][] = [
  [/\bED ?(?:19)?50\b/i, 4230],
  [/\bOSGB ?(?:19)?36\b/i, 4277],
  [/\bNAD ?(?:19)?27\b/i, 4267],
  [/\b(?:DHDN|Potsdam)\b/i, 4314],
];
const NEAR_WGS_84 = /^(?:WGS|ETRS|NAD ?(?:19)?83|GDA|GRS)/i;

/** The EPSG code of a cell that holds one, or that names a datum. */
export const systemNamed = (cell: string): number | undefined =>
  crsCode(cell) ?? (NEAR_WGS_84.test(cell) ? 4326 : DATUMS.find(([name]) => name.test(cell))?.[1]);

const EPSG = /\bEPSG[: ]*\d{4,6}\b|\b4326\b/i;
const PACKED = /\b[dg]{1,3}([.,]?)mm([.,]?)(ss|m*)[.,]?s*\b/i;
const SPELLED_OUT = /\b[dg]{1,3}[°: ]+mm\b[^)\]]*/i;
const word = (letters: string, source: string): RegExp => new RegExp(`^(?:[${letters}]|${source})$`);
const [SOUTH, WEST] = [word("s", anyOf("south")), word("w", anyOf("west"))];
const NORTH_OR_EAST = word("ne", anyOf("north", "east"));
/** Words that leave degrees what they are. The datums lie within two metres of WGS 84. */
const HARMLESS = new RegExp(
  `^(?:[xym]|dd|dms|ddm|gps|in|wgs|etrs|nad|84|89|83|${anyOf("degrees", "lat", "lon", "breadth", "length")}){0,6}$`,
);

function packingOf(text: string): Packing | undefined {
  const [all, afterDegrees, afterMinutes, tail] = PACKED.exec(text) ?? [];
  if (!all) return undefined;
  const seconds = /^ss$/i.test(tail);
  return { wholeDigits: afterDegrees ? 0 : seconds && !afterMinutes ? 4 : 2, seconds };
}

export function angleRemarks(header: string): AngleRemarks {
  const text = header.normalize("NFKC").replace(/_|(?<=[a-z])(?=[NSEWO]\b)/g, " ");
  const datum = DATUMS.find(([name]) => name.test(text));
  const code = crsCode(EPSG.exec(text)?.[0] ?? "") ?? datum?.[1];
  const sides = new Set<string>();
  const rest = [EPSG, PACKED, SPELLED_OUT, datum?.[0] ?? ""]
    .reduce<string>((left, remark) => left.replace(remark, ""), text)
    .replace(/\p{L}+/gu, (each) => {
      const folded = foldWord(each);
      const side = SOUTH.test(folded) ? "S" : WEST.test(folded) ? "W" : folded === "o" ? "O" : undefined;
      if (!side && !NORTH_OR_EAST.test(folded)) return each;
      sides.add(side ?? "+");
      // "북위" and its like are the whole header.
      return { 북위: "위도", 남위: "위도", 동경: "경도", 서경: "경도" }[each] ?? "";
    });
  const unknown = rest.match(BRACKETS)?.find((remark) => !HARMLESS.test(foldWord(remark)));
  // "E/W", "-W" and "(W is negative)" describe signed values.
  const signed = sides.size > 1 || unknown !== undefined || /[\s([][-−]|[-−][)\]]/.test(text);
  return {
    rest: rest.replace(BRACKETS, ""),
    hemisphere: signed ? undefined : (["S", "W", "O"] as const).find((side) => sides.has(side)),
    packing: packingOf(text),
    sexagesimal: /\b(?:dms|ddm|gms)\b/i.test(text) || SPELLED_OUT.test(text),
    crs: code && code !== 4326 ? `EPSG:${code}` : undefined,
    unknown,
  };
}

/** Columns whose unit the header chooses. */
const WITH_UNITS: ColumnRole[] = ["gainDb", "radiusM", "fromHeightM", "toHeightM"];

/** A figure with the unit that its header states, where that is not the plan's and the cell has none of its own. */
export function withHeaderUnit(cell: string, header: string, role: ColumnRole): string {
  if (!WITH_UNITS.includes(role)) return cell;
  const unit = /ft|feet|foot|km$|mi$|dbd/.exec(foldWord(withFootMark(header)))?.[0];
  const quantity = unit ? readQuantity(cell) : undefined;
  return quantity && !quantity.unit ? `${quantity.value} ${unit}` : cell;
}
