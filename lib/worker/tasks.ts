import { FormatError } from "@/lib/formats/failure";
import type { Failure } from "@/lib/i18n/codes/failures";
import type { Imported, ImportOptions } from "@/lib/formats/types";
import { calibrate } from "@/lib/calibration/calibrate";
import { answer } from "@/lib/verdict/evaluate";
import { footprint } from "@/lib/coverage/footprint";
import type { Grid } from "@/lib/geo/grid";
import { relayChain } from "@/lib/siting/relays/relayChain";
import { radiusShadow } from "@/lib/coverage/shadow";
import type { RadiusShadow } from "@/lib/coverage/shadow";
import { suggestRepeater } from "@/lib/siting/repeater/suggestRepeater";
import type { End } from "@/lib/link/stations";
import type { Plan } from "@/lib/plan/schema";
import type { Conditions, Station } from "@/lib/propagation/types";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import type { Ground } from "@/lib/terrain/ground";
import { groundOf } from "@/lib/terrain/groundData";
import type { GroundData } from "@/lib/terrain/groundData";

type Progress = (share: number) => void;
type RequestOf<Work extends (...all: never[]) => unknown> = Parameters<Work>[1];

let data: Ground = UNKNOWN_GROUND;

const groundFor = (plan: Plan): Ground | undefined => (plan.settings.terrain === "off" ? undefined : data);

/** The long work, as ordinary functions. The ground is large, so it is handed over once and not with each call. */
export const tasks = {
  setGround(groundData?: GroundData): void {
    data = groundData ? groundOf(groundData) : UNKNOWN_GROUND;
  },
  answer: (plan: Plan) => answer(plan, groundFor(plan)),
  shadow: (end: End, partner: Station, conditions: Conditions): RadiusShadow =>
    radiusShadow(end, partner, conditions, data),
  footprint: (end: End, partner: Station, conditions: Conditions): Grid => footprint(end, partner, conditions, data),
  suggestRepeater: (plan: Plan, request: RequestOf<typeof suggestRepeater>, onProgress: Progress) =>
    suggestRepeater(plan, request, groundFor(plan), onProgress),
  relayChain: (plan: Plan, request: RequestOf<typeof relayChain>, onProgress: Progress) =>
    relayChain(plan, request, groundFor(plan), onProgress),
  calibrate: (plan: Plan, scope: RequestOf<typeof calibrate>) => calibrate(plan, scope, groundFor(plan)),
  /** A refusal is returned, as a thrown error would reach the page without its details. */
  async readFile(file: File, options: ImportOptions): Promise<Imported | { kind: "refused"; failure: Failure }> {
    try {
      return await (await import("@/lib/formats/importFile")).readChosenFile(file, options);
    } catch (error) {
      if (error instanceof FormatError) return { kind: "refused", failure: error.failure };
      throw error;
    }
  },
};

export type Tasks = typeof tasks;
