export type HeightUnit = "m" | "ft" | "dm" | "cm";

/** A file names no coordinate system, or names `crs`, which cannot be read. `points` are spread over its grid. */
export interface UnknownSystem {
  code: "crs";
  crs?: string;
  points: [x: number, y: number][];
  /** Nothing says which of the two numbers is the easting. */
  eitherOrder: boolean;
}

/** What a terrain file does not say, and was read with all the same. */
export type FileNote =
  { code: "unit"; unit: HeightUnit } | { code: "chosen-crs"; crs: string } | { code: "datum-doubt"; doubtM: number };

/** Why a terrain file is refused, or cannot be read after all. */
export type FileFailure = { name: string } & (
  | { code: "unknown-format" | "damaged" | "picture" | "vector-tiles" | "not-georeferenced" }
  | { code: "hgt-name" | "hgt-size" | "no-hgt-in-zip" | "locked-zip" }
  | UnknownSystem
  | { code: "off-earth"; crs: string }
  | { code: "not-a-grid" | "zero-fill" }
  | { code: "grid-header"; field: string }
  | { code: "grid-value"; line: number; value: string }
  | { code: "grid-count"; expected: number; found: number }
  | { code: "grid-samples"; limit: number }
  | { code: "compression"; compression: string }
  | { code: "height-unit"; unit: string }
  | { code: "too-large" | "grid-too-large"; limitMb: number }
  | { code: "too-fine"; zoom: number }
);

/** Why tiles did not come from the service, and how many. */
export type TileFailure = { tiles: number } & (
  | { code: "tiles-unreachable" | "tiles-timeout" | "tiles-missing" | "tiles-unreadable" }
  | { code: "tiles-refused"; status: number }
);

/** Why some of the ground that was asked for is unknown or, for "coarse", is known only roughly. */
export type TerrainFailure =
  | FileFailure
  | TileFailure
  | { code: "tile-limit"; limit: number }
  | { code: "memory-limit"; limitMb: number }
  | { code: "elsewhere" }
  | { code: "coarse"; resolutionM: number };
