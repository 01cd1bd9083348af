import type { Wording } from "@/lib/i18n";
import type { AreaCoverage } from "@/lib/coverage/areaCoverage";

export const SHARE_KINDS = ["reliable", "repeater", "marginal", "uncovered"] as const;

type Shares = AreaCoverage["shares"];

/** An area's shares in whole per cent. It is their running total that is rounded, so they add up to 100. */
export function describeShares(w: Wording, shares: Shares): Record<keyof Shares, string> {
  let total = 0;
  const entries = SHARE_KINDS.map((kind) => {
    const before = Math.round(total * 100);
    total += shares[kind];
    const whole = Math.round(total * 100) - before;
    // A sliver still reads "<1%", and nearly all ">99%".
    const sliver = whole === 0 ? Math.min(shares[kind], 0.001) : undefined;
    const nearlyAll = whole === 100 ? Math.max(shares[kind], 0.999) : undefined;
    return [kind, w.percent(sliver ?? nearlyAll ?? whole / 100)];
  });
  return Object.fromEntries(entries);
}
