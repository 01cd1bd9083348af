import type { ColumnRole } from "./columns";
import type { CoordinateFailure, Failure } from "./failures";
import type { Note } from "./notes";

/** Something that an import assumed, left out or found suspect. */
export type ImportNote =
  | Note
  | { code: "no-header" | "no-position-columns" | "no-result-column" | "no-coordinates" | "no-rows" | "no-features" }
  | { code: "swapped" | "maybe-swapped" | "projected" | "xy-columns" | "whole-degrees" | "checks-use-plan" }
  | { code: "guessed-encoding" | "damaged-text"; encoding: string }
  | { code: "guessed-columns"; names: string[] }
  | { code: "ignored-columns" | "other-sheets" | "far-away" | "extra-command-posts"; names: string[] }
  | { code: "duplicate-column"; used: string; ignored: string }
  | { code: "unknown-type"; value: string; count: number }
  | { code: "unknown-value"; column: ColumnRole; value: string; count: number }
  | { code: "overlays" | "network-links" | "derived-shapes" | "models"; count: number }
  | { code: "height-column" | "reprojected" | "radio-differs" | "talkgroup-differs" | "not-settings"; value: string }
  | { code: "settings-kept" | "same-spot" | "utm-north" | "lat-first" | "partial-answer" | "assumed-wgs84" }
  | {
      code: "unused-heights" | "hidden" | "circles" | "label-points" | "altitude-used" | "altitude-unused";
      names: string[];
    }
  | { code: "latest-fixes" | "last-fixes" | "same-names" | "other-files" | "no-attributes"; names: string[] }
  | { code: "tak-markers" | "tak-vehicles"; names: string[] }
  | { code: "wrapped" | "zero-vertices" | "other-events"; count: number }
  | { code: "guessed-names" | "header-hemisphere" | "header-remark" | "packed-angles"; value: string }
  | { code: "degrees-kept" | "outside-system"; value: string }
  | { code: "datum-doubt"; value: string; sizeM: number }
  | { code: "overlay-online" | "overlay-alone" | "overlay-off-map"; names: string[] }
  | { code: "bad-world-file" | "world-file-alone" | "world-file-off-map"; names: string[] }
  | { code: "picture-refused"; value: string; failure: Failure }
  | { code: "role-as-type"; value: string; count: number }
  | { code: "floor-zero" }
  | { code: "unknown-superiors" | "reporting-circles" | "phase-rows-differ"; names: string[] }
  | { code: "building-classes" | "building-differs" | "floors-added"; value: string }
  | { code: "floors-unread"; names: string[] }
  | { code: "letter-o"; side: "east" | "west" };

export type SkipReason =
  | CoordinateFailure
  | { code: "no-position" | "half-position" | "zero-position" | "no-result" | "too-few-vertices" | "repeated-header" }
  | { code: "cell-count"; count: number; expected: number }
  | { code: "beats-free-space" }
  | { code: "bad-geometry" | "decimal-lost"; value: string }
  | { code: "off-system"; value: string; system: string }
  | { code: "bad-cell"; column: ColumnRole; value: string }
  | { code: "out-of-bounds"; column: ColumnRole; value: string; min: number; max: number };

/** A row of a table, or a feature of a map file, that was left out. Both count from 1. */
export interface Skipped {
  unit: "row" | "feature";
  number: number;
  name: string;
  reason: SkipReason;
}
