import type { RadioType, Talkgroup } from "@/lib/plan/schema";
import { formatNumber } from "./formatting";
import type { Messages } from "./index";

/** A built-in type is named by its kind and power, as in "Handheld 1 W". 35 dBm is sold as 3 W. */
export function radioName(t: Messages, radio: RadioType): string {
  const watts = radio.powerDbm === 35 ? 3 : 10 ** ((radio.powerDbm - 30) / 10);
  return radio.name || `${t.terms.kind[radio.kind]} ${formatNumber(watts, watts < 1 ? 3 : 1)} W`;
}

export function talkgroupName(t: Messages, talkgroup: Talkgroup): string {
  return talkgroup.name || t.terms.defaultTalkgroup;
}

export function nameOf(t: Messages, item: { name: string }): string {
  return item.name || t.terms.unnamed;
}
