import { strToU8 } from "fflate";

function record(type, rings) {
  const points = rings.flat();
  const start = type === 1 ? 4 : 44 + 4 * rings.length;
  const bytes = Buffer.alloc(8 + start + 16 * points.length);
  bytes.writeInt32BE((bytes.length - 8) / 2, 4);
  bytes.writeInt32LE(type, 8);
  if (type !== 1) {
    bytes.writeInt32LE(rings.length, 44);
    bytes.writeInt32LE(points.length, 48);
    rings.forEach((_, i) => bytes.writeInt32LE(rings.slice(0, i).flat().length, 52 + 4 * i));
  }
  points.flat().forEach((figure, i) => bytes.writeDoubleLE(figure, 8 + start + 8 * i));
  return bytes;
}

/** A .shp file of points (1), lines (3) or polygons (5), after Esri's description of 1998. Each shape is a list of parts. */
export function shp(type, shapes) {
  const bytes = Buffer.concat([Buffer.alloc(100), ...shapes.map((rings) => record(type, rings))]);
  bytes.writeInt32BE(9994, 0);
  bytes.writeInt32BE(bytes.length / 2, 24);
  bytes.writeInt32LE(type, 32);
  return bytes;
}

/** A .dbf file with one text field. A value that starts with "*" is a deleted row. */
export function dbf(field, values, encoding = "utf8") {
  const head = Buffer.alloc(65);
  head[0] = 3;
  head.writeUInt32LE(values.length, 4);
  head.writeUInt16LE(65, 8);
  head.writeUInt16LE(21, 10);
  head.set(strToU8(field), 32);
  [head[43], head[48], head[64]] = ["C".charCodeAt(0), 20, 0x0d];
  const row = (value) => Buffer.from((value[0] === "*" ? value : ` ${value}`).padEnd(21), encoding).subarray(0, 21);
  return Buffer.concat([head, ...values.map(row)]);
}
