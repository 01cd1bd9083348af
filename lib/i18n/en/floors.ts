/** Floors and basements, in the verdict, orders, cards and remedies. */
export const floors = {
  /** `number` is the one on the lift's button; 0 only where street level is the ground floor. */
  floor: (number: number): string => (number ? `floor ${number}` : "the ground floor"),
  basement: (number: number): string => `basement ${number}`,
  /** On a switch or a label. */
  short: {
    floor: (number: number): string => (number ? `${number}` : "G"),
    basement: (number: number): string => `B${number}`,
  },
  unnamed: "Unnamed building",
  place: (building: string, floor: string): string => `${building}, ${floor}`,
  enclosed: (place: string): string => `${place}, stairwell or no windows`,
  floorSpan: (from: number, to: number): string =>
    from ? `floors ${from} to ${to}` : `the ground floor to floor ${to}`,
  basementSpan: (from: number, to: number): string => `basements ${from} ${to === from + 1 ? "and" : "to"} ${to}`,
  onTalkgroups: (building: string, talkgroups: string): string => `${building} (${talkgroups})`,
  order: {
    label: "reliable floors",
    all: "Reliable on every floor, stairwells included.",
    reliable: (floors: string): string => `Reliable on ${floors}, stairwells included.`,
    likely: (floors: string): string => `Likely on ${floors}, but not proven: walk it.`,
    none: "No floor is reliable all over.",
    rest: (floors: string): string => `For ${floors}, walk it or set a repeater.`,
    windows: (floors: string): string => `On ${floors}, rooms with windows should have contact.`,
    noOutline: "No floor can be promised until the building's outline is drawn.",
  },
  /** In place of "Reliable", for a link that is not proven. */
  likely: "Likely: walk it",
  walkIt: "not proven: walk it",
  unproven: (names: string): string =>
    `Walk it: contact with ${names} runs below ground or across more than four floors, where the estimate is weak. Log a radio check to confirm it.`,
  unprovenLink: "It runs below ground or across more than four floors, where the estimate is weak: walk it.",
  path: {
    outside: "The signal goes out through the wall, and over the street.",
    inside: "The signal stays inside, through walls and floors.",
    window: "The signal goes out of one window and in at another, so both radios must be near windows.",
  },
  remedy: {
    floor: (name: string, floor: string): string => `Move ${name} to ${floor}`,
    windows: (name: string): string => `Move ${name} out of the stairwell, to a room with windows`,
  },
  stay: (place: string, distance: string, name: string): string =>
    `${place}: stay on this floor, within ${distance} of ${name}.`,
  wholeFloor: (place: string): string => `${place}: stay on this floor.`,
  roomOn: (floor: string): string => `a room with windows on ${floor}`,
  notInStairs: "Do not count on contact in stairwells or rooms with no windows.",
  goToFloor: (floor: string): string => `For contact, go to ${floor}.`,
  goToWindows: "For contact, leave the stairwell for a room with windows.",
  checkThere: "Make a radio check there: this is not proven.",
  portable: "One portable repeater",
  atEntrance: (building: string): string => `At the entrance of ${building}`,
  unprovenProposal: (names: string): string => `Contact with ${names} would not be proven: walk it.`,
};
