import { byCode } from "../byCode";
import type { TileFault } from "../codes/tiles";

export const picture = {
  /** How the date is written. */
  locale: "en-GB",
  assumptions: (phrases: string): string => `Assumptions: ${phrases}`,
  atCentre: (length: string): string => `${length} at the map's centre`,
  terrainCredit: (credit: string, surfaceModel: boolean): string =>
    `Terrain${surfaceModel ? ", with roofs and trees" : ""}: ${credit}`,
  noRoom: (count: number, written: string): string =>
    `${written} ${count === 1 ? "name" : "names"} found no room on the map.`,
  moreFindings: (count: number): string => `${count} more ${count === 1 ? "finding is" : "findings are"} not shown.`,
  onlyTalkgroup: (name: string): string => `The map shows only talkgroup ${name}; the figures are for the whole plan.`,
  fewFootprints:
    "In a plan this large, only a command post's reach is shaded over terrain; circles are for flat ground.",
  tooLarge: "This device cannot draw a picture this large. Choose a lower resolution.",
  canvasRefused:
    "This browser's fingerprinting protection turns pictures into stripes. Allow this site to use canvas image data, then try again.",
  basemapCredit: (credit: string): string => `Basemap: ${credit}`,
  terrainGaps: "Some terrain is missing or coarse, so hills may have been missed.",
  basemap: {
    ownFile: "the basemap file",
    failed: (name: string): string => `No map from ${name}: drawn on the built-in background.`,
    unreadable: (name: string): string =>
      `${name} does not let its tiles be exported (no CORS): drawn on the built-in background.`,
    partlyFailed: (name: string, failed: number, total: number): string =>
      `${failed} of ${total} map tiles from ${name} did not come: the built-in background shows there.`,
    outside: (name: string): string => `No map for this view from ${name}: drawn on the built-in background.`,
    partlyOutside: (name: string): string => `The built-in background shows where ${name} ends.`,
    private: "Private mode: drawn on the built-in background.",
  },
  product: "What to prepare",
  products: { picture: "Picture", sop: "SOP" },
  preview: "Preview of the briefing picture",
  drawing: "Drawing the picture…",
  format: "Format",
  formats: { slide: "16:9", a4: "A4", letter: "Letter" },
  orientation: "Orientation",
  orientations: { landscape: "Landscape", portrait: "Portrait" },
  frame: "Map shows",
  frames: { plan: "Whole plan", view: "Current view" },
  resolution: "Resolution",
  pixels: (width: string, height: string, dpi: string): string => `${width} × ${height} px, ${dpi} dpi`,
  layers: "Draw",
  embed: "Include the plan in the PNG",
  embedded: "Whoever gets the file can reopen the whole plan: every position, name and SOP entry.",
  notEmbedded: "The file is a picture only, and cannot be reopened as a plan.",
  download: "Download PNG",
  copy: "Copy picture",
  copied: "Picture copied. The copy does not hold the plan.",
  notCopied: "The browser did not allow copying. Download the PNG instead.",
};

export const basemaps = {
  title: "Basemap",
  custom: "Own address",
  customHint: "An XYZ tile service or a WMS.",
  file: "Own file",
  fileHint: "A PMTiles extract, vector or raster. It stays on this device and needs no network.",
  none: "None",
  noneHint: "The built-in grid of latitude and longitude.",
  blocked: "Not asked for in private mode.",
  url: "Address",
  urlHint: {
    xyz: "With {z}, {x} and {y} or {-y}. Other programs' spellings, such as {zoom}, work too.",
    wms: "The service's address, with any key.",
  },
  kind: "Kind of service",
  kinds: { xyz: "XYZ tiles", wms: "WMS" },
  layers: "WMS layers",
  layersHint: "Names separated by commas. The service must offer EPSG:3857.",
  attribution: "Credit",
  attributionHint: "Shown on the map and in briefings.",
  addressFault: {
    "not-address": "Enter an address that starts with https:// and has no spaces.",
    insecure: "This page is served over https, so the browser blocks an http address.",
    "needs-tile": "An XYZ address needs {z}, {x} and {y}.",
  },
  unknownPlaceholder: (text: string): string => `${text} is not understood. Use {z}, {x}, {y}, {-y}, {s} and {r}.`,
  choose: "Choose a PMTiles file",
  reading: "Reading and storing the file…",
  remove: (name: string): string => `Remove ${name}`,
  goTo: "Go to its area",
  outside: (name: string): string => `${name} has no map for this view.`,
  tooClose: (name: string): string => `${name} has no map this close. Zoom out to see it.`,
  tileFault: byCode<TileFault>({
    unreachable: "It cannot be reached.",
    "no-image": "It answers with something other than a picture.",
    blocked: "It sends the same picture for every tile, which usually means that access is blocked.",
    unreadable: "It does not let this page read its tiles.",
    status: ({ status }) => `It answers HTTP ${status}.`,
    exception: ({ text }) => `It answers: “${text}”`,
  }),
  refused: (name: string, fault: string): string => `${name} cannot be the basemap. ${fault}`,
  fileFault: {
    "not-pmtiles": "It is not a PMTiles file.",
    damaged: "It is damaged or cut short.",
    unsupported: "Only PMTiles version 3 is read, with MVT, PNG, JPEG, WebP or AVIF tiles, plain or gzipped.",
    "other-schema": "Its vector tiles are not a Protomaps basemap of version 4 or later.",
    elevation: "It holds elevation, not a map. Add it under Terrain in the plan's settings.",
  },
};
