import { TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { dismiss, useNotices } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { Button } from "./Button";

export function Notices(): ReactNode {
  const { t } = useWording();
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <div key={notice.text} className="notice" role={notice.fault ? "alert" : undefined}>
          {notice.fault && <TriangleAlert size={17} aria-hidden />}
          <p>{notice.text}</p>
          {notice.action && (
            <Button
              label={notice.action.label}
              look="link"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            />
          )}
          <Button label={t.app.dismiss} icon={X} iconOnly look="quiet" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
