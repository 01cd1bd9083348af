/** 820 m west of the ridge. */
export const VALLEY = { lat: 42.5, lon: 1.49 };

/** Level ground at 500 m, with a ridge 120 m high along 1.5° E. */
export const ridgeHeightM = (lon: number) => 500 + 120 * Math.max(0, 1 - Math.abs(lon - 1.5) / 0.0025);

/** The SRTM tile N42E001 of that ground, with a void north of 42.505° N. */
export function ridgeTile() {
  const bytes = Buffer.alloc(1201 * 1201 * 2);
  for (let row = 0; row < 1201; row++) {
    const isVoid = 43 - row / 1200 > 42.505;
    for (let column = 0; column < 1201; column++)
      bytes.writeInt16BE(isVoid ? -32768 : Math.round(ridgeHeightM(1 + column / 1200)), 2 * (row * 1201 + column));
  }
  return bytes;
}
