/** Why a map gives no buildings, or not all of them. `name` is a file's name or a service's host. */
export type BuildingsFailure =
  | { code: "no-source" | "private" | "no-building" | "cut" | "no-file" | "no-basemap" }
  | {
      code: "damaged" | "not-vector" | "no-layer" | "too-coarse" | "no-polygons" | "not-footprints" | "elsewhere";
      name: string;
    }
  | { code: "unreachable" | "timeout" | "unreadable"; name: string }
  | { code: "refused"; name: string; status: number }
  | { code: "skipped"; name: string; count: number }
  | { code: "footprint-limit"; limit: number }
  | { code: "area-limit" };
