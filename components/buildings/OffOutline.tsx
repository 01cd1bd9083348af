import type { ReactNode } from "react";
import { isOffOutline } from "@/lib/buildings/leaving";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { buildingOf } from "@/lib/plan/floors";
import type { Terminal } from "@/lib/plan/schema";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { buildingName } from "@/lib/words/floorWords";
import { Remark } from "../ui/status";

/** Warns of a terminal that counts as inside a building whose outline does not hold it. */
export function OffOutline({ terminal }: { terminal: Terminal }): ReactNode {
  const w = useWording();
  const plan = usePlan();
  const building = buildingOf(plan, terminal);
  if (!building || !isOffOutline(plan, terminal)) return null;
  return <Remark tone="warning">{insideText(w).offOutline(nameOf(w.t, terminal), buildingName(w, building))}</Remark>;
}
