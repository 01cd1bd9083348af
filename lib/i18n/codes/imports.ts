import type { ColumnRole } from "./columns";
import type { CoordinateFailure } from "./failures";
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
  | { code: "settings-kept" };

export type SkipReason =
  | CoordinateFailure
  | { code: "no-position" | "half-position" | "zero-position" | "no-result" | "too-few-vertices" | "repeated-header" }
  | { code: "cell-count"; count: number; expected: number }
  | { code: "bad-geometry"; value: string }
  | { code: "bad-cell"; column: ColumnRole; value: string }
  | { code: "out-of-bounds"; column: ColumnRole; value: string; min: number; max: number };

/** A row of a table, or a feature of a map file, that was left out. Both count from 1. */
export interface Skipped {
  unit: "row" | "feature";
  number: number;
  name: string;
  reason: SkipReason;
}
