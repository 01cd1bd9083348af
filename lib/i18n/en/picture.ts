export const picture = {
  /** How the date is written. */
  locale: "en-GB",
  assumptions: (phrases: string): string => `Assumptions: ${phrases}`,
  atCentre: (length: string): string => `${length} at the map's centre`,
  terrainCredit: (credit: string): string => `Terrain: ${credit}`,
  noRoom: (count: number, written: string): string =>
    `${written} ${count === 1 ? "name" : "names"} found no room on the map.`,
  onlyTalkgroup: (name: string): string => `The map shows only talkgroup ${name}; the figures are for the whole plan.`,
  fewFootprints:
    "In a plan this large, only a command post's reach is shaded over terrain; circles are for flat ground.",
  tooLarge: "This device cannot draw a picture this large. Choose a lower resolution.",
};

export const basemaps = {};
