/** The command line's own text. It is in English only, and stays out of the page's catalogue. */
export const cli = {
  help: `DMO Planner: who can talk to whom in TETRA direct mode, and how far a team may go.

Usage:
  dmo-planner [serve] [--port 3000] [--host 127.0.0.1]
      Serve the app. --port 0 takes any free port.

  dmo-planner range [--frequency 800] [--environment dense-urban] [--from handheld] [--to handheld]
                    [--from-height M] [--to-height M] [--margin 8] [--model hata] [--json]
      The two-way range of two radios outdoors on flat ground.

  dmo-planner analyze FILE [--frequency MHZ] [--environment E] [--terrain FILE]... [--json]
      Links, routes to the command post, critical terminals and split pairs.

  dmo-planner convert IN OUT [--frequency MHZ] [--environment E] [--terrain FILE]... [--table T]
      OUT ends in .dmo.json, .geojson, .kml, .kmz, .gpx or .csv.
      A .csv gets the terminals, or with --table the links or the checks.

  dmo-planner --help | --version

Environments:  dense-urban, urban, suburban, rural
Radios:        handheld, handheld-1.8w, vehicle, vehicle-10w
Models:        hata, extended-hata, p1411
Input:         a plan (.dmo.json or its PNG), CSV, TSV, .xlsx, GeoJSON, KML, KMZ, GPX
               For a table: [--sheet NAME] [--encoding LABEL] [--header-row N] [--swap-lat-lon]`,
  unknownCommand: (name: string): string => `Unknown command "${name}". Use serve, range, analyze or convert.`,
  unknownOption: (name: string, command: string): string => `${command} has no option ${name}. See dmo-planner --help.`,
  needsValue: (name: string): string => `${name} needs a value.`,
  takesNoValue: (name: string): string => `${name} takes no value.`,
  givenTwice: (name: string): string => `${name} is given twice.`,
  needsArguments: (command: string, names: string[]): string => `Usage: dmo-planner ${command} ${names.join(" ")}`,
  extraArgument: (value: string): string => `Unexpected argument "${value}". See dmo-planner --help.`,
  badNumber: (name: string, min: number, max: number, value: string): string =>
    `--${name} must be a number from ${min} to ${max}, not "${value}".`,
  badWholeNumber: (name: string, value: number): string => `--${name} must be a whole number, not ${value}.`,
  badChoice: (name: string, choices: readonly string[], value: string): string =>
    `--${name} must be one of ${choices.join(", ")}, not "${value}".`,
  note: (text: string): string => `Note: ${text}`,
  serve: {
    running: (url: string): string => `DMO Planner is at ${url} (Ctrl+C stops it)`,
    noBuild: (folder: string): string => `The app is not built: ${folder} has no index.html. Run "npm run build".`,
    portBusy: (port: number): string => `Port ${port} is in use. Choose another with --port.`,
    cannotListen: (host: string, port: number, cause: string): string =>
      `Cannot listen on ${host}, port ${port} (${cause}).`,
    notFound: "Not found",
  },
  range: {
    noRuralFigure: "ITU-R P.1411 has no figure for rural. Choose another --environment or --model.",
    columns: ["Direction", "Max path loss (dB)", "Min (km)", "Max (km)"],
    twoWay: "Two-way",
    margin: (marginDb: number): string => `${marginDb} dB margin`,
  },
};
