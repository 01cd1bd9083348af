import { environmentCorrectionDb, heightGainDb } from "./hata";
import type { Path } from "./types";

const lg = Math.log10;

/** CEPT Extended Hata, median loss, for 150 to 1,500 MHz. Dense urban is taken as urban, and rural as open. */
export function extendedHataLossDb(path: Path, distanceKm: number): number {
  const { frequencyMhz, environment } = path;
  const baseM = Math.max(path.txHeightM, path.rxHeightM);
  const mobileM = Math.max(1, Math.min(path.txHeightM, path.rxHeightM));
  const mastM = Math.max(30, baseM);
  const gainsDb = heightGainDb(frequencyMhz, "urban", mobileM) + Math.min(0, 20 * lg(baseM / 30));
  const at1KmDb =
    69.6 +
    26.2 * lg(frequencyMhz) -
    13.82 * lg(mastM) -
    gainsDb +
    environmentCorrectionDb(frequencyMhz, environment, 40.94);

  const slantDb = (km: number): number =>
    32.4 + 20 * lg(frequencyMhz) + 10 * lg(km ** 2 + (baseM - mobileM) ** 2 / 1e6);
  const farDb = (km: number): number => {
    const alpha = km <= 20 ? 1 : 1 + (0.14 + 1.87e-4 * frequencyMhz + 1.07e-3 * baseM) * lg(km / 20) ** 0.8;
    return at1KmDb + (44.9 - 6.55 * lg(mastM)) * lg(km) ** alpha;
  };

  if (distanceKm <= 0.04) return slantDb(distanceKm);
  const medianDb =
    distanceKm >= 0.1
      ? farDb(distanceKm)
      : slantDb(0.04) + (lg(distanceKm / 0.04) / lg(2.5)) * (farDb(0.1) - slantDb(0.04));
  return Math.max(medianDb, slantDb(distanceKm));
}
