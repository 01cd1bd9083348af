import { Compression, tileIdToZxy, TileType } from "pmtiles";
import type { Header, PMTiles } from "pmtiles";
import { archiveOf } from "./archive";
import { ReadCache } from "./cache";
import { fileFailure, TerrainError } from "./failure";
import type { Box } from "@/lib/geo/boxes";
import { MAX_TILE_BYTES } from "./limits";
import { fromSquare, tileSideM, toSquare } from "./mercator";
import { answerBytes, FINEST_ZOOM, pyramidReader, zoomsAt } from "./pyramid";
import type { Answer } from "./pyramid";
import type { TerrainSource } from "./source";
import { decodeTerrarium } from "./terrarium";
import type { Tile, TileDecoder } from "./terrarium";

/** A file that starts at a higher zoom would take hundreds of tiles for each cell. */
const MAX_FIRST_ZOOM = 14;

function refuseUnfit(header: Header, name: string): void {
  const { tileType, minZoom, maxZoom } = header;
  if (tileType === TileType.Mvt || tileType === TileType.Mlt) throw new TerrainError({ code: "vector-tiles", name });
  if (tileType === TileType.Jpeg || tileType === TileType.Avif) throw new TerrainError({ code: "picture", name });
  const packing = Math.max(header.internalCompression, header.tileCompression);
  if (packing > Compression.Gzip) {
    throw new TerrainError({ code: "compression", name, compression: Compression[packing] ?? String(packing) });
  }
  if (minZoom > maxZoom) throw new TerrainError({ code: "damaged", name });
  if (minZoom > MAX_FIRST_ZOOM) throw new TerrainError({ code: "too-fine", name, zoom: MAX_FIRST_ZOOM });
}

/** The archive's last tile, which is one of its finest. */
async function lastTile(archive: PMTiles, header: Header): Promise<[zoom: number, x: number, y: number]> {
  let [offset, length] = [header.rootDirectoryOffset, header.rootDirectoryLength];
  for (let depth = 0; depth < 4; depth++) {
    const entry = (await archive.cache.getDirectory(archive.source, offset, length, header)).at(-1);
    if (!entry) break;
    if (entry.runLength > 0) return tileIdToZxy(entry.tileId);
    [offset, length] = [header.leafDirectoryOffset + entry.offset, entry.length];
  }
  throw new RangeError("The archive lists no tile.");
}

/** An extract states the bounds that were asked for, but holds the whole tiles that they touch. */
function tiledBox({ minLat, minLon, maxLat, maxLon }: Header, zoom: number): Box {
  const tiles = 2 ** zoom;
  const [left, top] = toSquare(maxLat, minLon).map((share) => Math.floor(share * tiles) / tiles);
  const [right, bottom] = toSquare(minLat, maxLon).map((share) => Math.ceil(share * tiles) / tiles);
  const [[north, west], [south, east]] = [fromSquare(left, top), fromSquare(right, bottom)];
  return { west, south, east: east < west ? east + 360 : east, north };
}

/** A PMTiles archive of Terrarium tiles. One tile is decoded at once, to tell heights from a map picture. */
export async function pmtilesSource(
  file: Blob,
  name: string,
  decode: TileDecoder = decodeTerrarium,
): Promise<TerrainSource> {
  const archive = archiveOf(file, MAX_TILE_BYTES);
  const header = await archive.getHeader();
  refuseUnfit(header, name);

  const read = async (zoom: number, x: number, y: number): Promise<Tile | "absent"> => {
    const found = await archive.getZxy(zoom, x, y);
    if (!found) return "absent";
    const tile = await decode(new Uint8Array(found.data), zoom);
    if (!tile) throw new TerrainError({ code: "picture", name });
    return tile;
  };
  const sample = await read(...(await lastTile(archive, header)));
  if (sample === "absent") throw new TerrainError({ code: "damaged", name });

  const middleLat = (header.minLat + header.maxLat) / 2;
  if (!(Math.abs(middleLat) < 86)) throw new TerrainError({ code: "not-georeferenced", name });
  // A file costs no download, and may have been chosen for its detail.
  const pixelM = tileSideM(FINEST_ZOOM, 0) / sample.size;
  const held = { minZoom: header.minZoom, maxZoom: header.maxZoom, tilePx: sample.size, pixelM };
  const zooms = zoomsAt(held, middleLat);
  const cache = new ReadCache<Answer>(answerBytes);
  return {
    box: tiledBox(header, Math.min(...zooms)),
    resolutionM: tileSideM(zooms[0], middleLat) / sample.size,
    reader: (report) => {
      const tile = (zoom: number, x: number, y: number): Promise<Answer> =>
        cache
          .get(`${zoom}/${x}/${y}`, () => read(zoom, x, y))
          .catch((error: unknown) => {
            report(fileFailure(error, name));
            return "failed";
          });
      return pyramidReader({ ...held, tile }, report);
    },
  };
}
