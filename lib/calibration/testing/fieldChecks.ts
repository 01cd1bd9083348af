import { emptyPlan } from "@/lib/plan/defaults";
import { KM_PER_DEGREE } from "@/lib/link/testing/hills";

/** A check between two handhelds, eastward from 0° N 0° E. A number is a path loss, and a string a grade. */
export const checkAt = (km, result, fields = {}) => ({
  id: `${km}`,
  name: "",
  from: { lat: 0, lon: 0, radioId: "handheld" },
  to: { lat: 0, lon: km / KM_PER_DEGREE, radioId: "handheld" },
  time: "",
  frequencyMhz: 800,
  environment: "dense-urban",
  result: typeof result === "number" ? { kind: "loss", lossDb: result } : { kind: result },
  ...fields,
});

export const planWith = (checks, calibrations = []) => ({ ...emptyPlan(""), checks, calibrations });

/** Lee and Kim's equations 2 to 5 worked by hand for those handhelds: 800 MHz, dense urban, 1.5 m. */
export const paperLossDb = (km) => 143.062 + 43.747 * Math.log10(km);
