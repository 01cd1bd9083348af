import { wavelengthM } from "./pathProfile";
import type { Medium } from "./pathProfile";
import type { EffectiveHeights } from "./smoothSurface";

const lg = Math.log10;

const LAND = { permittivity: 22, siemensPerM: 0.003 };
const SEA = { permittivity: 80, siemensPerM: 5 };

function antennaGainDb(height: number, admittance: number): number {
  const gainDb =
    height > 2
      ? 17.6 * Math.sqrt(height - 1.1) - 5 * lg(height - 1.1) - 8
      : 20 * lg(height + 0.1 * height * height * height);
  return Math.max(gainDb, 2 + 20 * lg(admittance));
}

/** The first term of the residue series, over a sphere of radius `radiusKm` with one kind of surface. */
function overSurfaceDb(
  pathKm: number,
  heights: EffectiveHeights,
  radiusKm: number,
  { frequencyMhz, polarisation }: Medium,
  { permittivity, siemensPerM }: typeof LAND,
): number {
  const ghz = frequencyMhz / 1000;
  const root = Math.cbrt(radiusKm * ghz);
  const conduction = ((18 * siemensPerM) / ghz) ** 2;
  const horizontal = 0.036 / root / Math.sqrt(Math.sqrt((permittivity - 1) ** 2 + conduction));
  const admittance = horizontal * (polarisation === "vertical" ? Math.sqrt(permittivity ** 2 + conduction) : 1);
  const squared = admittance ** 2;
  const beta = (1 + 1.6 * squared + 0.67 * squared ** 2) / (1 + 4.5 * squared + 1.53 * squared ** 2);
  const distance = (21.88 * beta * root * pathKm) / radiusKm;
  const distanceDb =
    distance >= 1.6 ? 11 + 10 * lg(distance) - 17.6 * distance : -20 * lg(distance) - 5.6488 * distance ** 1.425;
  const perM = (0.9575 * beta ** 2 * ghz) / root;
  return (
    -distanceDb - antennaGainDb(perM * heights.firstM, admittance) - antennaGainDb(perM * heights.lastM, admittance)
  );
}

function firstTermDb(pathKm: number, heights: EffectiveHeights, radiusKm: number, medium: Medium): number {
  const { seaShare } = medium;
  const landDb = overSurfaceDb(pathKm, heights, radiusKm, medium, LAND);
  return seaShare ? landDb + seaShare * (overSurfaceDb(pathKm, heights, radiusKm, medium, SEA) - landDb) : landDb;
}

/** Diffraction loss over a smooth spherical earth (ITU-R P.1812). */
export function sphericalEarthLossDb(pathKm: number, heights: EffectiveHeights, medium: Medium): number {
  const { firstM, lastM } = heights;
  const { earthRadiusKm } = medium;
  const roots = Math.sqrt(firstM) + Math.sqrt(lastM);
  if (pathKm >= Math.sqrt(0.002 * earthRadiusKm) * roots) return firstTermDb(pathKm, heights, earthRadiusKm, medium);

  // Inside the horizon, the loss follows the clearance at the point where the ground reflects the ray.
  const skew = (firstM - lastM) / (firstM + lastM);
  const bend = (250 * pathKm ** 2) / (earthRadiusKm * (firstM + lastM));
  const angle = Math.acos((1.5 * skew * Math.sqrt((3 * bend) / (bend + 1))) / (bend + 1));
  const offCentre = 2 * Math.sqrt((bend + 1) / (3 * bend)) * Math.cos((Math.PI + angle) / 3);
  const fromKm = (pathKm * (1 + offCentre)) / 2;
  const toKm = pathKm - fromKm;
  const clearM =
    ((firstM - (500 * fromKm ** 2) / earthRadiusKm) * toKm + (lastM - (500 * toKm ** 2) / earthRadiusKm) * fromKm) /
    pathKm;
  const neededM = 17.456 * Math.sqrt(Math.max(0, fromKm * toKm * wavelengthM(medium.frequencyMhz)) / pathKm);
  if (clearM >= neededM) return 0;
  const grazingRadiusKm = 500 * (pathKm / roots) ** 2;
  return (1 - clearM / neededM) * Math.max(0, firstTermDb(pathKm, heights, grazingRadiusKm, medium));
}
