import {
  ChevronDown,
  EllipsisVertical,
  FilePlus2,
  FileText,
  Footprints,
  Presentation,
  RadioTower,
  Redo2,
  Settings,
  Share2,
  Table2,
  Undo2,
} from "lucide-react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { redo, undo, useEditor } from "@/lib/store/editor";
import { newPlan } from "@/lib/store/saving/library";
import { useWording } from "@/lib/store/preferences";
import { chooseTool, openDialog, setWorkspace, startWalk } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { Popover } from "../ui/Popover";
import { SaveState } from "./SaveState";
import { SearchBox } from "./SearchBox";
import { importFiles } from "./useIncoming";

function present(): void {
  chooseTool("select");
  setWorkspace({ presenting: true, selection: undefined });
}

export function Header(): ReactNode {
  const { t } = useWording();
  const name = useEditor((state) => nameOf(t, state.plan));
  const canUndo = useEditor((state) => state.past.length > 0);
  const canRedo = useEditor((state) => state.future.length > 0);
  return (
    <header className="header">
      <div className="header-plan">
        <button
          type="button"
          className="button quiet plan-name"
          title={t.plans.title}
          aria-haspopup="dialog"
          onClick={() => openDialog("plans")}
        >
          <span>{name}</span>
          <ChevronDown size={16} aria-hidden />
        </button>
        <Button label={t.plans.new} icon={FilePlus2} look="quiet" className="shrinks" onClick={newPlan} />
        <SaveState />
      </div>
      <div className="header-edit">
        <Button label={t.app.undo} icon={Undo2} iconOnly look="quiet" disabled={!canUndo} onClick={undo} />
        <Button label={t.app.redo} icon={Redo2} iconOnly look="quiet" disabled={!canRedo} onClick={redo} />
        <SearchBox />
      </div>
      <div className="header-out">
        <FileButton label={t.exchange.open} className="quiet shrinks" onFiles={importFiles} />
        <Button
          label={t.exchange.share}
          icon={Share2}
          look="quiet"
          className="shrinks"
          onClick={() => openDialog("share")}
        />
        <Button
          label={t.app.briefing}
          icon={FileText}
          look="primary"
          className="briefing-button"
          onClick={() => openDialog("briefing")}
        />
      </div>
      <Popover label={t.app.more} icon={EllipsisVertical}>
        <div className="menu">
          <Button label={t.ranges.title} icon={Table2} look="quiet" onClick={() => openDialog("ranges")} />
          <Button label={t.radios.title} icon={RadioTower} look="quiet" onClick={() => openDialog("radios")} />
          <Button label={t.checks.walk} icon={Footprints} look="quiet" onClick={startWalk} />
          <Button label={t.app.present} icon={Presentation} look="quiet" onClick={present} />
          <Button label={t.preferences.title} icon={Settings} look="quiet" onClick={() => openDialog("preferences")} />
        </div>
      </Popover>
    </header>
  );
}
