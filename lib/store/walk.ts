import { create } from "zustand";
import { checkEndOf, checkNow } from "@/lib/calibration/newCheck";
import { doubtOf } from "@/lib/calibration/walk";
import type { Fix } from "@/lib/calibration/walk";
import { boxAround } from "@/lib/geo/boxes";
import { walkText } from "@/lib/i18n/walkText";
import { commandPost, talkgroupFrequencyMhz } from "@/lib/link/stations";
import { HANDHELD, newId } from "@/lib/plan/defaults";
import { addItems, nameGiver, removeItems, setShown } from "@/lib/plan/edits";
import type { GRADES } from "@/lib/plan/limits";
import type { Check, Plan, Terminal } from "@/lib/plan/schema";
import type { SpotToCheck } from "@/lib/verdict/spotsToCheck";
import { followPosition } from "./browser/followPosition";
import type { PositionFault } from "./browser/position";
import { moveCamera } from "./camera";
import { currentPlan, edit, useEditor } from "./editor";
import { wording } from "./preferences";

export type Grade = (typeof GRADES)[number];

/** The walk test. The checks that it logs are the plan's; none of this is saved. */
export interface Walk {
  fix?: Fix;
  /** Why there is no fix, or no new one. */
  fault?: PositionFault;
  /** Where these are not set, or no longer in the plan: command, its first talkgroup, and the standard handheld. */
  partnerId?: string;
  talkgroupId?: string;
  radioId?: string;
  /** The proposed spot that the user is heading for. */
  spot?: SpotToCheck;
  /** The user stands on it, so its place is logged and not the fix. */
  onSpot?: boolean;
  /** A tap that waits for the user's word, as its fix is poor or stale. */
  held?: { grade: Grade; fix: Fix; at: number };
  last?: { id: string; grade: Grade; at: number };
}

/** A glove can press twice. */
const DOUBLE_TAP_MS = 700;

export const useWalk = create<Walk>(() => ({}));

useEditor.subscribe(({ planId }, before) => planId !== before.planId && useWalk.setState({}, true));

export interface Call {
  partner: Terminal;
  talkgroupId: string;
  radioId: string;
}

/** Whom the walker calls, and with what. Undefined with nobody to call. */
export function callOf(plan: Plan, { partnerId, talkgroupId, radioId }: Walk): Call | undefined {
  const partner = plan.terminals.find(({ id, off }) => id === partnerId && !off) ?? commandPost(plan);
  return (
    partner && {
      partner,
      talkgroupId: partner.talkgroupIds.find((id) => id === talkgroupId) ?? partner.talkgroupIds[0],
      radioId: plan.radios.find(({ id }) => id === radioId)?.id ?? HANDHELD,
    }
  );
}

/** Follows the phone until the returned function is called. The first fix is brought into view. */
export function followWalker(): () => void {
  const stop = followPosition((news) => {
    if (typeof news === "string")
      return useWalk.setState({ fault: news, ...(news === "denied" && { fix: undefined }) });
    const partner = !useWalk.getState().fix && callOf(currentPlan(), useWalk.getState())?.partner;
    if (partner) moveCamera({ kind: "reveal", box: boxAround([news, partner])! });
    useWalk.setState({ fix: news, fault: undefined });
  });
  return () => {
    stop();
    useWalk.setState({ fix: undefined, fault: undefined, held: undefined });
  };
}

/** Heads for a spot, and calls whom it names. Without one, it is back to command. */
export function chooseSpot(spot?: SpotToCheck): void {
  const { fix } = useWalk.getState();
  useWalk.setState({ spot, onSpot: false, held: undefined, partnerId: spot?.towardId, talkgroupId: spot?.talkgroupId });
  const partner = callOf(currentPlan(), useWalk.getState())?.partner;
  if (spot) moveCamera({ kind: "reveal", box: boxAround([spot.at, fix ?? partner ?? spot.at])! });
}

/** One undo step. Without a fix, the check is at the chosen spot. */
function log(grade: Grade, fix?: Fix): void {
  const [plan, walk, w] = [currentPlan(), useWalk.getState(), wording()];
  const [call, at] = [callOf(plan, walk), fix ?? walk.spot?.at];
  if (!call || !at) return;
  const standing = fix ? undefined : plan.terminals.find(({ id }) => id === walk.spot?.terminalId);
  // The walker has a crew's floor and room, but carries a radio of their own.
  const { heightM, ...place }: Partial<Check["to"]> = standing ? checkEndOf(standing) : {};
  const name = nameGiver(plan.checks.map((check) => ({ name: check.name.replace(/ \(±.*/, "") })))(w.t.map.stem.checks);
  const check = checkNow(plan, {
    id: newId(),
    name: fix ? walkText(w).checkName(name, w.distance(fix.accuracyM / 1000, "up")) : name,
    from: checkEndOf(call.partner),
    to: { lat: at.lat, lon: at.lon, ...place, radioId: call.radioId },
    frequencyMhz: talkgroupFrequencyMhz(plan, call.talkgroupId),
    result: { kind: grade },
  });
  if (!edit((old) => setShown(addItems(old, "checks", [check]), "checks", true))) return;
  // The next check is somewhere else, and must not be put on this spot unasked.
  useWalk.setState({ held: undefined, onSpot: false, last: { id: check.id, grade, at: Date.now() } });
}

/** Logs a check where the walker stands, unless the fix is in doubt: then the tap is held for `logHeld`. */
export function tapGrade(grade: Grade): void {
  const { fix, onSpot, last } = useWalk.getState();
  const now = Date.now();
  if (last?.grade === grade && now - last.at < DOUBLE_TAP_MS) return;
  if (onSpot) log(grade);
  else if (fix && doubtOf(fix, now)) useWalk.setState({ held: { grade, fix, at: now } });
  else if (fix) log(grade, fix);
}

export function logHeld(): void {
  const { held } = useWalk.getState();
  if (held) log(held.grade, held.fix);
}

export function takeBackLast(): void {
  const { last } = useWalk.getState();
  if (last) edit((plan) => removeItems(plan, "checks", [last.id]));
  useWalk.setState({ last: undefined });
}
