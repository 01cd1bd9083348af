const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`;

export const inside = {
  stem: "Building",
  title: "Buildings",
  addSitePlan: "Add a site plan",
  addFloorPlan: "Add a floor plan",
  floorPlans: "Floor plans",
  floorPlanHint: "A PDF, PNG or JPEG of a floor is shown under the terminals, and in briefings.",
  siting: {
    hint: "For crews in a building, a portable repeater is tried too: at each entrance and on each floor.",
    impossible:
      "No place was found where one repeater helps. It would not reach through the floors, or would cut off as many crews as it connects.",
  },
  size: (floors: number, basements: number): string =>
    count(floors, "floor") + (basements ? `, ${count(basements, "basement")}` : ""),
  kind: "Walls and windows",
  kinds: {
    traditional: "Traditional: brick or concrete, plain glass",
    efficient: "Energy-efficient: coated glass, foil or metal",
  },
  /** A floor's name, as in "the ground floor", standing alone. */
  floorTitle: (name: string): string => name.replace(/^(?:the )?(.)/, (_, first: string) => first.toUpperCase()),
  floors: "Floors above ground",
  topFloor: (floor: string): string => `The top one is ${floor}.`,
  basements: "Basements",
  needWhole: (least: number, most: number): string => `Enter a whole number from ${least} to ${most}.`,
  occupied: (name: string, floor: string): string => `${name} is on ${floor}. Move it first.`,
  floorNames: "Street level is called",
  naming: { ground: "Ground floor", first: "Floor 1" },
  entrances: "Entrances",
  entrance: (n: number): string => `Entrance ${n}`,
  addEntrance: "Add an entrance",
  removeEntrance: (n: number): string => `Remove entrance ${n}`,
  entranceHint: "A repeater or a relay post may be suggested at an entrance.",
  entranceTooFar: (name: string): string => `That is not at ${name}. Click on its outline.`,
  noOutline: "It has no outline yet, so its floors cannot be shaded on the map.",
  pickOutline: "Pick it on the map",
  drawOutline: "Draw its outline",
  credit: (credit: string): string => `Outline: ${credit}`,
  terminals: "Terminals inside",
  nobody: "Nobody is inside. Drop a terminal on the building to put it on a floor.",
  offOutline: (name: string, building: string): string =>
    `${name} counts as inside ${building}, but stands outside its outline.`,
  estimate: "These are estimates for an ordinary concrete building. Walk it before you rely on them.",
  deleted: (name: string, terminals: number): string =>
    `Deleted ${name}.` +
    (terminals ? ` ${count(terminals, "terminal stays", "terminals stay")} indoors, in no named building.` : ""),
  footprint: {
    searching: "Looking for the building…",
    draw: "Draw it",
    floorsKnown: "From the map. Check it.",
    floorsUnknown: "Not on the map. Enter it.",
  },
  area: {
    keepOutHint: "No repeater, relay post or move is suggested here.",
    toBuilding: "Make it a building",
  },

  insideOf: (name: string): string => `Inside ${name}`,
  floor: "Floor",
  enclosed: "Stairwell or no windows",
  basementWindows: "This basement has windows",
  depth: "From the outer wall",
  depthFromOutline: (depth: string): string => `${depth}, by the outline`,
  offer: (name: string, building: string): string => `Is ${name} inside ${building}?`,
  offerSeveral: (n: number, building: string): string => `Are these ${n} terminals inside ${building}?`,
  putInside: "Inside",
  leaveOutside: "Outside",
  left: (names: string, building: string): string => `Moved out of ${building}, and now outdoors: ${names}.`,

  switcher: "Floors",
  building: "Building",
  shownFloor: "Floor shown",
  allFloors: "All floors",
  up: "One floor up",
  down: "One floor down",
  legend: {
    entrance: "Entrance",
    likelyLink: "Likely, not proven: walk it",
    otherFloor: "On another floor",
    shaded: (floor: string, windows: boolean): string =>
      `Shaded: ${floor}, ${windows ? "rooms with windows" : "no windows"}.`,
  },
  shade: {
    reliable: "Contact with command",
    marginal: "Marginal contact",
    uncovered: "No contact",
    likely: "Likely contact: walk it",
  },

  sop: {
    title: "Floor by floor",
    postedAt: "Posted at",
    fullestOnly: (shown: number, total: number): string =>
      `Crews are in ${total} buildings. The ${shown} with most terminals are shown.`,
    limits: [
      "These are estimates for an ordinary concrete building, and none was measured with TETRA. Walk the building before you rely on them.",
      "Steel decks, bunkers, lift cars and closed steel doors can be far worse. Open halls, atria and corridors are better.",
      "Stairs, shafts, tunnels and a building's own radio system are not modelled.",
    ],
  },
  example: {
    name: "Example: fire in a tower block",
    tower: "Park Tower",
    command: "Command",
    lobby: "Lobby control",
    bridgehead: "Bridgehead",
    attack: "Attack team",
    search: "Search team",
    carPark: "Car park team",
    debris: "Falling debris",
  },

  section: {
    button: "Section",
    title: (name: string): string => `${name}, from the side`,
    close: "Close the section",
    hint: "Drag a terminal to change its floor.",
    floorOf: (name: string): string => `Floor of ${name}`,
    noCommand: "Name a command post to see each floor's contact.",
    key: "A handheld's contact with command",
    contact: {
      everywhere: "Reliable, stairwells too",
      likely: "Likely, not proven: walk it",
      windows: "By the windows",
      likelyWindows: "Likely by the windows",
      partly: "Only in places",
      none: "Nowhere reliable",
    },
  },
};

export type InsideText = typeof inside;
