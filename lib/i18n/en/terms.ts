/** The planner's words, the same on screen, on paper, in files and on the command line. */
export const terms = {
  environment: { "dense-urban": "Dense urban", urban: "Urban", suburban: "Suburban", rural: "Rural (open land)" },
  model: { hata: "Okumura-Hata (Lee and Kim)", "extended-hata": "Extended Hata", p1411: "ITU-R P.1411" },
  building: {
    outdoors: "Outdoors",
    traditional: "In a traditional building",
    efficient: "In an energy-efficient building",
  },
  kind: { handheld: "Handheld", vehicle: "Vehicle" },
  role: { command: "Command post", repeater: "Repeater", gateway: "Gateway" },
  status: { reliable: "Reliable", marginal: "Marginal", "one-way": "One-way", "out-of-range": "Out of range" },
  route: { direct: "Direct", repeater: "By repeater", "voice-relay": "Voice relay", none: "No route" },
  grade: { clear: "Clear", noisy: "Noisy but understood", broken: "Broken", nothing: "Nothing heard" },
  mark: { note: "Note", arrow: "Arrow", incident: "Incident point", staging: "Staging", hazard: "Hazard" },
  defaultTalkgroup: "Main",
  unnamed: "Unnamed",
  terrainUnknown: "terrain unknown",
  warning: {
    "low-antennas":
      "The model was fitted to masts of 30 m and more. For lower antennas it is stretched; the margin allows for that.",
    "two-masts": "Both antennas are above 10 m. The model was fitted with one end lower than that.",
    "short-distance": "The model was fitted from 1 km outward. Shorter ranges are extrapolated.",
    "long-distance": "This range is longer than the model was fitted for.",
    "open-land":
      "Rural means open land with no trees. In farmland or woods these ranges are too long: choose Suburban.",
    horizon: "The radio horizon, not the radio's power, sets this range.",
    frequency: "P.1411 is not stated for frequencies below 300 MHz.",
    "street-level-only": "P.1411 is stated for antennas 1.9 to 3 m high, and takes no account of height.",
    "no-rural-figure": "P.1411 gives no rural figure, so Okumura-Hata is used there.",
  },
};
