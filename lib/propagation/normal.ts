const density = (deviate: number): number => Math.exp(-0.5 * deviate * deviate) / Math.sqrt(2 * Math.PI);

/** The standard normal density at `deviate`, over the probability of exceeding it. Good to four figures. */
export function normalHazard(deviate: number): number {
  if (deviate > 3) {
    // Laplace's continued fraction.
    let hazard = deviate;
    for (let term = 12; term > 0; term--) hazard = deviate + term / hazard;
    return hazard;
  }
  // Zelen and Severo's polynomial for the tail.
  const t = 1 / (1 + 0.2316419 * Math.abs(deviate));
  const tailOverDensity =
    t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  if (deviate >= 0) return 1 / tailOverDensity;
  const here = density(deviate);
  return here / (1 - here * tailOverDensity);
}
