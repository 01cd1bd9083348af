export const EXPORTS = [
  { id: "plan", extension: ".dmo.json", mime: "application/json" },
  { id: "geojson", extension: ".geojson", mime: "application/geo+json" },
  { id: "kml", extension: ".kml", mime: "application/vnd.google-earth.kml+xml" },
  { id: "kmz", extension: ".kmz", mime: "application/vnd.google-earth.kmz" },
  { id: "gpx", extension: ".gpx", mime: "application/gpx+xml" },
  { id: "terminals-csv", extension: ".csv", mime: "text/csv" },
  { id: "links-csv", extension: ".csv", mime: "text/csv" },
  { id: "checks-csv", extension: ".csv", mime: "text/csv" },
] as const;

export type ExportId = (typeof EXPORTS)[number]["id"];

/** The others hold every phase, or nothing that differs between them. */
export const holdsOnePhase = (id: ExportId): boolean => !["plan", "terminals-csv", "checks-csv"].includes(id);
