import { deflateSync, gzipSync } from "node:zlib";
import { zxyToTileId } from "pmtiles";
import { PNG } from "pngjs";
import { groundOf } from "../groundData";
import { loadGround } from "../load";

export const boxAt = (lat, lon, deg = 0.001) => ({
  west: lon - deg,
  south: lat - deg,
  east: lon + deg,
  north: lat + deg,
});

export async function heightAt(sources, lat, lon) {
  return groundOf((await loadGround(sources, [boxAt(lat, lon)])).data).heightM(lat, lon);
}

/** `heightOf` takes a column and a row. */
export function hgtBytes(size, heightOf) {
  const bytes = Buffer.alloc(2 * size * size);
  for (let at = 0; at < size * size; at++) bytes.writeInt16BE(heightOf(at % size, Math.floor(at / size)), 2 * at);
  return bytes;
}

export function pngBytes(size, colourOf) {
  const png = new PNG({ width: size, height: size });
  for (let at = 0; at < size * size; at++) png.data.set(colourOf(at % size, Math.floor(at / size)), 4 * at);
  return PNG.sync.write(png, { filterType: 1, deflateLevel: 1 });
}

export function terrariumPng(heightOf, size = 256) {
  return pngBytes(size, (column, row) => {
    const code = Math.round((heightOf(column, row) + 32768) * 256);
    return [code >> 16, (code >> 8) & 255, code & 255, 255];
  });
}

/** 512 px of lossless WebP, encoded by libwebp, with heights of 100 + column / 2 + row / 4. */
export const PLANE_WEBP = Buffer.from(
  "UklGRmwCAABXRUJQVlA4TGACAAAv/8F/ABEgScD/7y0R/U/9J0BC+H9fGYjof8p+ipCA4P9yWYmICSC3Hpiito2kmuvy" +
    "pzI7x0NAUOS56QcCDIVp2zAd1i9AkvyfLxgiogVvkZ9WjSyiof+LT6sEVNEDYPtpvzgAtp/2iwNg+2m/OADy448A" +
    "8uOPAPLjjwDy448A".repeat(40) +
    "8uOPAPLjjwDy4w/+AQ==",
  "base64",
);

/** The place of a pixel's centre in a tile, by OpenStreetMap's formula for tile names. */
export function pixelPlace([zoom, x, y], column, row, size = 256) {
  const [east, south] = [x + (column + 0.5) / size, y + (row + 0.5) / size].map((tiles) => tiles / 2 ** zoom);
  return [(Math.atan(Math.sinh(Math.PI * (1 - 2 * south))) * 180) / Math.PI, east * 360 - 180];
}

const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))]);

/** A PMTiles archive of one tile. Types are 1 for vector tiles, 2 for PNG, 3 for JPEG and 4 for WebP. */
export function pmtilesBytes(place, tile, tileType) {
  const directory = gzipSync(Buffer.from([1, zxyToTileId(...place), 1, tile.length, 1].flatMap(varint)));
  const header = Buffer.alloc(127);
  const end = 127 + directory.length;
  header.write("PMTiles\x03");
  [127, directory.length, end, 0, end, 0, end, tile.length, 1, 1, 1].forEach((value, at) =>
    header.writeUInt32LE(value, 8 + 8 * at),
  );
  header.set([1, 2, 1, tileType, place[0], place[0]], 96);
  const [[south, west], [north, east]] = [pixelPlace(place, 100, 150), pixelPlace(place, 150, 100)];
  [west, south, east, north].forEach((degrees, at) => header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * at));
  return Buffer.concat([header, directory, tile]);
}

export const WGS84 = { 1024: 2, 2048: 4326 };
export const projected = (code) => ({ 1024: 1, 3072: code });

/**
 * A square GeoTIFF of 32-bit floats, deflated in strips of one row. `keys` and `tags` are by number; a tag is
 * `[type, values]`. `leftOut` rows have no strip, as in a sparse file.
 */
export function geotiffBytes({ size = 40, corner = [8, 47], pixel = 0.001, keys = WGS84, ...more } = {}) {
  const { heightOf = (column, row) => 500 + column + 10 * row, bigEndian = false, leftOut = [], tags = {} } = more;
  const pack = (type, values) => {
    if (type === 2) return Buffer.from(`${values}\0`);
    const bytes = Buffer.from(
      { 3: Uint16Array, 4: Uint32Array, 11: Float32Array, 12: Float64Array }[type].from(values).buffer,
    );
    return bigEndian ? bytes[`swap${(8 * bytes.length) / values.length}`]() : bytes;
  };
  const indices = Array.from({ length: size }, (_, index) => index);
  const strips = indices.map((row) =>
    leftOut.includes(row)
      ? Buffer.alloc(0)
      : deflateSync(
          pack(
            11,
            indices.map((column) => heightOf(column, row)),
          ),
        ),
  );
  const lengths = strips.map(({ length }) => length);
  let end = 8;
  const offsets = lengths.map((length) => (end += length) - length);
  const keyRows = Object.entries(keys).map(([key, value]) => [Number(key), 0, 1, value]);
  const fields = Object.entries({
    ...{ 256: [3, [size]], 257: [3, [size]], 258: [3, [32]], 259: [3, [8]], 262: [3, [1]], 273: [4, offsets] },
    ...{ 277: [3, [1]], 278: [3, [1]], 279: [4, lengths], 339: [3, [3]], 33550: [12, [pixel, pixel, 0]] },
    ...{ 33922: [12, [0, 0, 0, ...corner, 0]], 34735: [3, [1, 1, 0, keyRows.length, ...keyRows.flat()]] },
    ...tags,
  });
  const outside = [];
  const entries = fields.flatMap(([tag, [type, values]]) => {
    const bytes = pack(type, values);
    const head = [pack(3, [Number(tag), type]), pack(4, [type === 2 ? bytes.length : values.length])];
    if (bytes.length <= 4) return [...head, Buffer.concat([bytes], 4)];
    outside.push(bytes);
    return [...head, pack(4, [(end += bytes.length) - bytes.length])];
  });
  const header = [Buffer.from(bigEndian ? "MM" : "II"), pack(3, [42]), pack(4, [end])];
  return Buffer.concat([...header, ...strips, ...outside, pack(3, [fields.length]), ...entries, pack(4, [0])]);
}

/** 6 by 6 pixels with the place and heights of `geotiffBytes`, written by GDAL with LZW and a predictor. */
export const LZW_TIFF = Buffer.from(
  "SUkqAAgAAAARAAABAwABAAAABgAAAAEBAwABAAAABgAAAAIBAwABAAAAEAAAAAMBAwABAAAABQAAAAYBAwABAAAAAQAAABEBBAABAAAAegEA" +
    "ABUBAwABAAAAAQAAABYBAwABAAAABgAAABcBBAABAAAAJAAAABwBAwABAAAAAQAAAD0BAwABAAAAAgAAAFMBAwABAAAAAgAAAA6DDAADAAAA" +
    "2gAAAIKEDAAGAAAA8gAAAK+HAwAgAAAAIgEAALCHDAACAAAAYgEAALGHAgAIAAAAcgEAAAAAAAD8qfHSTWJQP/yp8dJNYlA/AAAAAAAAAAAA" +
    "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgQAAAAAAAgEdAAAAAAAAAAAABAAEAAAAHAAAEAAABAAIAAQQAAAEAAQAACAAAAQDmEAEI" +
    "sYcHAAAABggAAAEAjiMJCLCHAQABAAsIsIcBAAAAiG10lh2kckAAAABAplRYQVdHUyA4NHwAgD0AIBAEEg0FAD+gcIg8EBAChsMAASiESg4c" +
    "isRggmjMWAEB",
  "base64",
);

/** GDAL's tag for a band's scale, offset and unit. */
export function bandTag(items) {
  const xml = Object.entries(items).map(([name, value]) => `<Item name="${name}" sample="0">${value}</Item>`);
  return { 42112: [2, `<GDALMetadata>${xml.join("")}</GDALMetadata>`] };
}
