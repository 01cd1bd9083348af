/** `breadth` and `length` may also be a thing's size, so they count only where no column is plainly `lat` or `lon`. */
type PositionWord = "lat" | "lon" | "breadth" | "length" | "degrees" | "minutes" | "seconds" | "place" | "zone";
type CompassWord = "north" | "south" | "east" | "west";
/** `unit` is what a row stands for, such as a station. A `remark` column holds text that is seldom a name. */
type NameWord = "name" | "callSign" | "unit" | "remark";
type RadioWord = "type" | "role" | "talkgroup" | "antennaHeight" | "height" | "aboveGround" | "gain";
type OtherHeader = "radius" | "time" | "date" | "inUse" | "off" | "environment" | "building";
type CellWord = "handheld" | "vehicle" | "command" | "repeater" | "gateway" | "yes" | "no";

export type Meaning = PositionWord | CompassWord | NameWord | RadioWord | OtherHeader | CellWord;

/** A language's words for each meaning, separated by commas. All but English are model-translated. */
export interface Words extends Partial<Record<Meaning, string>> {
  /** What "O" stands for beside a longitude. */
  letterO?: "east" | "west";
}
