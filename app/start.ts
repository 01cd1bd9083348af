// The built page's one script. It stands in for Next's router, which is 65 KB gzipped and which one page has no use for.
import { stopped as en } from "@/lib/i18n/en/stopped";
import { stopped as ko } from "@/lib/i18n/ko/stopped";

const root = document.body.appendChild(document.createElement("div"));

/** For a failure that leaves no app to report it. The page must not stay blank. */
function sayStopped(error: unknown): void {
  reportError(error);
  const say = [document.documentElement.lang, navigator.language].some((tag) => tag.startsWith("ko")) ? ko : en;
  const text = Object.assign(document.createElement("p"), { textContent: say.text(String(error)), role: "alert" });
  const button = Object.assign(document.createElement("button"), {
    textContent: say.reload,
    className: "button primary",
  });
  button.onclick = () => location.reload();
  const notice = Object.assign(document.createElement("main"), { className: "stopped" });
  notice.append(text, button);
  root.replaceWith(notice);
}

Promise.all([import("react"), import("react-dom/client"), import("@/components/shell/Planner")])
  .then(([{ createElement }, { createRoot }, { Planner }]) =>
    createRoot(root, { onUncaughtError: sayStopped }).render(createElement(Planner)),
  )
  .catch(sayStopped);
