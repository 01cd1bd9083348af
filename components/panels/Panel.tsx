import { useEffect, useRef } from "react";
import type { ComponentType, KeyboardEvent, ReactNode } from "react";
import type { Selection } from "@/lib/plan/selection";
import { useWording } from "@/lib/store/preferences";
import { useWorkspace } from "@/lib/store/workspace";
import type { Tab } from "@/lib/store/workspace";
import { Boundary } from "../ui/Boundary";
import { Notices } from "../ui/Notices";
import { onDemand } from "../ui/onDemand";
import { openTab } from "./openTab";
import { QuickSettings } from "./QuickSettings";
import { SheetHandle } from "./SheetHandle";
import { TerminalList } from "./TerminalList";
import { Verdict } from "./Verdict";

const TABS: Record<Tab, ComponentType> = {
  terminals: TerminalList,
  links: onDemand(() => import("./LinksTab"), "LinksTab"),
  areas: onDemand(() => import("./AreasTab"), "AreasTab"),
  network: onDemand(() => import("./NetworkTab"), "NetworkTab"),
};
const TAB_NAMES = Object.keys(TABS) as Tab[];

const DETAILS: Record<Selection["kind"], ComponentType<{ ids: string[] }>> = {
  terminals: onDemand(() => import("./TerminalDetails"), "TerminalDetails"),
  link: onDemand(() => import("./LinkDetails"), "LinkDetails"),
  areas: onDemand(() => import("./AreaDetails"), "AreaDetails"),
  buildings: onDemand(() => import("../buildings/BuildingDetails"), "BuildingDetails"),
  lines: onDemand(() => import("./LineDetails"), "LineDetails"),
  marks: onDemand(() => import("./MarkDetails"), "MarkDetails"),
  checks: onDemand(() => import("./CheckDetails"), "CheckDetails"),
};

function Tabs({ tab }: { tab: Tab }): ReactNode {
  const { t } = useWording();
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = TAB_NAMES.at((TAB_NAMES.indexOf(tab) + step) % TAB_NAMES.length) as Tab;
    openTab(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <div className="tabs" role="tablist" onKeyDown={onKeyDown}>
      {TAB_NAMES.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-selected={name === tab}
          tabIndex={name === tab ? 0 : -1}
          onClick={() => openTab(name)}
        >
          {t.app.tab[name]}
        </button>
      ))}
    </div>
  );
}

export function Panel(): ReactNode {
  const { t } = useWording();
  const tab = useWorkspace((state) => state.tab);
  const dialog = useWorkspace((state) => state.dialog);
  const selection = useWorkspace((state) => (state.ticking ? undefined : state.selection));
  const [List, Details] = [TABS[tab], selection && DETAILS[selection.kind]];
  const key = selection ? `${selection.kind} ${selection.ids.slice(0, 9).join()}` : tab;
  const body = useRef<HTMLDivElement>(null);
  const shownKey = useRef(key);
  useEffect(() => {
    if (shownKey.current === key) return;
    shownKey.current = key;
    body.current?.parentElement?.scrollTo(0, 0);
    // The button that was pressed is gone with its list, and focus would fall back to the top of the page.
    if (document.activeElement === document.body) body.current?.focus({ preventScroll: true });
  }, [key]);
  return (
    <>
      <section className={`panel ${selection ? "has-details" : ""}`} aria-label={t.app.panel}>
        <SheetHandle />
        <div className="panel-scroll">
          <QuickSettings />
          <Verdict />
          <Tabs tab={tab} />
          <div ref={body} className="panel-body stack" role="tabpanel" aria-labelledby={`tab-${tab}`} tabIndex={-1}>
            <Boundary key={key}>{Details && selection ? <Details ids={selection.ids} /> : <List />}</Boundary>
          </div>
        </div>
      </section>
      {!dialog && <Notices />}
    </>
  );
}
