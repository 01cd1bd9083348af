import { HANDHELD } from "@/lib/propagation/public";

export const KM_PER_DEGREE = 111.19508;
export const AT_400 = { frequencyMhz: 400, marginDb: 8, model: "hata", calibrations: [] };
export const OPEN_LAND = { ...HANDHELD, environment: "rural", building: "outdoors", extraLossDb: 0 };

/** A handheld on open land, so many kilometres east and north of 0° N 0° E. */
export const endAt = (eastKm, northKm = 0, fields = {}) => ({
  ...OPEN_LAND,
  lat: northKm / KM_PER_DEGREE,
  lon: eastKm / KM_PER_DEGREE,
  ...fields,
});

/** Ground from a function of the kilometres east and north of 0° N 0° E. */
export const shaped = (heightOf) => ({ heightM: (lat, lon) => heightOf(lon * KM_PER_DEGREE, lat * KM_PER_DEGREE) });

export const LEVEL = shaped(() => 100);

/** A ridge that runs north and south, `eastKm` away. */
export const ridgeAt = (eastKm, heightM, halfWidthKm) =>
  shaped((km) => 100 + heightM * Math.max(0, 1 - Math.abs(km - eastKm) / halfWidthKm));

/** Hills a few kilometres apart, all over the earth. */
export const ROLLING = {
  heightM: (lat, lon) =>
    300 + 70 * Math.sin(310 * lat + 1) * Math.cos(54 * Math.PI * lon) + 25 * Math.sin(232 * Math.PI * lon + 560 * lat),
};

/** Peaks up to 500 m above their valleys and some 6 km apart, one of them at 0° N 0° E. */
export const PEAKS = shaped(
  (east, north) =>
    1000 +
    420 * (Math.cos(east / 2) * Math.cos(north / 1.7)) ** 4 +
    40 * Math.cos(2.3 * east + 1.1 * north) * Math.cos(1.9 * north),
);
