import * as z from "zod/mini";
import {
  BUILDINGS,
  ENVIRONMENTS,
  GRADES,
  LIMITS,
  MAX_BUILDINGS,
  MAX_PHASES,
  MAX_PLACE_WEIGHTS,
  MAX_TERMINALS,
  MODELS,
  RADIO_KINDS,
  ROLES,
  SYMBOLS,
} from "./limits";
import type { Bounds } from "./limits";
import { pictureHash } from "./pictures";
import { sopSchema } from "./sopSchema";

export const FORMAT = "dmo-planner";
/** Each field that version 2 adds is optional, and is used by a plan in `fixtures/v2`. */
export const VERSION = 2;

const within = ({ min, max }: Bounds): z.ZodMiniNumber<number> => z.number().check(z.gte(min), z.lte(max));
const whole = ({ min, max }: Bounds): z.ZodMiniInt => z.int().check(z.gte(min), z.lte(max));
const id = z.string().check(z.minLength(1));
const text = z.string();
const environment = z.enum(ENVIRONMENTS);
const building = z.enum(BUILDINGS);
const frequencyMhz = within(LIMITS.frequencyMhz);
const heightM = within(LIMITS.heightM);
const latLon = { lat: within(LIMITS.lat), lon: within(LIMITS.lon) };
const position = z.strictObject(latLon);
/** `[lon, lat]`, as in GeoJSON. */
const vertex = z.tuple([latLon.lon, latLon.lat]);

/** Each part is an outer ring, then its holes. A ring does not repeat its first vertex. */
const polygonParts = z
  .array(z.array(z.array(vertex).check(z.minLength(3))).check(z.minLength(1)))
  .check(z.minLength(1));

/** A building that crews enter. */
const namedBuilding = z.strictObject({
  id,
  name: text,
  kind: z.enum(["traditional", "efficient"]),
  /** Street level is the first of them. */
  floors: whole(LIMITS.floors),
  basements: whole(LIMITS.basements),
  /** Absent for one that a table only named. */
  outline: z.optional(polygonParts),
  entrances: z.optional(z.array(position)),
  /** Whom an outline that was taken from a map is owed to. */
  credit: z.optional(text),
});

/** Where a radio stands indoors. The last three count only with one of the first two. */
const indoors = {
  /** The class of a building that has no name. */
  building: z.optional(building),
  /** The id of a named building, whose class then counts. */
  inside: z.optional(id),
  /** 0 is street level, and -1 the first basement. */
  floor: z.optional(whole(LIMITS.floor)),
  /** From the nearest outer wall. Without it, the building's outline gives it. */
  depthM: z.optional(within(LIMITS.depthM)),
  /** In a stair core or a room with no windows. A basement is, unless this is false. */
  enclosed: z.optional(z.boolean()),
};

const share = within({ min: 0, max: 1 });
/** A spot on a picture, as shares of its width and height from the upper left. */
const pin = z.tuple([share, share]);

/** A picture that lies on the map, under the terminals. */
const sitePlan = z.strictObject({
  id,
  name: text,
  picture: pictureHash,
  /** The picture's lower left, lower right, upper right and upper left, as in KML's LatLonQuad. */
  corners: z.tuple([vertex, vertex, vertex, vertex]),
  /** The two spots that the user matched with the map. */
  pins: z.optional(z.tuple([pin, pin])),
  opacity: share,
  hidden: z.optional(z.boolean()),
  /** The building and its floors that it shows. Without this it belongs to the site. */
  floors: z.optional(z.strictObject({ inside: id, from: whole(LIMITS.floor), to: whole(LIMITS.floor) })),
});

const radioType = z.strictObject({
  id,
  /** Empty for a built-in type, which is named in the user's language. */
  name: text,
  kind: z.enum(RADIO_KINDS),
  powerDbm: within(LIMITS.powerDbm),
  txLossDb: within(LIMITS.lossDb),
  rxLossDb: within(LIMITS.lossDb),
  gainDb: within(LIMITS.gainDb),
  sensitivityDbm: within(LIMITS.sensitivityDbm),
  heightM,
});

const talkgroup = z.strictObject({
  id,
  /** Empty for the default group until the user names it. */
  name: text,
  purpose: text,
  /** The name or number that the radio shows for it. */
  channel: z.optional(text),
  colour: z.string().check(z.regex(/^#[0-9a-f]{6}$/i)),
  frequencyMhz: z.optional(frequencyMhz),
  bypassRepeater: z.optional(z.boolean()),
  frequencyEfficient: z.optional(z.boolean()),
});

const terminal = z.strictObject({
  id,
  name: text,
  ...latLon,
  radioId: id,
  role: z.optional(z.enum(ROLES)),
  talkgroupIds: z.array(id).check(z.minLength(1)),
  heightM: z.optional(heightM),
  environment: z.optional(environment),
  ...indoors,
  extraLossDb: z.optional(within(LIMITS.extraLossDb)),
  locked: z.optional(z.boolean()),
  off: z.optional(z.boolean()),
  /** What its holder does, in the user's words. */
  function: z.optional(text),
  /** The id of its superior. Without this it reports to command, by any route. */
  reportsTo: z.optional(id),
});

/** Where the terminal of this id stands in one phase. */
const stand = z.strictObject({ id, ...latLon, ...indoors });

/** A stage of the operation. Every terminal is in it and stands as its own fields say, unless it is listed here. */
const phase = z.strictObject({ id, name: text, absent: z.optional(z.array(id)), moved: z.optional(z.array(stand)) });

/** A terminal of the service that is ready to be placed. */
const callSign = z.extend(
  z.pick(terminal, { name: true, radioId: true, role: true, talkgroupIds: true, heightM: true, function: true }),
  {
    /** Its superior's call sign, as that has no id until it is placed. */
    superior: z.optional(text),
  },
);

const areaFields = {
  id,
  name: text,
  /** The one that the area is judged on; without it, the worst of command's. */
  talkgroupId: z.optional(id),
  /** No repeater, relay post or move is suggested in it. */
  keepOut: z.optional(z.boolean()),
};
const area = z.discriminatedUnion("shape", [
  z.strictObject({ ...areaFields, shape: z.literal("circle"), centre: position, radiusKm: within(LIMITS.radiusKm) }),
  z.strictObject({ ...areaFields, shape: z.literal("polygon"), parts: polygonParts }),
]);

const line = z.strictObject({
  id,
  name: text,
  parts: z.array(z.array(vertex).check(z.minLength(2))).check(z.minLength(1)),
});

const mark = z.discriminatedUnion("kind", [
  z.strictObject({ id, kind: z.enum(["note", ...SYMBOLS]), text, at: position }),
  z.strictObject({ id, kind: z.literal("arrow"), text, at: position, to: position }),
]);

const checkEnd = z.strictObject({
  ...latLon,
  radioId: id,
  heightM: z.optional(heightM),
  ...indoors,
});

/** A radio check made in the field: `from` called, and `result` is what `to` received. */
const check = z.strictObject({
  id,
  name: text,
  from: checkEnd,
  to: checkEnd,
  /** Local time as `YYYY-MM-DDTHH:MM`, or empty. */
  time: text,
  frequencyMhz,
  environment,
  result: z.discriminatedUnion("kind", [
    z.strictObject({ kind: z.enum(GRADES) }),
    z.strictObject({ kind: z.literal("level"), levelDbm: within(LIMITS.levelDbm) }),
    z.strictObject({ kind: z.literal("loss"), lossDb: within(LIMITS.pathLossDb) }),
  ]),
  /** The distance is the measured one, but the bearing is made up. */
  illustrative: z.optional(z.boolean()),
});

const calibration = z.strictObject({
  model: z.enum(MODELS),
  environment,
  frequencyMhz,
  offsetDb: z.number(),
  slopeDbPerDecade: z.number(),
  fromKm: z.number().check(z.positive()),
  toKm: z.number().check(z.positive()),
  checkCount: z.int().check(z.positive()),
  /** The ends of its outdoor checks, each with the weight by which it corrects links nearby. */
  byPlace: z.optional(
    z
      .array(z.strictObject({ from: position, to: position, weightDb: z.number() }))
      .check(z.minLength(1), z.maxLength(MAX_PLACE_WEIGHTS)),
  ),
});

const settings = z.strictObject({
  frequencyMhz,
  environment,
  marginDb: within(LIMITS.marginDb),
  model: z.enum(MODELS),
  /** Routes may use marginal links too. */
  marginalRoutes: z.boolean(),
  /** Elevation comes from the tile service, or from the user's own files on this device. */
  terrain: z.enum(["off", "tiles", "files"]),
  /** Buildings come from the online map, or from the basemap or a file on this device. Without this, none count. */
  mapBuildings: z.optional(
    z.strictObject({
      source: z.enum(["online", "basemap", "file"]),
      /** The user says that the map shows every building here, so open ground may lengthen a min range. */
      complete: z.optional(z.boolean()),
    }),
  ),
  /** What street level is called: the ground floor, as it is without this, or the first floor. */
  floorNames: z.optional(z.enum(["ground", "first"])),
  /** Whom circles are drawn for. `radioId` is null for each terminal's own type. Areas share its surroundings. */
  partner: z.strictObject({ radioId: z.nullable(id), building, environment: z.optional(environment) }),
});

/** What the map and the briefing picture draw. */
const show = z.strictObject({
  circles: z.boolean(),
  links: z.boolean(),
  commandRadius: z.boolean(),
  teamRadius: z.boolean(),
  checks: z.boolean(),
  /** These two count over terrain or buildings from a map, and are on unless false. */
  contact: z.optional(z.boolean()),
  relief: z.optional(z.boolean()),
});

export const planSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  name: text,
  settings,
  show,
  radios: z.array(radioType),
  talkgroups: z.array(talkgroup),
  terminals: z.array(terminal).check(z.maxLength(MAX_TERMINALS)),
  phases: z.optional(z.array(phase).check(z.minLength(1), z.maxLength(MAX_PHASES))),
  areas: z.array(area),
  buildings: z.optional(z.array(namedBuilding).check(z.maxLength(MAX_BUILDINGS))),
  sitePlans: z.optional(z.array(sitePlan)),
  lines: z.array(line),
  marks: z.array(mark),
  checks: z.array(check),
  calibrations: z.array(calibration),
  callSigns: z.optional(z.array(callSign).check(z.maxLength(MAX_TERMINALS))),
  sop: sopSchema,
});

export const radioTypeSchema = radioType;

export type Plan = z.infer<typeof planSchema> & {
  /** Set by `planIn` on one phase of a plan, in place of `phases`. Such a plan is shown and analysed, and never stored. */
  phase?: Pick<Phase, "id" | "name"> & { absent: Terminal[] };
};
export type Phase = z.infer<typeof phase>;
export type Stand = Omit<z.infer<typeof stand>, "id">;
export type Settings = Plan["settings"];
export type Position = z.infer<typeof position>;
export type Vertex = z.infer<typeof vertex>;
export type RadioType = z.infer<typeof radioType>;
export type RadioKind = RadioType["kind"];
export type Talkgroup = z.infer<typeof talkgroup>;
export type Terminal = z.infer<typeof terminal>;
export type Role = NonNullable<Terminal["role"]>;
export type Area = z.infer<typeof area>;
export type NamedBuilding = z.infer<typeof namedBuilding>;
export type Indoors = Pick<Terminal, keyof typeof indoors>;
export type SitePlan = z.infer<typeof sitePlan>;
export type Line = z.infer<typeof line>;
export type Mark = z.infer<typeof mark>;
export type Check = z.infer<typeof check>;
export type PlanCalibration = z.infer<typeof calibration>;
export type CallSign = z.infer<typeof callSign>;
