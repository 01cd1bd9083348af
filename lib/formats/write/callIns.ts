import { Contacts } from "@/lib/coverage/contact";
import { hillsText } from "@/lib/i18n/hillsText";
import type { Position } from "@/lib/plan/schema";
import { callInsOf } from "@/lib/verdict/callIns";
import { joinTalkgroups, talkgroupLabels } from "../table/cellText";
import type { Fields } from "./records";
import type { ExportInput } from "./writer";

/** The call-in spots as a map file carries them: named waypoints, which a crew's GPS can lead to. */
export function exportedCallIns({
  plan,
  model,
  wording,
}: ExportInput): { name: string; at: Position; fields: Fields }[] {
  const labels = talkgroupLabels(plan.talkgroups);
  return callInsOf(new Contacts(plan, model)).map((spot) => ({
    name: hillsText(wording).spots.name(spot.number),
    at: spot,
    fields: {
      number: spot.number,
      radius_km: spot.radiusM / 1000,
      talkgroup: joinTalkgroups(spot.talkgroupIds.map((id) => labels.get(id) ?? "")),
    },
  }));
}
