const plans = (count: number): string => `${count} ${count === 1 ? "plan" : "plans"}`;

const preferences = {
  language: "Language",
  languages: { en: "English", ko: "한국어" },
  theme: "Theme",
  themes: { system: "As the device", light: "Light", dark: "Dark" },
  units: "Units",
  unitSystems: { metric: "Metric (m, km)", imperial: "Imperial (ft, mi)" },
  coordinates: "Coordinates",
  formats: {
    decimal: "Decimal degrees",
    dm: "Degrees and minutes",
    dms: "Degrees, minutes, seconds",
    mgrs: "MGRS / USNG",
    utm: "UTM",
  },
  privateMode: "Private mode",
  privateHint: "Makes no outside request. Map, elevation and search requests reveal where an operation is planned.",
  privateByAgency: "Set by this site's configuration. No outside request is made.",
  offline: {
    unavailable: "Not stored for offline use. Browsers allow that only over HTTPS or on localhost.",
    storing: "Storing the app for offline use…",
    ready: "Ready for offline use. Street maps need a basemap file.",
    update: "Ready for offline use. A newer version starts once every tab of the app has been closed.",
  },
  updateNow: "Update now",
  plainHttp:
    "This site is on plain http, so there is no offline use, “My position” or copying by button, and the browser cannot be asked to keep your plans. It may also hold back Word, KML, KMZ, GPX and GeoJSON downloads until you choose “Keep”.",
};

const storage = {
  name: "Plan name",
  copyName: (name: string): string => `${name} (copy)`,
  stored: "In this browser",
  total: (count: number, size: string): string => `${plans(count)}, ${size}`,
  unread: (cause: string): string => `${cause} Plans that are stored there are missing from this list.`,
  damaged: "Cannot be opened",
  newer: "From a newer version",
  downloadNamed: (name: string): string => `Download ${name}`,
  deleteNamed: (name: string): string => `Delete ${name}`,
  deleted: (name: string): string => `Deleted “${name}”.`,
  notDeleted: (name: string, cause: string): string => `“${name}” could not be moved to the deleted plans. ${cause}`,
  recentlyDeleted: (days: number): string => `Deleted in the last ${days} days`,
  restore: "Bring back",
  forGood: "Delete for good",
  forGoodNamed: (name: string): string => `Delete ${name} for good`,
  allForGood: "Delete all for good",
  sure: (name: string): string => `Delete “${name}” for good? This cannot be undone.`,
  sureOfAll: (count: number): string => `Delete ${plans(count)} for good? This cannot be undone.`,
  files: "Map and terrain files",
  fileUse: { basemap: "Basemap", terrain: "Terrain", buildings: "Buildings" },
  removeNamed: (name: string): string => `Remove ${name}`,
  filesHint: "A backup does not hold these files, so keep the originals.",
  keeping: "Keeping your plans",
  kept: "The browser has agreed to keep them. They are in this browser only, and clearing its site data deletes them.",
  mayBeCleared:
    "They are in this browser only, and it may clear them when the disk runs low. Safari does so after seven days without a visit.",
  askToKeep: "Ask the browser to keep them",
  askRefused: "The browser did not agree. Installing or bookmarking the app may change that.",
  cannotAsk: "Over plain http it cannot be asked to keep them.",
  neverBackedUp: "No backup has been made from this browser.",
  lastBackup: (time: string, changed: number): string =>
    `Last backup: ${time}. ${changed ? `${plans(changed)} ${changed === 1 ? "has" : "have"}` : "No plan has"} changed since.`,
  backUp: "Back up all plans",
  noBackup: (cause: string): string => `No backup was made, as the stored plans could not be read. ${cause}`,
  restoreBackup: "Restore a backup",
  backupOf: (count: number): string => `A backup of ${plans(count)}`,
  restoreAll: "Restore",
  restoring: "Restoring…",
  restored: (added: number, total: number): string => `Restored ${added} of ${total}.`,
  hereAlready: (count: number): string => `${count} ${count === 1 ? "is" : "are"} here already.`,
  unopened: (count: number): string => `${count} cannot be opened.`,
  notStored: (count: number, cause: string): string =>
    `${count} could not be stored. ${cause} Keep the backup, and restore it again later.`,
  seeThem: "Press the plan's name to see them.",
  examples: "Examples",
  example: {
    city: "City fire, 800 MHz",
    tower: "High-rise fire, 400 MHz",
    rural: "Rural search, 400 MHz",
    hills: "Hill search, 400 MHz",
  },
};

export const device = { preferences, storage };

export type DeviceText = typeof device;
