import type { TerrainFailure } from "../codes/terrain";

const tiles = (count: number): string => (count === 1 ? "1 tile" : `${count} tiles`);
const UNKNOWN = "The terrain there is unknown.";

function failure(cause: TerrainFailure): string {
  switch (cause.code) {
    case "unknown-format":
      return `${cause.name} is not a terrain file. Use SRTM .hgt or .hgt.zip, GeoTIFF, an ASCII or XYZ grid, or Terrarium PMTiles.`;
    case "damaged":
      return `${cause.name} is damaged, cut short or no longer readable.`;
    case "picture":
      return `${cause.name} holds a picture, not ground heights that can be read.`;
    case "vector-tiles":
      return `${cause.name} holds a vector map, not ground heights.`;
    case "not-georeferenced":
      return `${cause.name} does not say where on earth it lies.`;
    case "hgt-name":
      return `${cause.name} needs its original name, such as N42E001.hgt, which says where it lies.`;
    case "hgt-size":
      return `${cause.name} is not the size of an SRTM tile. It may be cut short.`;
    case "locked-zip":
      return `${cause.name} has a password or an unusual compression. Unpack it first.`;
    case "no-hgt-in-zip":
      return `${cause.name} holds no .hgt, .asc or .xyz file. Unpack any other kind of terrain file first.`;
    case "crs":
      return cause.crs
        ? `${cause.name} is in a coordinate system that cannot be read (${cause.crs}).`
        : `${cause.name} does not name its coordinate system.`;
    case "off-earth":
      return `${cause.name} lies nowhere on earth in ${cause.crs}.`;
    case "not-a-grid":
      return `${cause.name} is not a regular grid with one height at each point.`;
    case "zero-fill":
      return `${cause.name} has heights of zero under a cliff, which are taken as missing data. ${UNKNOWN}`;
    case "grid-header":
      return `${cause.name} has no usable ${cause.field} in its header.`;
    case "grid-value":
      return `${cause.name}, line ${cause.line}: "${cause.value}" cannot be read. Use plain numbers, such as 1234.5.`;
    case "grid-count":
      return `${cause.name} holds ${cause.found} heights, but its header says ${cause.expected}.`;
    case "grid-samples":
      return `${cause.name} has more than ${cause.limit / 1e6} million heights. Convert it to GeoTIFF.`;
    case "grid-too-large":
      return `${cause.name} holds more than ${cause.limitMb} MB of text. Convert it to GeoTIFF.`;
    case "compression":
      return `${cause.name} has a compression that cannot be read (${cause.compression}). Save it with Deflate or gzip, or uncompressed.`;
    case "height-unit":
      return `${cause.name} gives its values in "${cause.unit}", not in metres or feet.`;
    case "too-large":
      return `${cause.name} unpacks to more than ${cause.limitMb} MB in one piece. Use a smaller or a tiled file.`;
    case "too-fine":
      return `${cause.name} holds only very detailed tiles. It needs some of zoom ${cause.zoom} or lower.`;
    case "tiles-unreachable":
      return `The elevation service could not be reached for ${tiles(cause.tiles)}. ${UNKNOWN}`;
    case "tiles-timeout":
      return `The elevation service did not answer in time for ${tiles(cause.tiles)}. ${UNKNOWN}`;
    case "tiles-refused":
      return `The elevation service refused ${tiles(cause.tiles)} (HTTP ${cause.status}). ${UNKNOWN}`;
    case "tiles-missing":
      return `The elevation service has no data for ${tiles(cause.tiles)}. ${UNKNOWN}`;
    case "tiles-unreadable":
      return `The elevation service sent ${tiles(cause.tiles)} with no readable heights. ${UNKNOWN}`;
    case "tile-limit":
      return `This plan needs more than ${cause.limit} elevation tiles, so part of its terrain is unknown.`;
    case "memory-limit":
      return `This plan needs more than ${cause.limitMb} MB of terrain, so part of it is unknown.`;
    case "elsewhere":
      return "The terrain data holds no heights where this plan lies, so its terrain is unknown.";
    case "coarse":
      return `The terrain data has a height only every ${Math.round(cause.resolutionM)} m. Smaller hills are missed.`;
  }
}

export const terrainData = { failure };
