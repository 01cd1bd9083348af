import { ArrowRight, Check, CircleCheck, CircleX, Info, TriangleAlert, X } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { LinkStatus } from "@/lib/link/flags";
import { useWording } from "@/lib/store/preferences";
import type { Tone } from "@/lib/words/sentences";

/** Colour is always doubled by a shape. */
const TONE_ICONS: Record<Tone, LucideIcon> = { good: CircleCheck, note: Info, warning: TriangleAlert, bad: CircleX };
export const STATUS_ICONS: Record<LinkStatus, LucideIcon> = {
  reliable: Check,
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

export function StatusChip({ status, terrainUnknown }: { status: LinkStatus; terrainUnknown?: boolean }): ReactNode {
  const { terms } = useWording().t;
  const Icon = STATUS_ICONS[status];
  return (
    <span className={`chip ${terrainUnknown ? "unknown" : status}`}>
      <Icon size={13} aria-hidden />
      {terms.status[status]}
      {terrainUnknown && `, ${terms.terrainUnknown}`}
    </span>
  );
}
