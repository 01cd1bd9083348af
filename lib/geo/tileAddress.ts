/** A square of the Web Mercator pyramid, counted from the north-west. */
export interface Tile {
  z: number;
  x: number;
  y: number;
}

/** Half the width of the EPSG:3857 square. */
const HALF_WORLD_M = Math.PI * 6_378_137;

/** What other programs call our placeholders: OpenLayers, JOSM, WMTS, ArcGIS and MapLibre. In lower case. */
const SYNONYMS: Record<string, string[]> = {
  z: ["z", "zoom", "tilematrix", "level"],
  x: ["x", "tilecol", "col"],
  y: ["y", "tilerow", "row"],
  "-y": ["-y", "ty"],
  s: ["s"],
  r: ["r", "ratio", "@2x"],
  bbox: ["bbox", "bbox-epsg-3857"],
  proj: ["proj"],
  size: ["size", "width", "height"],
};

/** A template in our own spelling. Where it offers several servers by name, the first is taken. */
export function plainTemplate(url: string): string {
  return url
    .replace(/(?:%24)?%7B([\w@-]+)%7D/gi, "{$1}")
    .replace(/\{switch:([\w-]+)[^{}]*\}|\{(\w)-\w\}/g, "$1$2")
    .replace(/\$?\{([^{}]*)\}/g, (whole, name: string) => {
      const ours = Object.keys(SYNONYMS).find((each) => SYNONYMS[each].includes(name.toLowerCase()));
      return ours ? `{${ours}}` : whole;
    });
}

/** West, south, east and north in EPSG:3857, as a WMS takes them. */
export function tileBbox({ z, x, y }: Tile): string {
  const sideM = (2 * HALF_WORLD_M) / 2 ** z;
  const [westM, northM] = [x * sideM - HALF_WORLD_M, HALF_WORLD_M - y * sideM];
  return [westM, northM - sideM, westM + sideM, northM].join(",");
}

/** Whether a template says which tile is wanted. */
export function namesTile(url: string): boolean {
  const plain = plainTemplate(url);
  return plain.includes("{bbox}") || [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(plain));
}

/** A tile's address. `dense` asks for twice the pixels, where the template has `{r}`. An unknown placeholder stays. */
export function fillTemplate(url: string, tile: Tile, dense = false): string {
  const { z, x, y } = tile;
  const values = new Map<string, string | number>([
    ...Object.entries(tile),
    ["-y", 2 ** z - 1 - y],
    ["s", "abc"[(x + y) % 3]],
    ["r", dense ? "@2x" : ""],
    ["bbox", tileBbox(tile)],
    ["proj", "EPSG:3857"],
    ["size", 256],
  ]);
  return plainTemplate(url).replace(/\{([^{}]*)\}/g, (whole, name: string) => String(values.get(name) ?? whole));
}
