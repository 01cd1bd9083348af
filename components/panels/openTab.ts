import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import type { Tab } from "@/lib/store/workspace";
import { NARROW } from "../ui/narrow";

/** Shows a tab's list, in place of any selection. */
export function openTab(tab: Tab = useWorkspace.getState().tab): void {
  const { sheet } = useWorkspace.getState();
  setWorkspace({ tab, selection: undefined, ticking: false, sheet: sheet === "low" ? "half" : sheet });
  // On a small screen the verdict would fill the view, so the list is brought up.
  requestAnimationFrame(() => {
    const [body, tabs] = [".panel-body", ".tabs"].map((name) => document.querySelector<HTMLElement>(name));
    const small = matchMedia(`${NARROW}, (max-height: 500px)`).matches;
    if (body && tabs && small) body.parentElement?.scrollTo(0, body.offsetTop - tabs.offsetHeight);
  });
}
