export function freeSpaceLossDb(frequencyMhz: number, distanceKm: number): number {
  return 32.45 + 20 * Math.log10(frequencyMhz) + 20 * Math.log10(distanceKm);
}

/** The radio horizon between two antennas over a smooth earth of 4/3 its radius. */
export function horizonKm(firstHeightM: number, secondHeightM: number): number {
  return 4.12 * (Math.sqrt(firstHeightM) + Math.sqrt(secondHeightM));
}
