import type { RestoreFailure } from "@/lib/plan/restore";

/** Why a text is no position. "not-coordinates" means that it does not look like one, and may be a place's name. */
export type CoordinateFailure =
  | { code: "not-coordinates" | "link-without-position" }
  | {
      code:
        | "bad-coordinates"
        | "lat-range"
        | "lon-range"
        | "looks-swapped"
        | "bad-minutes"
        | "bad-hemisphere"
        | "projected"
        | "bad-mgrs"
        | "bad-utm"
        | "bad-grid-reference"
        | "off-grid";
      value: string;
    };

type FileFailure =
  | {
      code:
        | "empty-file"
        | "plan-not-unicode"
        | "not-text"
        | "old-workbook"
        | "shapefile"
        | "bad-zip"
        | "locked-zip"
        | "bad-workbook";
    }
  | { code: "png-without-plan" | "bad-png" | "unknown-json" | "unknown-zip" | "links-table" }
  | { code: "file-too-large" | "unpacks-too-large" | "share-too-large"; limitMb: number }
  | { code: "too-deep" | "too-many-rows" | "too-many-cells" | "too-many-checks" | "too-many-links"; limit: number }
  | { code: "vertex-limit" | "too-many-elements"; limit: number }
  | { code: "bad-json" | "bad-xml"; detail: string }
  | { code: "open-quote"; row: number }
  | {
      code: "unknown-xml" | "bad-shapefile" | "unknown-crs" | "unknown-encoding" | "unknown-sheet" | "other-format";
      value: string;
    }
  | { code: "backup-too-new"; version: number; supported: number };

type PictureFailure =
  | { code: "not-a-picture" | "bad-carried-picture" }
  | { code: "too-many-pixels" | "picture-needs-scaling"; limit: number };

type TemplateFailure =
  | { code: "not-a-template" }
  | { code: "template-too-new"; version: number; supported: number }
  | { code: "template-field"; path: string }
  | {
      code: "template-bad-value" | "template-duplicate-id" | "template-unknown-reference";
      path: string;
      value: string;
    };

type ShareFailure = { code: "share-cut-off" | "share-damaged" | "share-too-new" };

type SearchFailure =
  { code: "search-timeout" | "search-unreachable" | "search-rubbish" } | { code: "search-refused"; status: number };

export type Failure =
  RestoreFailure | CoordinateFailure | FileFailure | PictureFailure | TemplateFailure | ShareFailure | SearchFailure;
