import { X } from "lucide-react";
import { useId, useLayoutEffect, useRef } from "react";
import type { ReactNode } from "react";
import { useWording } from "@/lib/store/preferences";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "./Button";
import { Notices } from "./Notices";

interface Props {
  title: string;
  size?: "narrow" | "wide" | "page";
  /** Buttons that stay in view below the content. */
  footer?: ReactNode;
  children: ReactNode;
}

/** The browser's own modal dialog, which traps focus, closes on Escape, and gives focus back. */
export function Dialog({ title, size = "narrow", footer, children }: Props): ReactNode {
  const { t } = useWording();
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={`dialog ${size}`}
      aria-labelledby={id}
      onCancel={({ target }) => target === ref.current && openDialog(undefined)}
    >
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        <Button label={t.app.close} icon={X} iconOnly look="quiet" onClick={() => openDialog(undefined)} />
      </div>
      <div className="dialog-body" tabIndex={0}>
        {children}
      </div>
      <div className="dialog-notices">
        <Notices />
      </div>
      {footer && <div className="dialog-foot">{footer}</div>}
    </dialog>
  );
}
