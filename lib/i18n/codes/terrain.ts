/** Why a terrain file is refused, or cannot be read after all. */
export type FileFailure = { name: string } & (
  | { code: "unknown-format" | "damaged" | "picture" | "vector-tiles" | "not-georeferenced" }
  | { code: "hgt-name" | "hgt-size" | "no-hgt-in-zip" | "locked-zip" }
  | { code: "crs"; crs: string }
  | { code: "compression"; compression: string }
  | { code: "height-unit"; unit: string }
  | { code: "too-large"; limitMb: number }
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
