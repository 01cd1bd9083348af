/** Why a basemap's tile does not show. "unreadable" is one that the page may show, but not export. */
export type TileFault =
  | { code: "unreachable" | "no-image" | "blocked" | "unreadable" }
  | { code: "status"; status: number }
  | { code: "exception"; text: string };
