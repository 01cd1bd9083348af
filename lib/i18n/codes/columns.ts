const RADIO_TERMS = ["powerDbm", "txLossDb", "rxLossDb", "gainDb", "sensitivityDbm", "radioHeightM"] as const;

/** What a position may have in columns of its own, beside its latitude and longitude. */
const POSITION_PARTS = [
  "latMinutes",
  "latSeconds",
  "latHemisphere",
  "lonMinutes",
  "lonSeconds",
  "lonHemisphere",
  "zone",
  "crs",
] as const;

const TERMINAL_ROLES = [
  "ignore",
  "name",
  "lat",
  "lon",
  "position",
  "type",
  "role",
  "talkgroup",
  "function",
  "reportsTo",
  "phase",
  "heightM",
  "heightFt",
  "environment",
  "inside",
  "building",
  "floor",
  "depthM",
  "enclosed",
  "extraLossDb",
  "off",
  "inUse",
  "locked",
  "radio",
  ...RADIO_TERMS,
  "time",
  "date",
  "radiusM",
  ...POSITION_PARTS,
] as const;

const CHECK_ROLES = [
  "ignore",
  "name",
  "fromLat",
  "fromLon",
  "fromPosition",
  "toLat",
  "toLon",
  "toPosition",
  "result",
  "levelDbm",
  "pathLossDb",
  "time",
  "frequencyMhz",
  "environment",
  "fromType",
  "toType",
  "fromHeightM",
  "toHeightM",
  "fromInside",
  "toInside",
  "fromBuilding",
  "toBuilding",
  "fromFloor",
  "toFloor",
  "fromDepthM",
  "toDepthM",
  "fromEnclosed",
  "toEnclosed",
  "illustrative",
] as const;

export type TableKind = "terminals" | "checks";
export type ColumnRole = (typeof TERMINAL_ROLES)[number] | (typeof CHECK_ROLES)[number];

/** What a column may be taken for, in the order in which to offer it. */
export const COLUMN_ROLES: Record<TableKind, ColumnRole[]> = {
  terminals: [...TERMINAL_ROLES],
  checks: [...CHECK_ROLES],
};
