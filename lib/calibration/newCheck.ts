import { compact } from "@/lib/plan/edits";
import type { Check, Plan } from "@/lib/plan/schema";
import { checkEnvironment } from "./checks";

/** A terminal as the end of a check: its radio, and its place indoors. */
export function checkEndOf(terminal: Check["from"]): Check["from"] {
  const { lat, lon, radioId, heightM, building, inside, floor, depthM, enclosed } = terminal;
  return compact({ lat, lon, radioId, heightM, building, inside, floor, depthM, enclosed });
}

/** A check that is made just now. */
export function checkNow(plan: Plan, made: Omit<Check, "time" | "environment">): Check {
  const now = new Date();
  const time = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  return { ...made, time, environment: checkEnvironment(plan, made) };
}
