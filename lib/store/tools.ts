import { moveTo } from "@/lib/buildings/leaving";
import { checkEndOf, checkNow } from "@/lib/calibration/newCheck";
import { distanceKm, toVertex } from "@/lib/geo/geometry";
import { terminalFrequencyMhz } from "@/lib/link/stations";
import { clampRadiusKm } from "@/lib/map/handles";
import { addCalled, kindOf } from "@/lib/plan/callSigns";
import { DEFAULT_TALKGROUP, HANDHELD, newId, newTerminal } from "@/lib/plan/defaults";
import { addItems, inAnyPhase, nameGiver, setRole, updateItems } from "@/lib/plan/edits";
import type { ItemOf } from "@/lib/plan/edits";
import type { Check, Mark, Position, RadioKind, Terminal } from "@/lib/plan/schema";
import { nextCallSign } from "./callSigns";
import type { Placed } from "./callSigns";
import { withBuildings } from "./commands";
import { currentPlan, edit } from "./editor";
import { notify } from "./notices";
import { wording } from "./preferences";
import { chooseTool, select, setWorkspace, useWorkspace } from "./workspace";
import type { Tool } from "./workspace";

/** A tool takes `least` points, and with `open` any number more until the user finishes. */
interface ToolSpec {
  least: number;
  open?: boolean;
  /** A click on a terminal means that terminal's own position. */
  snaps?: boolean;
  /** The points are the corners of a shape. */
  closed?: boolean;
  places?: Placed;
  finish?(points: Position[]): void;
}

/** What the service's next call sign gives a new terminal. A commander on foot leaves the vehicle's radio and mast behind. */
function callSignFor(placed: Placed): Partial<Terminal> | undefined {
  const plan = currentPlan();
  const sign = nextCallSign(plan, useWorkspace.getState(), placed);
  if (!sign) return undefined;
  const { superior, ...fields } = sign;
  const { radioId, heightM, ...onFoot } = fields;
  return placed.role === "command" && kindOf(plan, sign) !== placed.kind ? onFoot : fields;
}

export function placeTerminal(kind: RadioKind, at: Position, role?: "repeater"): Terminal {
  const name = nameGiver(inAnyPhase(currentPlan()))(wording().t.map.stem[role ?? kind]);
  const talkgroupIds = [useWorkspace.getState().talkgroupId ?? DEFAULT_TALKGROUP];
  const fields = { name, radioId: kind, talkgroupIds, ...(role && { role }), ...callSignFor({ kind, role }) };
  const terminal = newTerminal({ ...fields, lat: at.lat, lon: at.lon });
  edit((plan) => addCalled(plan, terminal));
  return terminal;
}

function create<List extends "areas" | "lines" | "marks" | "checks">(kind: List, item: ItemOf<List>): void {
  chooseTool("select");
  if (edit((plan) => addItems(plan, kind, [item]))) select({ kind, ids: [item.id] });
}

function named(list: "areas" | "lines" | "checks"): { id: string; name: string } {
  return { id: newId(), name: nameGiver(currentPlan()[list])(wording().t.map.stem[list]) };
}

/** For a point of the draft, the id of the terminal that was clicked. Several may stand there, on different floors. */
const clicked = new WeakMap<Position, string | undefined>();

/** A click on a terminal makes that one command. Elsewhere it moves the post, or sets one up on every talkgroup. */
function placeCommand(kind: RadioKind, at: Position): void {
  const { terminals, talkgroups } = currentPlan();
  const chosenId = clicked.get(at);
  const post = terminals.find(({ role }) => role === "command");
  if (chosenId) edit((plan) => setRole(plan, [chosenId], "command"));
  else if (post?.locked) notify({ text: wording().t.terminals.lockedNotice });
  else if (post) edit((plan) => updateItems(plan, "terminals", [post.id], moveTo(plan, post, at)));
  else {
    const fields = { name: wording().t.map.stem.command, radioId: kind, talkgroupIds: talkgroups.map(({ id }) => id) };
    const fresh = newTerminal({ ...at, ...fields, ...callSignFor({ kind, role: "command" }), role: "command" });
    edit((plan) => addCalled(plan, fresh));
  }
  // In an empty plan the crews come next.
  chooseTool(terminals.length ? "select" : "handheld");
}

function newCheck(points: Position[]): Check {
  const plan = currentPlan();
  const standing = points.map((at) => plan.terminals.find(({ id }) => id === clicked.get(at)));
  const [from, to] = points.map((at, i) => checkEndOf({ radioId: HANDHELD, ...standing[i], ...at }));
  const frequencyMhz = standing[0] ? terminalFrequencyMhz(plan, standing[0]) : plan.settings.frequencyMhz;
  const result = { kind: useWorkspace.getState().checkGrade };
  return checkNow(plan, { ...named("checks"), from, to, frequencyMhz, result });
}

const symbol = (kind: Exclude<Mark["kind"], "arrow">): ToolSpec => ({
  least: 1,
  finish: ([at]) => create("marks", { id: newId(), kind, text: "", at }),
});

const terminalTool = (kind: RadioKind, role?: Placed["role"]): ToolSpec => ({
  least: 1,
  snaps: role === "command",
  places: { kind, role },
  finish: ([at]) => (role === "command" ? placeCommand(kind, at) : placeTerminal(kind, at, role)),
});

const buildingTool =
  (action: "pickFootprint" | "drawOutline" | "addEntrance") =>
  (points: Position[]): void => {
    const { toolFor } = useWorkspace.getState();
    withBuildings((actions) => actions[action](points, toolFor));
  };

export const TOOLS: Record<Exclude<Tool, "select">, ToolSpec> = {
  command: terminalTool("vehicle", "command"),
  commandOnFoot: terminalTool("handheld", "command"),
  repeater: terminalTool("vehicle", "repeater"),
  handheld: terminalTool("handheld"),
  vehicle: terminalTool("vehicle"),
  polygon: {
    least: 3,
    open: true,
    closed: true,
    finish: (points) => create("areas", { ...named("areas"), shape: "polygon", parts: [[points.map(toVertex)]] }),
  },
  circle: {
    least: 2,
    snaps: true,
    finish: ([centre, edge]) =>
      create("areas", {
        ...named("areas"),
        shape: "circle",
        centre,
        radiusKm: clampRadiusKm(distanceKm(centre, edge)),
      }),
  },
  line: {
    least: 2,
    open: true,
    snaps: true,
    finish: (points) => create("lines", { ...named("lines"), parts: [points.map(toVertex)] }),
  },
  building: { least: 1, finish: buildingTool("pickFootprint") },
  outline: { least: 3, open: true, closed: true, finish: buildingTool("drawOutline") },
  entrance: { least: 1, finish: buildingTool("addEntrance") },
  measure: { least: 2, open: true, snaps: true },
  note: symbol("note"),
  incident: symbol("incident"),
  staging: symbol("staging"),
  hazard: symbol("hazard"),
  arrow: { least: 2, finish: ([at, to]) => create("marks", { id: newId(), kind: "arrow", text: "", at, to }) },
  check: {
    least: 2,
    snaps: true,
    finish: (points) => {
      const check = newCheck(points);
      edit((plan) => ({ ...addItems(plan, "checks", [check]), show: { ...plan.show, checks: true } }));
      chooseTool("select");
      select({ kind: "checks", ids: [check.id] });
    },
  },
};

/** Ends the shape in hand, if it has enough points. */
export function finishDraft(): void {
  const { tool, draft } = useWorkspace.getState();
  if (tool === "select" || draft.length < TOOLS[tool].least || !TOOLS[tool].finish) return;
  setWorkspace({ draft: [] });
  TOOLS[tool].finish(draft);
}

export function addPoint({ lat, lon, id }: Position & { id?: string }): void {
  const { tool, draft } = useWorkspace.getState();
  const [last, point] = [draft.at(-1), { lat, lon }];
  const repeated = last?.lat === lat && last.lon === lon && (tool !== "check" || clicked.get(last) === id);
  if (tool === "select" || repeated) return;
  clicked.set(point, id);
  setWorkspace({ draft: [...draft, point] });
  if (!TOOLS[tool].open) finishDraft();
}
