import { formatNumber } from "../formatting";

/** The answers in plain words, shared by the panel and the briefings. */
export const verdict = {
  empty: "Nothing is placed yet.",
  emptyAdvice: "Start with the command post. Then click the map wherever a crew stands.",
  alone: "Fewer than two radios are on.",
  aloneAdvice: "Place another to see whether they reach each other.",
  commandOff: "The command post is switched off: nobody reaches command.",
  onlyRepeaters: "No crew is placed besides command.",
  reach: (reached: number, total: number): string =>
    `${formatNumber(reached)} of ${formatNumber(total)} ${reached === 1 ? "reaches" : "reach"} command.`,
  by: {
    direct: (count: number): string => `${formatNumber(count)} directly`,
    repeater: (count: number): string => `${formatNumber(count)} by repeater`,
    "voice-relay": (count: number): string => `${formatNumber(count)} only by voice relay`,
    none: (count: number): string => `${formatNumber(count)} with no route`,
  },
  pairs: (reliable: string, total: string): string =>
    `${reliable} of ${total} pairs ${reliable === "1" ? "has" : "have"} a reliable link.`,
  islands: (count: number): string =>
    count <= 1
      ? "All can pass a message to each other, counting repeaters and voice relay."
      : `They fall into ${formatNumber(count)} groups with no route between them.`,
  list: (names: string[], more: number): string =>
    new Intl.ListFormat("en-GB").format(more ? [...names, `${more} more`] : names),
  reliable: (a: string, b: string): string => `${a} and ${b} have a reliable link.`,
  marginal: (a: string, b: string): string => `${a} has only a marginal link to ${b}.`,
  "one-way": (a: string, b: string): string => `One-way: ${a} hears ${b} but cannot answer.`,
  "out-of-range": (a: string, b: string): string => `${a} is out of range of ${b}.`,
  tooFar: (distance: string, name: string, way: string): string => `${distance} too far: move ${name} ${way}.`,
  way: {
    toward: (name: string): string => `toward ${name}`,
    bearing: (degrees: string): string => `on a bearing of ${degrees}°`,
  },
  cause: {
    terrain: "Terrain is in the way.",
    check: "A radio check failed on this path.",
    place: "Radio checks nearby showed more loss than usual.",
    building: "Walls and floors are in the way.",
  },
  mendRepeater: "Move the repeater, or switch it off.",
  noTalkgroup: (name: string): string => `${name} shares no talkgroup with anyone in contact.`,
  cutOff: (name: string): string => `${name} has no route to command.`,
  splitOff: (repeater: string): string => `It is in range, but ${repeater} splits it off.`,
  marginalRoute: (name: string): string => `${name} reaches command only over a marginal link.`,
  island: (names: string): string => `${names} reach each other, but not command.`,
  split: (a: string, b: string, repeater: string): string =>
    `${repeater} splits ${a} from ${b}: they are in range, but cannot both work through it.`,
  bypassed: "They must bypass the repeater to talk.",
  critical: (name: string, names: string): string => `If ${name} fails, command loses ${names}.`,
  clash: (names: string, mhz: number, capacity: number): string =>
    `${names} share ${mhz} MHz within range. That frequency carries only ${capacity === 1 ? "one call" : "two calls"} at a time.`,
  trunked: (gateway: string, names: string): string => `Through ${gateway}, the trunked network is open to ${names}.`,
  trunkedNobody: (gateway: string): string => `Nobody reaches the gateway ${gateway}.`,
  terrainUnknown: (count: number): string =>
    `Terrain unknown on ${count} ${count === 1 ? "link" : "links"}: the missing ground is taken as level.`,
  worseChecks: (count: number): string =>
    `${count} field ${count === 1 ? "check was" : "checks were"} worse than predicted.`,
  areaGap: (name: string, share: string): string => `${name}: ${share} has no reliable contact.`,
  via: (kind: string, names: string): string => `${kind}: ${names}`,
  marginalNote: "marginal",
  order: {
    on: (talkgroups: string, text: string): string => `${talkgroups}: ${text}`,
    outdoors: (distance: string, name: string): string => `Outdoors, stay within ${distance} of ${name}.`,
    contactWithin: (distance: string, name: string): string =>
      `Outdoors, you have contact within ${distance} of ${name}.`,
    nowhere: (name: string): string => `No distance from ${name} can be promised.`,
    none: "None",
    beyond: (distance: string): string => `Beyond ${distance} do not count on contact.`,
    indoors: (building: string, distance: string): string => `${building}, stay within ${distance}.`,
    nowhereIndoors: (building: string): string => `${building}, no distance can be promised.`,
    unknown: "Terrain unknown in places: it is taken as level there.",
    through: (repeater: string): string => `Calls go through ${repeater}.`,
    around: (name: string): string => `Radius around ${name}`,
    pressToDraw: "Press to draw it on the map.",
    farther: {
      repeater: (name: string): string => `Farther out, ${name} cuts contact in places.`,
      terrain: "Farther out, hills cut contact in places.",
      check: "Farther out, a radio check failed.",
      place: "Farther out, radio checks showed more loss in places.",
    },
    change: {
      repeater: (name: string): string =>
        `A radio that hears ${name} must work through it, and here cannot: move that repeater, or switch it off.`,
      terrain: "The ground blocks contact close by: move to open or higher ground, or raise the antenna.",
      check: "A radio check failed close by: find the cause, then check again.",
      place: "Radio checks showed much loss here: move, or raise the antenna.",
      range: "These radios lose too much here: use stronger ones, or raise the antenna.",
    },
    team: (distance: string): string => `Outdoors, any two handhelds within ${distance} of one point reach each other.`,
    teamCut: "A failed radio check has shortened this.",
    teamCutByPlace: "Radio checks that showed more loss in places have shortened this.",
    noTeam: {
      repeater: (name: string): string =>
        `No team radius: ${name} can split two handhelds however close they are. Switch it off, or name a command post.`,
      terrain: "No team radius holds everywhere over hills. Name a command post, and measure from that.",
      check: "No team radius: a radio check failed at a short distance. Find the cause, then check again.",
      place: "No team radius: radio checks showed too much loss in places.",
      range: "No team radius: these handhelds lose too much here.",
    },
  },
  assumptions: {
    margin: (db: string): string => `${db} margin`,
    ownFrequencies: (groups: string): string => `on a frequency of their own: ${groups}`,
    flat: "flat ground",
    terrain: "with terrain",
    partlyUnknown: "some or all of it unknown",
    marginalRoutes: "routes use marginal links",
    calibrated: (environment: string, mhz: number, count: number): string =>
      `calibrated on ${count} field checks (${environment}, ${mhz} MHz)`,
    warning: {
      "two-masts": "links between two high masts are less certain",
      "long-distance": "ranges this long are less certain",
      frequency: "P.1411 is not made for this frequency",
      "street-level-only": "P.1411 ignores antenna height",
      "no-rural-figure": "Okumura-Hata used in rural places",
    },
    predicted: "predicted, not measured",
  },
  legend: {
    title: "Legend",
    circles: (partner: string): string => `Two-way range to: ${partner}`,
    ownType: "a radio of its own type",
    min: "Min range (reliable)",
    max: "Max range",
    oneWay: "One-way (arrow to who hears)",
    split: "Split by a repeater",
    commandRadius: "Command radius",
    teamRadius: "Team radius",
    radiusLabel: (name: string, distance: string): string => `${name} ${distance}, outdoors`,
    footprint: "Reliable over terrain",
    shadow: "Marginal over terrain",
    unknown: "Terrain unknown",
    unknownLink: "Link with terrain unknown",
    marginalArea: "Area: marginal",
    uncoveredArea: "Area: no contact",
    repeaterArea: "Area: by repeater",
    cutOff: "No route to command",
    off: "Switched off",
    check: "Field check",
    worseCheck: "Check worse than predicted",
    someLinks: (shown: string, total: string): string => `${shown} of ${total} links drawn`,
    someCircles: "Too many circles to draw: zoom in, or select terminals",
  },
  limits: [
    "Every figure is a prediction, not a measurement. Make a radio check before a crew relies on it.",
    "Okumura-Hata was fitted for a mast of 30 to 200 m and distances of 1 to 20 km. Handheld ranges extrapolate it, and the margin is the allowance for that.",
    "The method has had one field trial: 800 MHz handhelds at 10 spots in dense Seoul. Speech was clear to about 250 m, noisy at 260 m behind a tower block, and broken at 300 m. The prediction there is 0.25 to 0.38 km.",
    "Rural means open land with no trees. On 30 measured rural links with trees, its loss was 12.6 dB too low on average, and still too low on 18 of them with the margin added. Choose Suburban for farmland and woods.",
    "Interference, tunnels and a radio worn low on the body are not modelled. Hills and the buildings along a path count only when switched on. The gain that high ground earns has hardly been measured, so check a link that needs it.",
  ],
};
