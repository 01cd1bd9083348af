import type { ColumnRole, TableKind } from "@/lib/i18n/codes/columns";
import { foldWord } from "./cellText";

/** What a header means. Of two columns with one role, the lower rank is taken. */
export interface HeaderMatch {
  role: ColumnRole;
  rank: number;
  /** The header only suggests its role: X and Y, a bare "height", or a position with no order of axes. */
  loose: boolean;
  lonFirst: boolean;
}

type Patterns = [role: ColumnRole, exact: string, loose?: string][];

// All are matched against the header as `foldWord` leaves it.
const DEGREES = "(?:wgs84|wgs|epsg4326|4326|decimal|dezimal|degrees?|deg|grad|dd|dms|ddm|dec|gps|geo|좌표|도)*";
const LAT = `${DEGREES}(?:latitude|lattitude|lat|breite|breitengrad|geogra(?:f|ph)ischebreite|위도)${DEGREES}[ny]?`;
const LON = `${DEGREES}(?:longitude|longtitude|long|lon|lng|laenge|laengengrad|geogra(?:f|ph)ischelaenge|경도)${DEGREES}[eox]?`;
const axis = (letter: string, words: string): string =>
  `(?:point|pos|coord|koord)?${DEGREES}${letter}(?:coord|coordinate|koordinate|wert)?${DEGREES}|${words}`;
const PLACE = `${DEGREES}(?:position|pos|coordinates?|coords?|location|koordinaten?|standort|point|geopoint|geolocation|좌표|위치|gps)${DEGREES}`;
const GRID = "wkt|wktgeom|geometry|geometrie|geom|thegeom|shape|mgrs|usng|utm|utmref|grid|gridref";
const TYPE =
  "type|radiotype|terminaltype|devicetype|kind|typ|geraetetyp|geraet|art|유형|종류|단말기유형|단말유형|무전기유형";
const ANTENNA = "(?:antennaheight|antheight|mastheight|heightagl|antennenhoehe|안테나높이|안테나고)";
const HEIGHT = "(?:height|hoehe|높이)";
const METRES = "(?:in)?(?:m|metres|meters?)";
const ENVIRONMENT = "environment|env|umgebung|환경|전파환경";
const BUILDING = "building|gebaeude|건물";
const NAME = "name|이름|명칭|bezeichnung";

const TERMINAL_PATTERNS: Patterns = [
  ["lat", `${LAT}|y${LAT}|위도${LAT}|${LAT}위도`],
  ["lon", `${LON}|x${LON}|경도${LON}|${LON}경도`],
  ["position", `(?:${PLACE})?(?:${LAT}${LON}|${LON}${LAT}|위경도|경위도)|${GRID}`, PLACE],
  ["lat", `(?:station|site|location|position|point)${LAT}`, axis("y", "north|nord|northing|hochwert|nordwert")],
  ["lon", `(?:station|site|location|position|point)${LON}`, axis("x", "east|ost|easting|rechtswert|ostwert")],
  ["name", NAME],
  [
    "name",
    "callsign|rufname|funkrufname|호출부호|호출명|title|titel|label|(?:terminal|unit|station|site|facility|team)name",
  ],
  ["type", TYPE],
  ["role", "role|rolle|funktion|역할"],
  ["talkgroup", "talkgroups?|tg|rufgruppen?|sprechgruppen?|gespraechsgruppen?|통화그룹|토크그룹"],
  ["heightM", `${ANTENNA}(?:${METRES})?|(?:height|높이)${METRES}`, `${HEIGHT}(?:${METRES})?`],
  ["heightFt", `(?:${ANTENNA}|${HEIGHT})(?:in)?(?:ft|feet)`],
  ["environment", ENVIRONMENT],
  ["building", BUILDING],
  ["extraLossDb", "(?:extraloss|zusatzdaempfung|추가손실)(?:db)?"],
  ["off", "off|switchedoff|ausgeschaltet|꺼짐"],
  ["locked", "locked|gesperrt|잠금"],
  ["radio", "radio|radioname|funkgeraet|무전기"],
  ["powerDbm", "(?:power|txpower|sendeleistung|송신출력|출력)dbm"],
  ["txLossDb", "txlossdb"],
  ["rxLossDb", "rxlossdb"],
  ["gainDb", "(?:antenna)?gaindbi?"],
  ["sensitivityDbm", "sensitivitydbm"],
  ["radioHeightM", "radioheightm"],
  [
    "name",
    "terminal|unit|station|site|facility|team|einheit|wache|feuerwache|단말기|단말|소방서|경찰서|.*(?:센터|서|시설|장소|기관|지점|단말기?|팀)명",
  ],
  ["name", ".+name|name.+|.+(?<!설)명|.+이름"],
  ["name", "id"],
];

const ENDS = {
  from: "(?:from|tx|caller|callers|start|sender|von|송신|a|1)",
  to: "(?:to|rx|listener|listeners|end|receiver|empfaenger|nach|수신|b|2)",
};

const CHECK_PATTERNS: Patterns = [
  ...(["from", "to"] as const).flatMap((end): Patterns => {
    const of = (what: string): string => `${ENDS[end]}(?:${what})|(?:${what})${ENDS[end]}`;
    return [
      [`${end}Lat`, of(LAT)],
      [`${end}Lon`, of(LON)],
      [`${end}Position`, of(`${LAT}${LON}|${GRID}`), `${of(PLACE)}|${ENDS[end]}`],
      [`${end}Type`, of(`${TYPE}|radio|무전기`)],
      [`${end}HeightM`, `(?:${of(`(?:${ANTENNA}|${HEIGHT})(?:${METRES})?`)})m?`],
      [`${end}Building`, of(BUILDING)],
    ];
  }),
  ["result", "result|grade|quality|ergebnis|결과"],
  ["result", "received|heard"],
  [
    "levelDbm",
    "(?:rx|received)?(?:level|signal|signallevel|rssi|pegel|empfangspegel|수신레벨|신호세기)(?:dbm)?|(?:rx|rxpower)?dbm",
  ],
  ["pathLossDb", "(?:pathloss|loss|pfadverlust|daempfung|경로손실)(?:db)?"],
  ["time", "time|datetime|timestamp|zeit|zeitpunkt|시각|일시|시간"],
  ["frequencyMhz", "(?:frequency|freq|frequenz|주파수)(?:mhz)?|mhz"],
  ["environment", ENVIRONMENT],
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
/** A remark in brackets, unless it is a unit or an order that would change the meaning. */
const REMARK =
  /[([](?![^)\]]*(?:\b(?:ft|feet|km|cm|w|khz|ghz|rad|asl|msl|amsl|nn|nhn|s|south|west)\b|해발))[^)\]]*[)\]]/gi;
const LONGEST_HEADER = 60;

/** The role of a column with this header, in English, Korean or German. */
export function matchHeader(header: string, kind: TableKind): HeaderMatch | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  for (const word of new Set([foldWord(header), foldWord(header.replace(REMARK, ""))])) {
    const rank = COMPILED[kind].findIndex(({ pattern }) => pattern.test(word));
    if (rank < 0) continue;
    const { role, loose } = COMPILED[kind][rank];
    return { role, rank, loose, lonFirst: LON_FIRST.test(word) };
  }
  return undefined;
}
