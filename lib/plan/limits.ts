/** The least and the greatest value that a field takes. */
export interface Bounds {
  min: number;
  max: number;
}

export const MAX_TERMINALS = 5000;
export const MAX_BUILDINGS = 200;
export const MAX_PHASES = 12;
export const MAX_VERTICES = 500_000;
/** A calibration corrects by place from so many checks, the last in the list. */
export const MAX_PLACE_WEIGHTS = 500;

export const LIMITS = {
  lat: { min: -90, max: 90 },
  lon: { min: -180, max: 180 },
  frequencyMhz: { min: 150, max: 1500 },
  heightM: { min: 1, max: 200 },
  marginDb: { min: 0, max: 40 },
  powerDbm: { min: 0, max: 50 },
  lossDb: { min: 0, max: 40 },
  gainDb: { min: -30, max: 30 },
  sensitivityDbm: { min: -140, max: -60 },
  extraLossDb: { min: 0, max: 100 },
  radiusKm: { min: 0.001, max: 500 },
  levelDbm: { min: -160, max: 0 },
  pathLossDb: { min: 20, max: 220 },
  floors: { min: 1, max: 150 },
  basements: { min: 0, max: 10 },
  floor: { min: -10, max: 149 },
  depthM: { min: 0, max: 1000 },
} as const satisfies Record<string, Bounds>;

export const ENVIRONMENTS = ["dense-urban", "urban", "suburban", "rural"] as const;
export const MODELS = ["hata", "extended-hata", "p1411"] as const;
export const BUILDINGS = ["outdoors", "traditional", "efficient"] as const;
export const ROLES = ["command", "repeater", "gateway"] as const;
export const RADIO_KINDS = ["handheld", "vehicle"] as const;
export const SYMBOLS = ["incident", "staging", "hazard"] as const;
export const GRADES = ["clear", "noisy", "broken", "nothing"] as const;
export const PACE_STEPS = ["primary", "alternate", "contingency", "emergency"] as const;
