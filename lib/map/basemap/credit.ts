/** OpenStreetMap's licence asks that its credit links here, and that paper prints the address. */
export const OSM_COPYRIGHT = "openstreetmap.org/copyright";

/** A credit cut round its first mention of OpenStreetMap. `osm` is empty where it has none. */
export function creditParts(credit: string): { before: string; osm: string; after: string } {
  const [, before = credit, osm = "", after = ""] = /^(.*?)(OpenStreetMap(?: contributors)?)(.*)$/is.exec(credit) ?? [];
  return { before, osm, after };
}

export function printedCredit(credit: string): string {
  const { before, osm, after } = creditParts(credit);
  return osm && !credit.includes(OSM_COPYRIGHT) ? `${before}${osm} (${OSM_COPYRIGHT})${after}` : credit;
}
