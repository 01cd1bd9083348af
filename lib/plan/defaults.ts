import { FORMAT, VERSION } from "./schema";
import type { Plan, Position, RadioType, Terminal } from "./schema";

export const HANDHELD = "handheld";
export const VEHICLE = "vehicle";
export const DEFAULT_TALKGROUP = "default";

/** After Okabe and Ito's palette, less the hues that link statuses use. */
export const TALKGROUP_COLOURS = ["#1f3a5f", "#a8488a", "#0b7fab", "#6b5b2e", "#5b4bb5", "#4d4d4d"];

const handheld = {
  kind: "handheld",
  txLossDb: 0,
  rxLossDb: 0.5,
  gainDb: -4,
  sensitivityDbm: -103,
  heightM: 1.5,
} as const;
const vehicle = { kind: "vehicle", txLossDb: 2, rxLossDb: 2, gainDb: 2, sensitivityDbm: -103, heightM: 2.5 } as const;

/** The paper's two radios (Lee and Kim 2014, tables 1 and 3), and the same in TETRA's power classes 3L and 2. */
export const BUILT_IN_RADIOS: readonly RadioType[] = [
  { id: HANDHELD, name: "", ...handheld, powerDbm: 30 },
  { id: "handheld-1.8w", name: "", ...handheld, powerDbm: 32.5 },
  { id: VEHICLE, name: "", ...vehicle, powerDbm: 35 },
  { id: "vehicle-10w", name: "", ...vehicle, powerDbm: 40 },
];

/** A short random id. It needs no secure context, so it works on a plain-HTTP intranet too. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => (byte % 36).toString(36)).join("");
}

/** A plan with nothing in it, at 800 MHz in dense urban: the most cautious pair. */
export function emptyPlan(name: string): Plan {
  return {
    format: FORMAT,
    version: VERSION,
    name,
    settings: {
      frequencyMhz: 800,
      environment: "dense-urban",
      marginDb: 8,
      model: "hata",
      marginalRoutes: false,
      terrain: "off",
      partner: { radioId: HANDHELD, building: "outdoors" },
    },
    show: { circles: true, links: true, commandRadius: false, teamRadius: false, checks: true },
    radios: [...BUILT_IN_RADIOS],
    talkgroups: [{ id: DEFAULT_TALKGROUP, name: "", purpose: "", colour: TALKGROUP_COLOURS[0] }],
    terminals: [],
    areas: [],
    lines: [],
    marks: [],
    checks: [],
    calibrations: [],
    sop: {},
  };
}

/** A handheld in the default talkgroup, unless `fields` says otherwise. */
export function newTerminal(fields: Position & Partial<Terminal>): Terminal {
  return { id: newId(), name: "", radioId: HANDHELD, talkgroupIds: [DEFAULT_TALKGROUP], ...fields };
}
