import { freeSpaceLossDb } from "./freeSpace";
import type { Environment, Path } from "./types";

const lg = Math.log10;

/** A loss that is straight in lg d. */
interface Line {
  at1KmDb: number;
  perDecadeDb: number;
}

/** Eqs. 4 and 5. Eq. 4 grows without bound, so above 10 m height gains 20 dB a decade, as in Extended Hata. */
export function heightGainDb(frequencyMhz: number, environment: Environment, heightM: number): number {
  const lowM = Math.min(heightM, 10);
  const lowGainDb =
    environment === "dense-urban"
      ? 3.2 * lg(11.75 * lowM) ** 2 - 4.97
      : (1.1 * lg(frequencyMhz) - 0.7) * lowM - (1.56 * lg(frequencyMhz) - 0.8);
  return lowGainDb + 20 * lg(heightM / lowM);
}

/** Eqs. 7 to 9. The paper's rural constant is 40.98; the textbook's 40.94 misses nine of its cells. */
export function environmentCorrectionDb(frequencyMhz: number, environment: Environment, ruralDb = 40.98): number {
  if (environment === "suburban") return -2 * lg(frequencyMhz / 28) ** 2 - 5.4;
  if (environment === "rural") return -4.78 * lg(frequencyMhz) ** 2 + 18.33 * lg(frequencyMhz) - ruralDb;
  return 0;
}

/** Eqs. 2, 3 and 6. */
function hataLine({ frequencyMhz, environment }: Path, baseM: number, mobileM: number): Line {
  const urbanDb =
    69.55 + 26.16 * lg(frequencyMhz) - 13.82 * lg(baseM) - heightGainDb(frequencyMhz, environment, mobileM);
  return {
    at1KmDb: urbanDb + environmentCorrectionDb(frequencyMhz, environment),
    perDecadeDb: 44.9 - 6.55 * lg(baseM),
  };
}

/** The loss is the greatest of these: Hata as printed, Hata with the higher antenna as its base, and free space. */
function lines(path: Path): Line[] {
  const { txHeightM, rxHeightM } = path;
  return [
    hataLine(path, txHeightM, rxHeightM),
    hataLine(path, Math.max(txHeightM, rxHeightM), Math.min(txHeightM, rxHeightM)),
    { at1KmDb: freeSpaceLossDb(path.frequencyMhz, 1), perDecadeDb: 20 },
  ];
}

/** Okumura-Hata median loss as Lee and Kim (2014) use it, with our rule for masts. */
export function hataLoss(path: Path): (distanceKm: number) => number {
  const all = lines(path);
  return (distanceKm) => {
    const decades = lg(distanceKm);
    let lossDb = -Infinity;
    for (const line of all) lossDb = Math.max(lossDb, line.at1KmDb + line.perDecadeDb * decades);
    return lossDb;
  };
}

/** The loss from a mast of any height to an antenna at `mobileM`, with no line worked out anew. Both are given as their lg. */
export function mastLoss(path: Path, mobileM: number): (mastDecades: number, kmDecades: number) => number {
  const [low, high] = [1, 10].map((baseM) => hataLine(path, baseM, mobileM));
  const freeDb = freeSpaceLossDb(path.frequencyMhz, 1);
  return (mastDecades, kmDecades) => {
    const at1KmDb = low.at1KmDb + mastDecades * (high.at1KmDb - low.at1KmDb);
    const perDecadeDb = low.perDecadeDb + mastDecades * (high.perDecadeDb - low.perDecadeDb);
    return Math.max(at1KmDb + perDecadeDb * kmDecades, freeDb + 20 * kmDecades);
  };
}

/** The distance at which the loss reaches `lossDb` (eqs. 10 and 11). */
export function hataDistanceKm(path: Path, lossDb: number): number {
  return 10 ** Math.min(...lines(path).map((line) => (lossDb - line.at1KmDb) / line.perDecadeDb));
}
