import { ArrowRight, Check, CircleCheck, CircleX, Footprints, Info, TriangleAlert, X } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { LinkStatus } from "@/lib/link/flags";
import { useWording } from "@/lib/store/preferences";
import type { Tone } from "@/lib/words/sentences";

/** Colour is always doubled by a shape. */
const TONE_ICONS: Record<Tone, LucideIcon> = { good: CircleCheck, note: Info, warning: TriangleAlert, bad: CircleX };
export const STATUS_ICONS: Record<LinkStatus | "likely", LucideIcon> = {
  reliable: Check,
  likely: Footprints,
  marginal: TriangleAlert,
  "one-way": ArrowRight,
  "out-of-range": X,
};

export function ToneIcon({ tone, size = 16 }: { tone: Tone; size?: number }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return <Icon size={size} className={`tone ${tone}`} aria-hidden />;
}

/** A sentence with the icon of its tone. */
export function Remark({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <p className="remark">
      <ToneIcon tone={tone} />
      <span>{children}</span>
    </p>
  );
}

interface ChipProps {
  status: LinkStatus;
  terrainUnknown?: boolean;
  unproven?: boolean;
}

export function StatusChip({ status, terrainUnknown, unproven }: ChipProps): ReactNode {
  const { terms, floors } = useWording().t;
  const look = status === "reliable" && unproven ? "likely" : status;
  const Icon = STATUS_ICONS[look];
  return (
    <span className={`chip ${terrainUnknown ? "unknown" : look}`}>
      <Icon size={13} aria-hidden />
      {look === "likely" ? floors.likely : terms.status[status]}
      {terrainUnknown && `, ${terms.terrainUnknown}`}
    </span>
  );
}
