import { TileType } from "pmtiles";
import { archiveOf } from "@/lib/terrain/archive";
import { fromSquare } from "@/lib/terrain/mercator";
import { BuildingsError, failureOf } from "../failure";
import { MAX_VECTOR_TILE_BYTES } from "../limits";
import { EMPTY_TILE } from "../source";
import type { BuildingSource } from "../source";
import { buildingZoom, descriptionSchema, readTile } from "./schemas";

const MOST_CREDIT_CHARACTERS = 240;
const OSM_CREDIT = "© OpenStreetMap contributors";
/** The layers by which the schemas that are made from OpenStreetMap are known. */
const OSM_LAYERS = ["earth", "transportation", "streets"];

/** An archive's credit is HTML, and a worker has no parser for that. The result is only ever shown as text. */
function plainCredit(html: string): string {
  const text = html.replace(/<[^<>]*>|&nbsp;/g, " ").replace(/&copy;|&#169;/g, "©");
  return text.replaceAll("&amp;", "&").replace(/\s+/g, " ").trim().slice(0, MOST_CREDIT_CHARACTERS);
}

async function open(file: Blob, name: string): Promise<BuildingSource> {
  const archive = archiveOf(file, MAX_VECTOR_TILE_BYTES);
  const header = await archive.getHeader();
  if (header.tileType !== TileType.Mvt) throw new BuildingsError({ code: "not-vector", name });
  if (header.tileDataOffset + (header.tileDataLength ?? 0) > file.size) throw new RangeError("Cut short.");
  const described = descriptionSchema.parse(header.jsonMetadataLength ? await archive.getMetadata() : {});
  const zoom = Math.max(header.minZoom, buildingZoom(name, header.maxZoom, described.vector_layers));
  const fromOsm = described.vector_layers.some(({ id }) => OSM_LAYERS.includes(id));
  const withinBounds = (x: number, y: number): boolean => {
    const [lat, lon] = fromSquare((x + 0.5) / 2 ** zoom, (y + 0.5) / 2 ** zoom);
    return lat > header.minLat && lat < header.maxLat && lon > header.minLon && lon < header.maxLon;
  };
  // A basemap has a tile for all the land that it covers, and an extract's bounds may be far wider than that.
  const omitsEmptyTiles = !fromOsm;
  return {
    name,
    credit: plainCredit(described.attribution) || (fromOsm ? OSM_CREDIT : ""),
    zoom,
    async tile(x, y) {
      try {
        const found = await archive.getZxy(zoom, x, y);
        if (found) return readTile(new Uint8Array(found.data), { z: zoom, x, y }, name);
        return omitsEmptyTiles && withinBounds(x, y) ? EMPTY_TILE : undefined;
      } catch (error) {
        throw new BuildingsError(failureOf(error, { code: "damaged", name }));
      }
    },
  };
}

/** A PMTiles archive of vector tiles, read piece by piece. Rejects with a `BuildingsError`. */
export function archiveSource(file: Blob, name: string): Promise<BuildingSource> {
  return open(file, name).catch((error: unknown) => {
    throw new BuildingsError(failureOf(error, { code: "damaged", name }));
  });
}
