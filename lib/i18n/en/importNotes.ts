import { byCode, someNames } from "../byCode";
import type { ColumnRole } from "../codes/columns";
import type { ImportNote, Skipped, SkipReason } from "../codes/imports";
import { formatNumber as n } from "../formatting";
import { coordinateNotes, some } from "./formats";
import { coordinateFailures, failure as cause } from "./formatsFailures";

const column: Record<ColumnRole, string> = {
  ignore: "Not used",
  name: "Name",
  lat: "Latitude",
  lon: "Longitude",
  position: "Position or WKT",
  type: "Type",
  role: "Role",
  talkgroup: "Talkgroup",
  function: "Function",
  reportsTo: "Reports to",
  phase: "Phase",
  heightM: "Antenna height (m)",
  heightFt: "Antenna height (ft)",
  environment: "Environment",
  inside: "Building's name",
  building: "Building's class",
  floor: "Floor (0 is street level)",
  depthM: "From the outer wall (m)",
  enclosed: "Stairwell or no windows",
  extraLossDb: "Extra loss (dB)",
  off: "Switched off",
  locked: "Locked",
  radio: "Radio type's name",
  powerDbm: "Power (dBm)",
  txLossDb: "Transmit loss (dB)",
  rxLossDb: "Receive loss (dB)",
  gainDb: "Antenna gain (dBi)",
  sensitivityDbm: "Sensitivity (dBm)",
  radioHeightM: "Radio type's height (m)",
  inUse: "In use",
  date: "Date",
  radiusM: "Radius of a circle (m)",
  latMinutes: "Latitude's minutes",
  latSeconds: "Latitude's seconds",
  latHemisphere: "North or south",
  lonMinutes: "Longitude's minutes",
  lonSeconds: "Longitude's seconds",
  lonHemisphere: "East or west",
  zone: "UTM zone",
  crs: "EPSG code",
  fromLat: "Caller's latitude",
  fromLon: "Caller's longitude",
  fromPosition: "Caller's position",
  toLat: "Listener's latitude",
  toLon: "Listener's longitude",
  toPosition: "Listener's position",
  result: "Result",
  levelDbm: "Level (dBm)",
  pathLossDb: "Path loss (dB)",
  time: "Time",
  frequencyMhz: "Frequency (MHz)",
  fromType: "Caller's radio",
  toType: "Listener's radio",
  fromHeightM: "Caller's height (m)",
  toHeightM: "Listener's height (m)",
  fromInside: "Caller's building",
  toInside: "Listener's building",
  fromBuilding: "Caller's class of building",
  toBuilding: "Listener's class of building",
  fromFloor: "Caller's floor",
  toFloor: "Listener's floor",
  fromDepthM: "Caller from the outer wall (m)",
  toDepthM: "Listener from the outer wall (m)",
  fromEnclosed: "Caller in a stairwell",
  toEnclosed: "Listener in a stairwell",
  illustrative: "Illustrative bearing",
};

const note = byCode<ImportNote>({
  ...coordinateNotes,
  "no-header": "The table has no header that is known, so its columns were told by their values. Check them.",
  "guessed-columns": ({ names }) => `The position was taken from ${someNames(names)}, going by the values. Check it.`,
  "no-position-columns": "No columns with a position were found. Name them “lat” and “lon”.",
  "no-result-column": "Field checks need a column with a result, a level in dBm or a path loss.",
  "no-coordinates": "No row holds usable coordinates. Addresses are not looked up.",
  "no-rows": "The table has a header but no rows.",
  "no-features": "The file holds no usable points, lines or polygons.",
  swapped: "Latitude and longitude were swapped, as the latitudes were beyond 90°. Check the places on the map.",
  "maybe-swapped": "Nothing says which value is the latitude. The first was taken for it: check the places on the map.",
  projected: "The coordinates look like projected metres, and the file does not say in which coordinate system.",
  "xy-columns": "X was read as the longitude or easting, and Y as the latitude or northing.",
  "whole-degrees": "Every position is in whole degrees, so it may be off by many kilometres.",
  "checks-use-plan":
    "Checks that state no frequency take the plan's. Those that state no environment take that of the terminals at their ends, or else the plan's.",
  "guessed-encoding": ({ encoding }) => `The text is not UTF-8 and was read as ${encoding}. Check the names.`,
  "damaged-text": ({ encoding }) => `Some characters are not valid ${encoding} and show as “�”. Check the names.`,
  "ignored-columns": ({ names }) => `Columns not used: ${someNames(names)}.`,
  "duplicate-column": ({ used, ignored }) =>
    `“${used}” and “${ignored}” could mean the same. The first of these was used.`,
  "other-sheets": ({ names }) => `Sheets not read: ${someNames(names)}.`,
  "height-column": ({ value }) => `“${value}” was read as the antenna's height above the ground, in metres.`,
  "far-away": ({ names }) => `Far from all the others, perhaps by a wrong sign or swapped values: ${someNames(names)}.`,
  "extra-command-posts": ({ names }) =>
    `A plan has one command post. These became ordinary terminals: ${someNames(names)}.`,
  "unknown-type": ({ value, count }) =>
    `Unknown radio type “${value}” (${n(count)}×): read as a handheld, unless the plan has a type of that name.`,
  "unknown-value": ({ column: role, value, count }) =>
    `${column[role]}: “${value}” (${n(count)}×) is not understood and was left empty.`,
  overlays: ({ count }) => `The file holds ${some(count, "screen or photo overlay")}, with no place on the ground.`,
  "overlay-online": ({ names }) =>
    `The picture of the overlay ${someNames(names)} is at a web address, and those are never fetched. Save the map as a KMZ that holds its pictures.`,
  "overlay-alone": ({ names }) =>
    `The picture of the overlay ${someNames(names)} is not in the file. Open the KML and its pictures together, or as a KMZ.`,
  "overlay-off-map": ({ names }) =>
    `The overlay ${someNames(names)} was left out: its corners are missing, off the globe or cross each other.`,
  "bad-world-file": ({ names }) =>
    `The world file ${someNames(names)} is damaged. It must be six numbers that give a pixel's size and place.`,
  "world-file-alone": ({ names }) =>
    `The world file ${someNames(names)} needs its PNG or JPEG of the same name. Open them together, or zipped.`,
  "world-file-off-map": ({ names }) =>
    `The figures in ${someNames(names)} are no place on the map, and may be the drawing's own. Open the picture by itself, and match two points.`,
  "picture-refused": ({ value, failure }) => `${someNames([value])} was left out. ${cause(failure)}`,
  models: ({ count }) => `The file holds ${some(count, "3D model")}. Models are not imported.`,
  "network-links": ({ count }) =>
    `The file holds ${some(count, "network link")} to another map. Links are never followed: export that map's data itself as KML.`,
  "derived-shapes": ({ count }) => `Exported circles and links (${n(count)}) were left out. They are worked out anew.`,
  reprojected: ({ value }) => `Coordinates were converted from ${value} to WGS 84.`,
  "floor-zero":
    "Floors were read with 0 as street level, and −1 as the first basement. If the file calls street level 1, each is one too high.",
  "building-classes": ({ value }) =>
    `The rows give “${value}” two classes of building. It was taken as energy-efficient.`,
  "building-differs": ({ value }) => `The file gives “${value}” another class of building. The plan's was kept.`,
  "floors-added": ({ value }) =>
    `“${value}” was given more floors or basements, as the file puts someone on one that it lacked.`,
  "floors-unread": ({ names }) =>
    `The floors or basements of these could not be read, so enter them: ${someNames(names)}.`,
  "radio-differs": ({ value }) =>
    `The radio type “${value}” has other figures in the file, so it was added beside the plan's.`,
  "talkgroup-differs": ({ value }) =>
    `The talkgroup “${value}” is set up differently in the file. The plan's set-up stands.`,
  "not-settings": ({ value }) => `The settings in this export cannot be read (${value}) and were left out.`,
  "settings-kept": "The file has other settings or calibrations than this plan. The plan's stand.",
  "same-spot":
    "All positions coincide, to within two metres, so every link will look reliable. They are probably wrong.",
  "utm-north": "The UTM zone has no letter, so it was taken to be north of the equator.",
  "lat-first":
    "The file's own latitude and longitude fields show that its points have the two swapped. Swap them, or the points land far away.",
  "assumed-wgs84": "The file names no coordinate system. Its degrees were read as WGS 84.",
  "partial-answer": "The server that wrote this file left features out, as there were more than it sends at once.",
  "unused-heights": ({ names }) =>
    `Not used as an antenna's height, as it may be above the sea or a building's: ${someNames(names)}. If it is the antenna's, above the ground, name it “height_m” or “height_ft”.`,
  hidden: ({ names }) => `Hidden or out of use in the file, so switched off: ${someNames(names)}.`,
  circles: ({ names }) => `Points with a radius became areas, not terminals: ${someNames(names)}.`,
  "label-points": ({ names }) =>
    `A point that is part of a shape was taken for its label, not for a terminal: ${someNames(names)}.`,
  "altitude-used": ({ names }) =>
    `The altitude above the ground was taken as the antenna's height: ${someNames(names)}.`,
  "altitude-unused": ({ names }) =>
    `The altitude above the ground fits no antenna, and was not used: ${someNames(names)}.`,
  "latest-fixes": ({ names }) => `Listed at several times, so only the latest position was kept: ${someNames(names)}.`,
  "last-fixes": ({ names }) =>
    `Listed at several times whose order is unclear, so only the last entry was kept: ${someNames(names)}.`,
  "same-names": ({ names }) =>
    `Each of these names is on several terminals, which can relay for each other: ${someNames(names)}. Delete any that is an earlier position.`,
  "unknown-superiors": ({ names }) =>
    `The superior's name fits no terminal, or several, so these report to command: ${someNames(names)}.`,
  "reporting-circles": ({ names }) =>
    `Some terminals report to each other in a circle, so these now report to command: ${someNames(names)}.`,
  "phase-rows-differ": ({ names }) =>
    `Only a terminal's place can differ between phases. All else was taken from the first row of: ${someNames(names)}.`,
  "other-files": ({ names }) => `Files in the archive that were not read: ${someNames(names)}.`,
  "no-attributes": ({ names }) => `The .dbf file is missing, so these shapes have no names: ${someNames(names)}.`,
  "tak-markers": ({ names }) =>
    `These TAK markers are not friendly units, so they are switched off: ${someNames(names)}. Switch on those that have a radio.`,
  "tak-vehicles": ({ names }) => `Vehicles in TAK were given a vehicle radio: ${someNames(names)}.`,
  wrapped: ({ count }) => `Longitudes beyond 180° were counted on round the world (${n(count)}×).`,
  "zero-vertices": ({ count }) =>
    `Points of a line or outline at 0, 0 stand for “no fix”, and were left out (${n(count)}×).`,
  "other-events": ({ count }) => `Left out: ${some(count, "TAK event")} with nothing to map, such as chat.`,
  "guessed-names": ({ value }) => `Names were taken from “${value}”, whose values best tell the entries apart.`,
  "header-hemisphere": ({ value }) => `The values under “${value}” were read as south or west, as that header says.`,
  "header-remark": ({ value }) =>
    `The header “${value}” may change what its values mean, but they were read as they stand. Check the places on the map.`,
  "packed-angles": ({ value }) =>
    `The digits under “${value}” were split into degrees and minutes, as that header says.`,
  "degrees-kept": ({ value }) => `Some figures are degrees, not those of ${value}, and were read as WGS 84.`,
  "outside-system": ({ value }) =>
    `Positions land outside the area where ${value} is used. The system or the order of its axes is probably wrong.`,
  "datum-doubt": ({ value, sizeM }) =>
    `The exact datum shift of ${value} is not at hand, so positions may be out by about ${n(sizeM)} m.`,
  "role-as-type": ({ value, count }) =>
    `“${value}” (${n(count)}×) stands in the column of types. It was read as a role, on a handheld.`,
  "letter-o": ({ side }) =>
    side === "east"
      ? "“O” was read as east, as in German and Dutch. In French, Spanish, Italian and Portuguese it is west: for that, write W."
      : "“O” was read as west, as in French, Spanish, Italian and Portuguese. In German and Dutch it is east: for that, write E.",
});

const reason = byCode<SkipReason>({
  ...coordinateFailures,
  "no-position": "No position.",
  "half-position": "Only one of latitude and longitude is given.",
  "zero-position": "The position is 0, 0, which stands for “unknown”.",
  "no-result": "No result, level or path loss.",
  "too-few-vertices": "The shape has too few vertices.",
  "repeated-header": "It repeats the header.",
  "cell-count": ({ count, expected }) =>
    `It has ${count} cells where ${expected} are expected. Put quotes around cells that hold the separator.`,
  "beats-free-space":
    "The signal is stronger than free space allows at this distance. Loggers write 0 for “no reading”.",
  "decimal-lost": ({ value }) =>
    `${value} is headed as degrees, but seems to have lost its decimal point, as happens in a spreadsheet that is set to another country.`,
  "off-system": ({ value, system }) => `${value} is no place in ${system}.`,
  "bad-geometry": ({ value }) => `The geometry cannot be read: ${value}`,
  "bad-cell": ({ column: role, value }) => `${column[role]}: “${value}” cannot be read.`,
  "out-of-bounds": ({ column: role, value, min, max }) =>
    `${column[role]}: ${value} is not between ${n(min, 3)} and ${n(max)}.`,
});

export const importNotes = {
  note,
  column,
  skipped: (item: Skipped): string =>
    `${item.unit === "row" ? "Row" : "Feature"} ${item.number}${item.name && ` (${item.name.slice(0, 60)})`}: ${reason(item.reason)}`,
};
