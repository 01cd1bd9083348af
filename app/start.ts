// The built page's one script. It stands in for Next's router, which is about 60 KB gzipped and which one page has no use for.
import { stopped as en } from "@/lib/i18n/en/stopped";
import { stopped as ko } from "@/lib/i18n/ko/stopped";

const element = (tag: string, properties?: Partial<HTMLElement>): HTMLElement =>
  Object.assign(document.createElement(tag), properties);

const root = document.body.appendChild(element("div"));

/** For a failure that leaves no app to report it. The page must not stay blank. */
function sayStopped(error: unknown): void {
  reportError(error);
  const say = [document.documentElement.lang, navigator.language].some((tag) => tag.startsWith("ko")) ? ko : en;
  const notice = element("main", { className: "stopped" });
  notice.append(
    element("p", { textContent: say.text, role: "alert" }),
    element("button", { textContent: say.reload, className: "button primary", onclick: () => location.reload() }),
    element("small", { textContent: String(error) }),
  );
  root.replaceWith(notice);
}

Promise.all([import("react"), import("react-dom/client"), import("@/components/shell/Planner")])
  .then(([{ createElement }, { createRoot }, { Planner }]) =>
    createRoot(root, { onUncaughtError: sayStopped }).render(createElement(Planner)),
  )
  .catch(sayStopped);
