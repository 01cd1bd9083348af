import { Compression, TileType } from "pmtiles";
import type { Header, PMTiles } from "pmtiles";
import * as z from "zod/mini";
import type { Language } from "@/lib/i18n";
import { archiveOf } from "@/lib/terrain/archive";
import type { Box } from "@/lib/geo/boxes";
import { MB } from "@/lib/terrain/limits";
import { decodeTerrarium } from "@/lib/terrain/terrarium";
import { latAt, mercatorY } from "../paint/view";
import { imageOf } from "./images";
import { BasemapFileError } from "./source";
import type { TileSource } from "./source";

type Tiles = Pick<TileSource, "tilePx" | "maxZoom" | "load">;

/** The most that is read or unpacked for one tile or directory. */
const MOST_PIECE_BYTES = 16 * MB;
const MOST_CREDIT_CHARACTERS = 240;
const RASTER_TYPES = [TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif];

const metadataSchema = z.object({
  attribution: z.catch(z.string(), ""),
  vector_layers: z.catch(z.array(z.object({ id: z.string(), fields: z.catch(z.looseObject({}), {}) })), []),
});
type Metadata = z.infer<typeof metadataSchema>;

/** Archives give their credit as HTML. A parsed document runs and loads nothing. */
function plainText(html: string): string {
  const { body } = new DOMParser().parseFromString(html.replace(/</g, " <"), "text/html");
  for (const unseen of body.querySelectorAll("script, style")) unseen.remove();
  return (body.textContent ?? "").replace(/\s+/g, " ").trim().slice(0, MOST_CREDIT_CHARACTERS);
}

/** The archive's ground. It holds whole tiles, so its map runs on past the bounds that it states. */
function boxOf({ minLon, minLat, maxLon, maxLat, maxZoom }: Header): Box {
  if (!(minLat < maxLat)) return { west: -180, south: -85, east: 180, north: 85 };
  const tiles = 2 ** maxZoom;
  const lonEdge = (lon: number, round: typeof Math.floor): number =>
    (round((lon / 360 + 0.5) * tiles) / tiles - 0.5) * 360;
  const latEdge = (lat: number, round: typeof Math.floor): number => latAt(round(mercatorY(lat) * tiles) / tiles);
  return {
    west: lonEdge(minLon, Math.floor),
    south: latEdge(minLat, Math.ceil),
    east: lonEdge(maxLon < minLon ? maxLon + 360 : maxLon, Math.ceil),
    north: latEdge(maxLat, Math.floor),
  };
}

/** The finest tile at the middle of the archive's ground. */
async function sampleOf(archive: PMTiles, header: Header): Promise<{ data: ArrayBuffer; zoom: number } | undefined> {
  const { west, south, east, north } = boxOf(header);
  const [across, down] = [((west + east) / 720 + 0.5) % 1, mercatorY((south + north) / 2)];
  for (let zoom = header.maxZoom; zoom >= header.minZoom; zoom--) {
    const found = await archive.getZxy(zoom, Math.floor(across * 2 ** zoom), Math.floor(down * 2 ** zoom));
    if (found) return { data: found.data, zoom };
  }
  return undefined;
}

async function rasterTiles(archive: PMTiles, header: Header): Promise<Tiles> {
  const sample = await sampleOf(archive, header);
  const image = sample && (await imageOf(new Blob([sample.data])));
  const heights = sample && (await decodeTerrarium(new Uint8Array(sample.data), sample.zoom).catch(() => undefined));
  // A tile of a few flat colours can pass for heights too.
  if (heights && new Set(heights.heightsM).size > 100) throw new BasemapFileError("elevation");
  return {
    tilePx: image && image.naturalWidth >= 512 ? 512 : 256,
    maxZoom: header.maxZoom,
    async load(tile) {
      const found = await archive.getZxy(tile.z, tile.x, tile.y);
      return found && imageOf(new Blob([found.data]));
    },
  };
}

/** The style knows the layers of the Protomaps basemap, from version 4 on. Any other would paint nothing. */
function fitsStyle({ vector_layers: layers }: Metadata): boolean {
  const known = layers.filter(({ id }) => id === "earth" || id === "roads");
  return !layers.length || (known.length > 0 && known.every(({ fields }) => !("pmap:kind" in fields)));
}

async function open(file: Blob, name: string, language: Language): Promise<TileSource> {
  const magic = await file.slice(0, 8).text();
  if (!magic.startsWith("PMTiles")) throw new BasemapFileError("not-pmtiles");
  if (magic.charCodeAt(7) !== 3) throw new BasemapFileError("unsupported");
  // These two bytes say how directories and tiles are packed, which must be known before a directory is read.
  const packings = new Uint8Array(await file.slice(97, 99).arrayBuffer());
  if (packings.some((packing) => packing > Compression.Gzip)) throw new BasemapFileError("unsupported");
  const archive = archiveOf(file, MOST_PIECE_BYTES);
  const header = await archive.getHeader();
  const vector = header.tileType === TileType.Mvt;
  if (!vector && !RASTER_TYPES.includes(header.tileType)) throw new BasemapFileError("unsupported");
  if (header.tileDataOffset + (header.tileDataLength ?? 0) > file.size || header.minZoom > header.maxZoom)
    throw new BasemapFileError("damaged");

  const metadata = metadataSchema.parse(header.jsonMetadataLength ? await archive.getMetadata() : {});
  if (vector && !fitsStyle(metadata)) throw new BasemapFileError("other-schema");
  const tiles: Tiles = vector
    ? (await import("./vectorTiles")).vectorTiles(archive, header.maxZoom, language)
    : await rasterTiles(archive, header);
  return { ...tiles, name, attribution: plainText(metadata.attribution), minZoom: header.minZoom, box: boxOf(header) };
}

/** A PMTiles archive, vector or raster, read piece by piece. Rejects with a `BasemapFileError`. */
export function fileSource(file: Blob, name: string, language: Language): Promise<TileSource> {
  return open(file, name, language).catch((error: unknown) => {
    throw error instanceof BasemapFileError ? error : new BasemapFileError("damaged");
  });
}
