import type { ReactNode } from "react";
import { describeShares, SHARE_KINDS } from "@/lib/words/shareWords";
import type { AreaCoverage } from "@/lib/coverage/areaCoverage";
import { useWording } from "@/lib/store/preferences";
import { Remark } from "../ui/status";

/** An area's shares, as a bar and in figures. */
export function Shares({ shares }: Pick<AreaCoverage, "shares">): ReactNode {
  const w = useWording();
  const percents = describeShares(w, shares);
  return (
    <span className="shares">
      <span className="share-bar" aria-hidden>
        {SHARE_KINDS.map((kind) => (
          <span key={kind} className={`share ${kind}`} style={{ flexGrow: shares[kind] }} />
        ))}
      </span>
      {SHARE_KINDS.filter((kind) => kind !== "repeater" || shares.repeater > 0).map((kind) => (
        <small key={kind}>
          <span className={`share ${kind}`} />
          {w.t.areas.share[kind]} <b>{percents[kind]}</b>{" "}
        </small>
      ))}
    </span>
  );
}

export function UnknownShare({ coverage }: { coverage: AreaCoverage }): ReactNode {
  const w = useWording();
  return (
    coverage.terrainUnknownShare > 0 && (
      <Remark tone="warning">{w.t.areas.unknown(w.percent(coverage.terrainUnknownShare))}</Remark>
    )
  );
}
