import { BrowserError } from "./failure";

/** "update": a newer version is stored, and takes over when asked to or once every tab of the app has been closed. */
export type OfflineState = "unavailable" | "storing" | "ready" | "update";

/** Stores the whole app for use with no network. Browsers allow that only over HTTPS and on localhost. */
export function storeApp(onState: (state: OfflineState) => void): void {
  if (process.env.NODE_ENV !== "production") return;
  navigator.serviceWorker
    ?.register("sw.js")
    .then((registration) => {
      const report = (): void => {
        const { active, waiting, installing } = registration;
        for (const worker of [installing, waiting]) worker?.addEventListener("statechange", report);
        onState(active ? (waiting ? "update" : "ready") : installing || waiting ? "storing" : "unavailable");
      };
      registration.addEventListener("updatefound", report);
      report();
    })
    .catch(() => onState("unavailable"));
}

async function passThrough(worker: ServiceWorker | null, ...states: ServiceWorkerState[]): Promise<void> {
  while (worker && states.includes(worker.state)) {
    await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
  }
}

/** Makes sure that a reload starts the newest version that can be had. Rejects where a reload would start none. */
export async function fetchNewestApp(): Promise<void> {
  const registration = navigator.serviceWorker?.controller && (await navigator.serviceWorker.ready);
  if (!registration) {
    const response = await fetch(location.pathname, { cache: "reload" }).catch(() => undefined);
    if (!response?.ok) throw new BrowserError("server-unreachable");
    return;
  }
  // With no network, the newest is the one that is stored.
  await registration.update().catch(() => undefined);
  await passThrough(registration.installing, "installing");
  const { waiting } = registration;
  waiting?.postMessage({ type: "SKIP_WAITING" });
  await passThrough(waiting, "installed", "activating");
}

export const reloadPage = (): void => location.reload();

/** React rejects with the bare event where a part's style sheet does not load. */
const isMissingStyle = (error: unknown): boolean => error instanceof Event && error.target instanceof HTMLLinkElement;

/** True of the errors that a page and a worker get when a part that loads on first use is not to be had. */
export const isMissingPart = (error: unknown): boolean =>
  isMissingStyle(error) || (error instanceof Error && /^Loading (CSS )?chunk|importScripts/.test(error.message));

/** Sees such a part fail in the page, whoever asked for it. */
export function onMissingPart(listener: () => void): void {
  addEventListener("error", ({ target }) => target instanceof HTMLScriptElement && listener(), true);
  addEventListener("unhandledrejection", (event) => {
    if (!isMissingStyle(event.reason)) return;
    event.preventDefault();
    listener();
  });
}
