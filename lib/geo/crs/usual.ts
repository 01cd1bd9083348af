const zones = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The systems that agencies mostly hold their data in, by EPSG code. They are offered before any other. */
export const USUAL_CODES = [
  [4326],
  [25832, 25833, 25830, 4647, 5650], // the most used zones of UTM on ETRS89
  [27700, 29903, 2157], // Britain and Ireland
  [28992, 31370, 3812, 2169], // the Netherlands, Belgium and Luxembourg
  [2154, 27572], // France
  [...zones(31466, 31469), 2056, 21781, 31287, ...zones(31254, 31259)], // Germany, Switzerland and Austria
  [3006, 3021, 3067, 2393, 3057, 3301, 3059, 3346], // the Nordic and Baltic countries
  [2180, ...zones(2176, 2179), 5514, 23700, 3844, 3794, 3765, 7801, 2100], // central and south-east Europe
  [3763, 3003, 3004, 23030], // Portugal, Italy and Spain
  [25831, 25829, 25834, 25835, 25828], // its other zones
  [5179, 5186, 5187, 5185, 5188, 5181, 5174], // Korea
  [2039, 2326, 3414, 3826, 2193, ...zones(7850, 7856)], // Asia and Oceania
  [3035, 3857],
].flat();

const rank = (code: number): number => {
  const place = USUAL_CODES.indexOf(code);
  const worldUtm = code > 32600 && code <= 32760;
  return place >= 0 ? place : USUAL_CODES.length + (worldUtm ? 0 : code);
};

/** Sorts the usual systems first, then UTM on WGS 84, then the rest by code. */
export const byUse = (a: { code: number }, b: { code: number }): number => rank(a.code) - rank(b.code);
