/** Something that was assumed, or found suspect, in reading a position. */
export type Note =
  { code: "utm-band-s" | "utm-south" | "map-centre" | "zero-position" } | { code: "coarse-mgrs"; sizeM: number };
