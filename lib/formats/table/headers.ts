import type { ColumnRole, TableKind } from "@/lib/i18n/codes/columns";
import { withFootMark } from "./cells";
import { foldWord } from "./cellText";
import { angleRemarks, BRACKETS } from "./headerRemarks";
import { anyOf } from "./languages";

/** What a header means. Of two columns with one role, the lower rank is taken. */
export interface HeaderMatch {
  role: ColumnRole;
  rank: number;
  /** The header only suggests its role: X and Y, a height that may be the ground's, or a position with no order of axes. */
  loose: boolean;
  lonFirst: boolean;
}

type Patterns = [role: ColumnRole, exact: string, loose?: string][];

// All are matched against the header as `foldWord` leaves it. The words of each language are in `languages`.
const NOTHING = "(?!)";
const DEGREES = `(?:wgs84|wgs|dd|dms|ddm|gps|geo|좌표|${anyOf("degrees")}){0,4}`;
const angle = (words: string, letters: string): string => `${DEGREES}${words}${DEGREES}[${letters}]?`;
const LAT = angle(anyOf("lat", "breadth"), "dnxy");
const LON = angle(anyOf("lon", "length"), "dexy");
const PLACE = `${DEGREES}(?:${anyOf("place")}|gps)${DEGREES}`;
const OWNER = `(?:${anyOf("unit", "place")})`;
const METRES = "(?:in|en)?(?:m|metres|meters?)";
const GRID_NAME = `(?:${anyOf("place")}|${DEGREES}|utm\\d{0,2}n?|gk|rd|bng|osgb|itm|tm|grid|lambert(?:93|72)?|l93|경위도(?:좌표)?|위경도(?:좌표)?)`;
const axis = (letters: string, words: string): string =>
  `${OWNER}?${GRID_NAME}(?:[${letters}]|[xy]?${words}[xy]?)(?:wert)?${GRID_NAME}(?:${METRES})?`;
const GRID =
  "wkt|wktgeom|geometry|geometrie|geom|thegeom|shape|mgrs|usng|utm|utmref|ngr|osgr|(?:os|irish|national)?grid(?:ref(?:erence)?)?";
const TYPE = anyOf("type");
const ANTENNA = anyOf("antennaHeight");
const HEIGHT = anyOf("height");
/** All that may stand beside a height. Anything else, such as "above sea level", could make it another one. */
const ABOVE_GROUND = `(?:${METRES}|${anyOf("aboveGround")}){0,2}`;
const FEET = "(?:in)?(?:ft|feet|foot)";
const NAME = anyOf("name");
const UNIT = anyOf("unit");
const TIME = `${anyOf("time")}|${anyOf("date")}${anyOf("time")}`;
// Only our own names: countries count floors differently, and another table's "depth" is seldom from a wall.
const [INSIDE, FLOOR, DEPTH, ENCLOSED] = ["inside", "floor", "depthm", "enclosed"];

const TERMINAL_PATTERNS: Patterns = [
  ["lat", `[xy]?${angle(anyOf("lat"), "dnxy")}|위도${LAT}|${LAT}위도`],
  ["lon", `[xy]?${angle(anyOf("lon"), "dexy")}|경도${LON}|${LON}경도`],
  ["position", `(?:${PLACE})?(?:${LAT}${LON}|${LON}${LAT}|위경도|경위도)|${GRID}`, PLACE],
  ["lat", `(?:${OWNER}|[xy])?${LAT}`, axis("yn", anyOf("north"))],
  ["lon", `(?:${OWNER}|[xy])?${LON}`, axis("xe", anyOf("east"))],
  ["latMinutes", `${LAT}(?:m|${anyOf("minutes")})`],
  ["latSeconds", `${LAT}${anyOf("seconds")}`],
  ["lonMinutes", `${LON}(?:m|${anyOf("minutes")})`],
  ["lonSeconds", `${LON}${anyOf("seconds")}`],
  ["zone", `utm${anyOf("zone")}|${anyOf("zone")}utm`, anyOf("zone")],
  ["crs", "epsg(?:code)?|srid|crs|srs"],
  ["name", NAME],
  ["name", `${anyOf("callSign")}|${UNIT}s?${NAME}|${NAME}(?:d[aeou]|de?l|dela|della)?${UNIT}`],
  ["type", TYPE],
  ["role", anyOf("role")],
  ["talkgroup", anyOf("talkgroup")],
  ["heightM", `${ANTENNA}${ABOVE_GROUND}`],
  ["heightFt", `${ANTENNA}${ABOVE_GROUND}${FEET}${ABOVE_GROUND}`],
  ["environment", anyOf("environment")],
  ["building", anyOf("building")],
  ["inside", INSIDE],
  ["floor", FLOOR],
  ["depthM", DEPTH],
  ["enclosed", ENCLOSED],
  ["extraLossDb", "(?:extraloss|zusatzdaempfung|추가손실)(?:db)?"],
  ["off", anyOf("off")],
  ["inUse", anyOf("inUse")],
  ["locked", "locked|gesperrt|잠금"],
  ["function", "function|임무"],
  ["reportsTo", "reportsto|reportto|보고대상"],
  ["phase", "phase|단계"],
  ["time", TIME],
  ["date", anyOf("date")],
  ["radiusM", `(?:circle|m)?${anyOf("radius")}(?:${METRES}|km|mi|${FEET})?`],
  ["radio", "radio|radioname|funkgeraet|무전기"],
  ["powerDbm", "(?:power|txpower|sendeleistung|송신출력|출력)dbm"],
  ["txLossDb", "txlossdb"],
  ["rxLossDb", "rxlossdb"],
  ["gainDb", `${anyOf("gain")}(?:in)?db[id]?`],
  ["sensitivityDbm", "sensitivitydbm"],
  ["radioHeightM", "radioheightm"],
  ["name", `${UNIT}|.*(?:센터|서|시설|장소|기관|지점|단말기?|팀)명`],
  ["name", ".+(?:name|naam|navn|namn|nimi|이름)|(?:name|naam|navn|namn|nimi|nazwa).+|.+(?<!설)명"],
  ["name", "id"],
  ["heightM", NOTHING, `.*(?:${HEIGHT}|${ANTENNA}).*`],
];

const ENDS = {
  from: "(?:from|tx|caller|callers|start|sender|von|송신|a|1)",
  to: "(?:to|rx|listener|listeners|end|receiver|empfaenger|nach|수신|b|2)",
};

const CHECK_PATTERNS: Patterns = [
  ...(["from", "to"] as const).flatMap((end): Patterns => {
    const of = (what: string): string => `${ENDS[end]}(?:${what})|(?:${what})${ENDS[end]}`;
    const unit = `${ABOVE_GROUND}(?:${FEET}${ABOVE_GROUND})?`;
    return [
      [`${end}Lat`, of(LAT), of(`y|${anyOf("north")}`)],
      [`${end}Lon`, of(LON), of(`x|${anyOf("east")}`)],
      [`${end}Position`, of(`${LAT}${LON}|${GRID}`), `${of(PLACE)}|${ENDS[end]}`],
      [`${end}Type`, of(`${TYPE}|radio|무전기`)],
      [`${end}HeightM`, `(?:${of(`(?:${ANTENNA}|${HEIGHT})${unit}`)})${unit}`],
      [`${end}Building`, of(anyOf("building"))],
      [`${end}Inside`, of(INSIDE)],
      [`${end}Floor`, of(FLOOR)],
      [`${end}DepthM`, of(DEPTH)],
      [`${end}Enclosed`, of(ENCLOSED)],
    ];
  }),
  ["result", "result|grade|quality|ergebnis|결과"],
  ["result", "received|heard"],
  [
    "levelDbm",
    "(?:rx|received)?(?:level|signal|signallevel|rssi|pegel|empfangspegel|수신레벨|신호세기)(?:dbm)?|(?:rx|rxpower)?dbm",
  ],
  ["pathLossDb", "(?:pathloss|loss|pfadverlust|daempfung|경로손실)(?:db)?"],
  ["time", TIME],
  ["frequencyMhz", "(?:frequency|freq|frequenz|주파수)(?:mhz)?|mhz"],
  ["environment", anyOf("environment")],
  ["illustrative", "illustrative"],
  ["name", NAME],
  ["name", "check|link|label|id"],
];

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`);
const compile = (patterns: Patterns): { role: ColumnRole; pattern: RegExp; loose: boolean }[] =>
  patterns.flatMap(([role, exact, loose]) => [
    { role, pattern: whole(exact), loose: false },
    ...(loose ? [{ role, pattern: whole(loose), loose: true }] : []),
  ]);

const COMPILED = { terminals: compile(TERMINAL_PATTERNS), checks: compile(CHECK_PATTERNS) };
const LON_FIRST = new RegExp(`(?:${LON}${LAT}|경위도)$`);
/** Our own columns. "Height (m)" in another's table is as often the ground's. */
const OWN_HEIGHT = /^\s*height_(m|ft)\s*$/i;
/** In brackets, these are units that would change the meaning. */
const OTHER_UNIT = /[([][^)\]]*\b(?:ft|feet|km|cm|w|khz|ghz|rad|gon)\b/i;
const LONGEST_HEADER = 60;

/** Whether a column holds a position, or half of one. */
export const isPositionRole = (role: ColumnRole): boolean => /^(?:from|to)?(?:lat|lon|position)$/i.test(role);

function matchWord(header: string, kind: TableKind): HeaderMatch | undefined {
  const word = foldWord(header);
  const rank = COMPILED[kind].findIndex(({ pattern }) => pattern.test(word));
  if (rank < 0) return undefined;
  const { role, loose } = COMPILED[kind][rank];
  return { role, rank, loose, lonFirst: LON_FIRST.test(word) };
}

/** The role of a column with this header, in any of the languages. */
export function matchHeader(header: string, kind: TableKind): HeaderMatch | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const match = matchWord(withFootMark(header).replace(OWN_HEIGHT, "antenna height $1"), kind);
  if (match) return match;
  const remarks = angleRemarks(header);
  const position = matchWord(remarks.rest, kind);
  // "Lat_S" ranks below "Lat_D", beside which it holds the seconds.
  if (position && isPositionRole(position.role) && !OTHER_UNIT.test(remarks.unknown ?? ""))
    return { ...position, rank: position.rank + (remarks.hemisphere ? 0.5 : 0) };
  const bare = OTHER_UNIT.test(header) ? undefined : matchWord(header.replace(BRACKETS, ""), kind);
  return bare?.role.endsWith("M") ? undefined : bare;
}
