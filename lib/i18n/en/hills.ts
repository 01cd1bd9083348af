/** Relief, the contact map and call-in spots. It is loaded with the code for them. */
export const hills = {
  example: "Example: search in made-up hills",
  legend: {
    contact: "Contact with command",
    marginal: "Marginal: do not count on it",
    dead: "Dead ground in an area",
    footprint: (name: string): string => `Reliable link to ${name}`,
    footprintMarginal: (name: string): string => `Marginal link to ${name}`,
    helpfulSite: "A repeater here helps",
    bestSite: "As good as the best spot",
    callIn: "Call-in spot",
    crest: "Terrain in the way",
    footprints: "Buildings that count",
  },
  shows: {
    contact: "Contact map for a handheld outdoors. Unshaded ground has no contact.",
    footprint: (name: string): string => `Footprint of ${name}. Deselect it for the contact map.`,
    noCommand: "No command post, so no contact map. Select a terminal to see its footprint.",
    notInGroup: "Command is not in this talkgroup, so it has no contact map.",
    working: "The shading is being worked out.",
    failed: "The shading could not be worked out.",
    levelCircles: "Circles are for level ground.",
  },
  contoursEvery: (interval: string): string => `Contours every ${interval}`,
  noHeights: "Ruled ground has no heights.",
  unitGuessed: (unit: string): string => `A terrain file names no unit, so its heights are taken as ${unit}.`,
  /** Beside a link, a bare figure would be read as its length. */
  crestHeight: (height: string): string => `${height} high`,
  groundHeight: (height: string): string => `Ground height ${height}`,
  groundUnknown: "Ground height unknown",
  way: (distance: string, degrees: string, from: string): string =>
    `${distance} from ${from} on a bearing of ${degrees}°`,
  spots: {
    title: "Call-in spots",
    name: (number: number): string => `Call-in spot ${number}`,
    room: (distance: string): string => `Contact anywhere within ${distance} of it.`,
    intro: "From dead ground, go to the nearest spot to call command.",
    onMap: "From dead ground, call in at a numbered spot.",
    none: "No call-in spot was found near this area. Set up a repeater, or move command.",
    note: "Bearings are from true north. Distances are straight lines: check on the ground that the way is safe.",
    columns: { number: "Spot", position: "Position", way: "Where", room: "Contact within", areas: "For" },
  },
  card: {
    within: (place: string, distance: string, name: string): string =>
      `${place}, you have contact within ${distance} of ${name}.`,
    atPost: "You have contact at your post.",
    beyond: "Beyond that, contact can fail.",
    comeBack: "To call in, come back there.",
    callIn: (number: number, way: string, position: string): string =>
      `To call in, go to spot ${number}, which is ${way}, at ${position}.`,
    atCallIn: (number: number, position: string): string => `To call in, come back to spot ${number}, at ${position}.`,
    nearer: (distance: string, way: string, position: string): string =>
      `The very nearest contact, with less room to miss it, is ${distance} ${way}, at ${position}.`,
  },
};

export type HillsText = typeof hills;
