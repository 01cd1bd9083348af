import type { LucideIcon } from "lucide-react";
import { useRef, useState } from "react";
import type { ReactNode } from "react";
import { Button } from "./Button";
import { useDismiss } from "./useDismiss";

interface Props {
  label: string;
  icon: LucideIcon;
  children: ReactNode;
}

/** An icon button that opens a small panel. Pressing a button inside closes it. */
export function Popover({ label, icon, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    opener.current?.focus();
  };
  return (
    <div className="popover" ref={useDismiss(open, () => setOpen(false))}>
      <Button
        ref={opener}
        label={label}
        icon={icon}
        iconOnly
        look="quiet"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      {open && (
        <div className="popover-panel" onClick={({ target }) => (target as Element).closest("button") && close()}>
          {children}
        </div>
      )}
    </div>
  );
}
