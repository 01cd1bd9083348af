/** Something that was assumed, or found suspect, in reading a position. */
export type Note =
  | { code: "utm-band-s" | "utm-south" | "map-centre" | "zero-position" }
  | { code: "o-as-east" | "o-as-west" | "northing-first" | "destination" }
  | { code: "grid-reference"; grid: "british" | "irish"; sizeM: number; doubtM: number }
  | { code: "coarse-mgrs"; sizeM: number };
