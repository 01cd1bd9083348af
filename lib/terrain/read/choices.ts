import type { HeightUnit } from "@/lib/i18n/codes/terrain";

export const HEIGHT_UNIT_M: Record<HeightUnit, number> = { m: 1, ft: 0.3048, dm: 0.1, cm: 0.01 };
export const HEIGHT_UNITS = Object.keys(HEIGHT_UNIT_M) as HeightUnit[];

/** What the user says of a terrain file. Each counts only where the file itself is silent, or cannot be understood. */
export interface FileChoices {
  /** The .prj file that came with it. It goes before `crs`. */
  prj?: Blob;
  /** Anything that `openCrs` takes. */
  crs?: string;
  /** The northing comes first, in a list of points. */
  swapped?: boolean;
  unit?: HeightUnit;
}

/** The unit that a label such as "metre" or "Height (ft)" names. */
export function unitIn(label: string): HeightUnit | undefined {
  const words = ` ${label.toLowerCase().replace(/[^a-z]+/g, " ")} `;
  if (/ (us)?(ft|foot|feet)(us)? /.test(words)) return "ft";
  if (/ (dm|decimet(er|re)s?) /.test(words)) return "dm";
  if (/ (cm|centimet(er|re)s?) /.test(words)) return "cm";
  return / (m|met(er|re)s?) /.test(words) ? "m" : undefined;
}

/** The name of the .prj file that belongs to a grid, in lower case. */
export const prjNameOf = (name: string): string => `${name.toLowerCase().replace(/(\.[^./]*)?(\.gz)?$/, "")}.prj`;
