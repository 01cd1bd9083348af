import { buildingsOf } from "@/lib/buildings/along";
import { UNKNOWN_BUILDINGS } from "@/lib/buildings/buildings";
import type { BuildingMap } from "@/lib/buildings/raster";
import { calibrate } from "@/lib/calibration/calibrate";
import { Contacts } from "@/lib/coverage/contact";
import { floorGrid } from "@/lib/coverage/floorGrid";
import { FormatError } from "@/lib/formats/failure";
import type { Imported, ImportOptions } from "@/lib/formats/types";
import type { Failure } from "@/lib/i18n/codes/failures";
import { LinkModel, modelInputs } from "@/lib/link/model";
import type { Subject } from "@/lib/map/hills/groundLayer";
import { reliefOf } from "@/lib/map/hills/relief";
import { shadingFor } from "@/lib/map/hills/shadingFor";
import type { View } from "@/lib/map/paint/view";
import { analyse } from "@/lib/network/analyse";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { relayChain } from "@/lib/siting/relays/relayChain";
import { suggestRepeater } from "@/lib/siting/repeater/suggestRepeater";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { groundOf } from "@/lib/terrain/groundData";
import type { GroundData } from "@/lib/terrain/groundData";
import { cardsOf } from "@/lib/verdict/cards";
import type { Card } from "@/lib/verdict/cards";
import { answer } from "@/lib/verdict/evaluate";

type Progress = (share: number) => void;
type RequestOf<Work extends (...all: never[]) => unknown> = Parameters<Work>[1];

/** What has been loaded of the ground and the buildings. */
export interface SurroundingsData {
  ground?: GroundData;
  buildings?: BuildingMap;
}

let [ground, buildings] = [UNKNOWN_GROUND, UNKNOWN_BUILDINGS];

let last: { inputs: string; model: LinkModel } | undefined;

/** Each call brings a copy of the plan. The model, with the work that it keeps, stays while its inputs read the same. */
function modelOf(plan: Plan): LinkModel {
  const inputs = JSON.stringify(modelInputs(plan));
  if (last?.inputs !== inputs) {
    const { terrain, mapBuildings } = plan.settings;
    const surroundings = { ground: terrain === "off" ? undefined : ground, buildings: mapBuildings && buildings };
    last = { inputs, model: new LinkModel(plan, surroundings) };
  }
  return last.model;
}

/** The long work, as ordinary functions. The surroundings are large, so they are handed over once and not with each call. */
export const tasks = {
  setSurroundings(data: SurroundingsData = {}): void {
    ground = data.ground ? groundOf(data.ground) : UNKNOWN_GROUND;
    buildings = data.buildings ? buildingsOf(data.buildings) : UNKNOWN_BUILDINGS;
    last = undefined;
  },
  answer: (plan: Plan) => answer(plan, modelOf(plan)),
  cards(plan: Plan, holders: Terminal[]): Card[] {
    const model = modelOf(plan);
    return cardsOf({ plan, analysis: analyse(plan, model) }, new Contacts(plan, model), holders);
  },
  shading: (plan: Plan, subject: Subject) => shadingFor(plan, subject, modelOf(plan)),
  relief: (data: GroundData, view: View, unitM: number) => reliefOf(groundOf(data), view, unitM),
  floorGrid: (plan: Plan, request: RequestOf<typeof floorGrid>) => floorGrid(plan, request, modelOf(plan)),
  suggestRepeater: (plan: Plan, request: RequestOf<typeof suggestRepeater>, onProgress: Progress) =>
    suggestRepeater(plan, request, modelOf(plan), onProgress),
  relayChain: (plan: Plan, request: RequestOf<typeof relayChain>, onProgress: Progress) =>
    relayChain(plan, request, modelOf(plan), onProgress),
  calibrate: (plan: Plan, scope: RequestOf<typeof calibrate>) => calibrate(plan, scope, modelOf(plan)),
  decodeTile: async (encoded: Uint8Array, zoom: number) =>
    (await import("@/lib/terrain/terrarium")).decodeTerrarium(encoded, zoom),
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
