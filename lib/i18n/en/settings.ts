export const settings = {
  title: "Plan settings",
  band: "Band",
  frequency: "Frequency",
  environment: "Environment",
  environmentHint: {
    "dense-urban": "City centre: tower blocks close together. The cautious choice.",
    urban: "Town streets lined with buildings of three to six floors.",
    suburban: "Houses and gardens, villages. Also farmland and woods.",
    rural: "Open, treeless land only. With trees or hedges, choose Suburban.",
  },
  margin: "Margin",
  marginHint:
    "Signal kept in hand, so that a link still works when a radio moves. It makes the min range shorter than the max. 8 dB is usual, and more is more cautious.",
  advanced: "Advanced",
  model: "Model",
  modelHint: {
    hata: "The usual method, and the one that was tried with TETRA radios.",
    "extended-hata": "A second opinion, made for low antennas.",
    p1411: "A second opinion for two radios at street level in built-up areas.",
  },
  marginalRoutes: "Routes may use marginal links",
  marginalRoutesHint: "Otherwise only reliable links count as contact.",
  partner: "Circles show range to",
  ownType: "A radio of the same type",
  partnerPlace: "That radio is",
  partnerEnvironment: "Its surroundings",
  terrain: "Terrain",
  terrainSource: {
    off: "Flat ground",
    tiles: "Heights from the elevation service",
    files: "Heights from my own files",
  },
  terrainHint: {
    off: "Hills are ignored. In hilly country, choose a source of heights.",
    tiles: "Needs a network connection.",
    files:
      "SRTM .hgt or .hgt.zip, GeoTIFF, ASCII or XYZ grids, or Terrarium PMTiles. Kept on this device for offline use.",
  },
  surfaceModelHint:
    "Needs a network connection. These heights include roofs and trees, so in towns and woods a radio is taken to stand higher than it does.",
  addTerrainFile: "Add a terrain file",
  removeFile: (name: string): string => `Remove ${name}`,
  terrainLimits:
    "Hills in the way shorten a range, and high ground lengthens it. Plan a wooded valley as Suburban, or that gain is too hopeful.",
  noTerrainFile: "This plan uses terrain files, and this device has none. Add one in the plan settings.",
  noTerrainService: "The elevation service is switched off, or private mode is on.",
};

export const radios = {
  title: "Radio types",
  stem: "Own radio",
  add: "Add a type",
  kind: "Kind",
  power: "Power",
  txLossDb: "Transmit cable loss",
  rxLossDb: "Receive cable and body loss",
  gainDb: "Antenna gain",
  sensitivityDbm: "Sensitivity",
  heightM: "Antenna height",
  hint: "Radio types belong to this plan. A change applies to every terminal of the type.",
  standardHint:
    "This is the plan's standard handheld: the command radius, the team radius and areas are worked out for it.",
  reset: "Reset to the default",
  inUse: "In use, so it cannot be deleted.",
};

export const ranges = {
  title: "Range table",
  intro: (model: string, margin: string): string =>
    `Two-way range outdoors on flat ground, from min (reliable) to max, with the area of each circle below it. ${model}, ${margin} margin.`,
  everyType: "Show radio types that no terminal uses",
  pair: "Radios",
  calibrated: "calibrated",
  noFigure: "No figure",
  secondOpinions: (mhz: number, environment: string): string => `Second opinions: ${mhz} MHz, ${environment}`,
  howTitle: "How this is computed",
  how: [
    "Power, antenna gains, cable losses and the receiver's sensitivity add up to the most signal loss that a call survives.",
    "The Okumura-Hata model gives the loss over a distance, from the frequency, the antenna heights and the environment. The max range is where that loss uses up the whole budget. The min range keeps the margin in hand.",
    "Range belongs to a pair of radios, and the weaker direction sets it. Overlapping circles prove nothing: the other radio must itself be inside the circle.",
    "Above 10 m an antenna gains more slowly, the loss is never less than in free space, and no range passes the radio horizon.",
    "The method is from S.-H. Lee and C.-B. Kim, “Radio Coverage Prediction of DMO Terminal in TETRA TRS”, JIIBC 14(3), 2014.",
  ],
  limitsTitle: "Limits",
};
