export type Environment = "dense-urban" | "urban" | "suburban" | "rural";
export type Model = "hata" | "extended-hata" | "p1411";
/** Where a radio stands: in the open, or inside one of ITU-R P.2109's two classes of building. */
export type Building = "outdoors" | "traditional" | "efficient";

/** The link-budget terms of one radio (Lee and Kim 2014, table 1), and its antenna height above the ground. */
export interface Radio {
  powerDbm: number;
  txLossDb: number;
  rxLossDb: number;
  gainDb: number;
  sensitivityDbm: number;
  heightM: number;
}

/** One end of a link: a radio in its surroundings. */
export interface Station extends Radio {
  environment: Environment;
  building: Building;
  extraLossDb: number;
  /** Indoors, as in a plan: the building's id, and the place in it. */
  inside?: string;
  floor?: number;
  depthM?: number;
  enclosed?: boolean;
}

/** The two ends of an outdoor field check, and what it adds to the loss of a link at those very ends. */
export interface PlaceWeight {
  from: { lat: number; lon: number };
  to: { lat: number; lon: number };
  weightDb: number;
}

/** A correction to one model, fitted to field checks in one environment and band: offset + slope × lg(km). */
export interface Calibration {
  model: Model;
  environment: Environment;
  frequencyMhz: number;
  offsetDb: number;
  slopeDbPerDecade: number;
  /** The distances that were measured. */
  fromKm: number;
  toKm: number;
  /** What the line leaves of the outdoor checks. It is a term of its own, as it depends on where a link lies. */
  byPlace?: PlaceWeight[];
  /** It lengthens no min range beyond this. */
  clearToKm?: number;
}

export interface Conditions {
  frequencyMhz: number;
  marginDb: number;
  model: Model;
  calibrations: readonly Calibration[];
}

/** What a path-loss model needs to know, distance aside. */
export interface Path {
  frequencyMhz: number;
  environment: Environment;
  txHeightM: number;
  rxHeightM: number;
}

/** Why a figure deserves less trust than it seems to. */
export type Warning =
  | "low-antennas"
  | "two-masts"
  | "short-distance"
  | "long-distance"
  | "open-land"
  | "horizon"
  | "frequency"
  | "street-level-only"
  | "no-rural-figure";
