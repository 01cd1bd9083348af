/** The command line's own text. It is in English only, and stays out of the page's catalogue. */
export const cli = {
  help: `DMO Planner: who can talk to whom in TETRA direct mode, and how far a team may go.

Usage:
  dmo-planner [serve] [--port 3000] [--host 127.0.0.1]
      Serve the app. --port 0 takes any free port.

  dmo-planner range [--frequency 800] [--environment dense-urban] [--from handheld] [--to handheld]
                    [--from-height M] [--to-height M] [--margin 8] [--model hata] [--json]
      The two-way range of two radios outdoors on flat ground.

  dmo-planner analyze FILE [--frequency MHZ] [--environment E] [--terrain FILE]... [--calibrate] [--advice] [--explain] [--json]
      Links, routes to the command post, critical terminals and split pairs.
      --advice adds the orders, call-in spots, pocket cards, and the remedies for crews with no route.
      --calibrate fits the field checks, and answers as if the fit had been accepted.
      --explain lists every pair, with the terms of its loss.

  dmo-planner convert IN OUT [--frequency MHZ] [--environment E] [--terrain FILE]... [--table T]
      OUT ends in .dmo.json, .geojson, .kml, .kmz, .gpx or .csv.
      A .csv gets the terminals, or with --table the links or the checks.

  dmo-planner --help | --version

Environments:  dense-urban, urban, suburban, rural
Radios:        handheld, handheld-1.8w, vehicle, vehicle-10w
Models:        hata, extended-hata, p1411
Input:         a plan (.dmo.json or its PNG), CSV, TSV, .xlsx, GeoJSON, KML, KMZ, GPX,
               a zipped shapefile, Esri JSON, a uMap backup, a TAK event or data package
               For a table: [--sheet NAME] [--encoding LABEL] [--header-row N] [--swap-lat-lon]
               For a table, map file or terrain grid that names no coordinate system: [--crs EPSG:CODE]
               For a plan or table with phases: [--phase NAME]
               For a terrain file that names no unit: [--terrain-unit m|ft|dm|cm]`,
  outputFailed: (cause: string): string => `The output could not be written. ${cause}`,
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
  file: {
    problem: (path: string, cause: string): string => `${path}: ${cause}`,
    causes: {
      ENOENT: "No such file or folder.",
      ENOTDIR: "No such file or folder.",
      EISDIR: "This is a folder, not a file.",
      EACCES: "Permission denied.",
      ENOSPC: "The disk is full.",
      EDQUOT: "The disk quota is used up.",
      EFBIG: "The file would be larger than the system allows.",
    } as Record<string, string | undefined>,
    backup: (count: number): string =>
      `This is a backup of ${count} plans. Restore it in the app, and export one plan.`,
    template: "This is a service template, which holds no positions. Open it in the app.",
    crsHint: "Give the system with --crs, as in --crs EPSG:25832.",
    unknownCrs: (name: string): string =>
      `--crs: "${name}" is no known coordinate system. Give a code, as in EPSG:25832.`,
    unitHint: "If they are not, give --terrain-unit ft, dm or cm.",
    swapHint: "If so, pass --swap-lat-lon.",
    skipped: (text: string): string => `Skipped: ${text}`,
    assumed: (what: string): string => `The file states no settings, so it is read at ${what}.`,
    ownFrequencies: "Talkgroups with a frequency of their own keep it.",
    noTerrainFile: "The plan has terrain on, but no --terrain file is given, so the terrain of every link is unknown.",
  },
  calibrate: {
    noChecks: "--calibrate needs field checks, and the file holds none.",
    notFitted: (scope: string, why: string): string => `Not calibrated: ${scope}. ${why}`,
    fitted: (scope: string, correction: string, before: string, after: string): string =>
      `Calibrated: ${scope}. ${correction} Error before: ${before}. After, with each check left out of its own fit: ${after}.`,
    errors: (rms?: string, wrongGrades?: number): string =>
      [rms && `${rms} RMS`, wrongGrades !== undefined && `${wrongGrades} of the grades wrong`]
        .filter(Boolean)
        .join(", "),
  },
  analyze: {
    noTerminals: "The file holds no terminals.",
    noCommandPost: "No terminal that is switched on has the role “command”, so there are no routes.",
    terrainUnknown: (count: number): string =>
      `Terrain unknown on ${count} of the links: the ground that is known counts, and the rest is taken as even.`,
    linksOnPlanFrequency: (mhz: number): string =>
      `Links ignore talkgroups, and are all at ${mhz} MHz. Routes use each talkgroup's own frequency, so the two can differ.`,
    splitsLeftOut: (shown: number, count: number): string =>
      `Only the first ${shown} of ${count} split pairs are listed.`,
    explained: (terms: string, loss: string, cautious: string, allowed: string): string =>
      `${terms} = ${loss}; cautiously ${cautious}; allowed ${allowed}`,
    tooManyToExplain: (limit: number, count: number): string =>
      `--explain takes up to ${limit} terminals, and this file has ${count}.`,
    more: (count: number): string => `… and ${count} more, which --json lists.`,
    off: "switched off",
    marginal: "uses a marginal link",
    bypassed: "radios can bypass it",
    terminals: { title: "Terminals", columns: ["Id", "Name", "Lat", "Lon", "Type", "Role", "Talkgroup", ""] },
    links: { title: "Links, talkgroups aside", columns: ["A", "B", "km", "Status", ""] },
    routes: { title: "Routes to the command post", columns: ["Terminal", "Route", "Via", ""] },
    critical: { title: "Critical terminals", columns: ["Terminal", "Its loss cuts off"] },
    split: { title: "Pairs that a repeater splits", columns: ["A", "B", "Repeater", ""] },
    floors: { title: "Orders for buildings", columns: ["Contact with", "Order"] },
    orders: { title: "Orders", columns: ["Centre", "Order"] },
    callIns: { title: "Call-in spots", columns: ["Contact with", "Spot"] },
    cards: { title: "Pocket cards", columns: ["Holder", "Card"] },
    remedies: { title: "Remedies", columns: ["For", "Change"] },
    checks: { title: "Field checks", columns: ["Name", "km", "MHz", "Result"] },
    shapes: (areas: number, lines: number): string =>
      `Areas (${areas}) and lines (${lines}) are read but not analysed here.`,
    none: "none",
  },
  convert: {
    unknownExtension: (path: string, extensions: string[]): string =>
      `${path}: the output must end in ${extensions.join(", ")}.`,
    tableNeedsCsv: "--table is for a .csv output.",
    sameFile: "IN and OUT are the same file.",
    nothingToWrite: (what: string): string =>
      `The file holds no ${what} for a .csv. See --table in dmo-planner --help.`,
    tableOnly: "A table holds no settings, areas, lines or marks. The plan file (.dmo.json) holds everything.",
    wrote: (path: string): string => `Wrote ${path}`,
  },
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
