import { create } from "zustand";
import type { Grid } from "@/lib/geo/grid";
import type { Brush } from "@/lib/map/paint/brush";
import type { GRADES } from "@/lib/plan/limits";
import type { Position, Terminal } from "@/lib/plan/schema";
import { stillIn } from "@/lib/plan/selection";
import type { Selection } from "@/lib/plan/selection";
import { useEditor } from "./editor";
import { dismissPlanNotices } from "./notices";

export type Tool =
  | "select"
  | "command"
  | "commandOnFoot"
  | "handheld"
  | "vehicle"
  | "repeater"
  | "polygon"
  | "circle"
  | "line"
  | "building"
  | "outline"
  | "entrance"
  | "measure"
  | "note"
  | "arrow"
  | "incident"
  | "staging"
  | "hazard"
  | "check";

export type Tab = "terminals" | "links" | "areas" | "network";
export type DialogName =
  "plans" | "settings" | "radios" | "preferences" | "phases" | "ranges" | "import" | "sitePlan" | "share" | "briefing";

/** What the user is doing with the plan just now. None of it is saved or undone. */
export interface Workspace {
  tool: Tool;
  /** The building that the tool in hand gives an outline or an entrance. */
  toolFor?: string;
  /** The call sign that the tool in hand places next, or "" for none. Without this, the first that is left. */
  callSign?: string;
  /** The points clicked so far with the tool in hand. */
  draft: Position[];
  /** What the next field check is logged as. */
  checkGrade: (typeof GRADES)[number];
  selection?: Selection;
  /** Several terminals are being ticked off in the list, which stays in view. */
  ticking: boolean;
  tab: Tab;
  linksView: "list" | "matrix" | "checks";
  dialog?: DialogName;
  /** The part of the dialog that it opens at. */
  dialogPart?: "terrain";
  /** The file that the import dialog shows. */
  importing?: File;
  /** The one talkgroup that the map shows. */
  talkgroupId?: string;
  /** "What if this one fails": results treat it as switched off. */
  failedId?: string;
  /** A suggestion being previewed: results include its terminals. */
  preview?: { terminals: Terminal[]; grid?: Grid; gaps?: { from: Position; to: Position }[] };
  /** A spot to mark: a place that was found, or the point of a profile under the pointer. */
  spot?: Position;
  /** The walk test is open, in place of the list of field checks. It paints its own spots on the map. */
  walk?: { paint?(brush: Brush): void };
  /** How far the phone's bottom sheet is open. */
  sheet: "low" | "half" | "full";
  presenting: boolean;
}

const FRESH = {
  tool: "select",
  draft: [],
  selection: undefined,
  ticking: false,
  tab: "terminals",
  linksView: "list",
  talkgroupId: undefined,
  failedId: undefined,
  preview: undefined,
  spot: undefined,
  walk: undefined,
} satisfies Partial<Workspace>;

export const useWorkspace = create<Workspace>(() => ({
  ...FRESH,
  checkGrade: "clear",
  sheet: "low",
  presenting: false,
}));

export const setWorkspace = (change: Partial<Workspace>): void => useWorkspace.setState(change);

export function chooseTool(tool: Tool, toolFor?: string): void {
  setWorkspace({
    tool,
    toolFor,
    callSign: undefined,
    draft: [],
    ...(tool !== "select" && { selection: undefined, ticking: false, sheet: "low" }),
  });
}

/** What is only previewed cannot be selected. On a phone, selecting nothing gives the map its room back. */
export function select(wanted?: Selection): void {
  const selection = stillIn(useEditor.getState().plan, wanted);
  const { sheet } = useWorkspace.getState();
  setWorkspace({ selection, ticking: false, sheet: selection ? (sheet === "low" ? "half" : sheet) : "low" });
}

export function toggleTerminal(id: string): void {
  const { selection } = useWorkspace.getState();
  const before = selection?.kind === "terminals" ? selection.ids : [];
  const ids = before.includes(id) ? before.filter((each) => each !== id) : [...before, id];
  setWorkspace({ selection: ids.length ? { kind: "terminals", ids } : undefined });
}

/** What leaves the app is about the plan itself, so a what-if or a preview ends first. */
export function openDialog(dialog: DialogName | undefined, dialogPart?: Workspace["dialogPart"]): void {
  setWorkspace({ dialog, dialogPart, ...(dialog && { failedId: undefined, preview: undefined }) });
}

export function startWalk(): void {
  chooseTool("select");
  setWorkspace({ walk: {}, tab: "links", linksView: "checks", selection: undefined, sheet: "half" });
}

export function importFile(file: File): void {
  setWorkspace({ importing: file });
  openDialog("import");
}

useEditor.subscribe(({ plan, planId }, before) => {
  if (planId !== before.planId) {
    dismissPlanNotices();
    return setWorkspace(FRESH);
  }
  if (plan === before.plan) return;
  const now = useWorkspace.getState();
  const { selection, failedId, talkgroupId } = now;
  const next: Partial<Workspace> = {
    selection: stillIn(plan, selection),
    preview: undefined,
    failedId: failedId && plan.terminals.find(({ id }) => id === failedId)?.id,
    talkgroupId: plan.talkgroups.find(({ id }) => id === talkgroupId)?.id,
  };
  // This runs on every frame of a drag, when nothing here changes and nothing should be drawn again for it.
  if (Object.entries(next).some(([key, value]) => now[key as keyof Workspace] !== value)) setWorkspace(next);
});
