import { create } from "zustand";

/** "update": a newer version is stored, and takes over once every tab of the app has been closed. */
export const useOffline = create<{ state: "unavailable" | "storing" | "ready" | "update" }>(() => ({
  state: "unavailable",
}));

/** Stores the whole app for use with no network. Browsers allow that only over HTTPS and on localhost. */
export function startOffline(): void {
  if (process.env.NODE_ENV !== "production") return;
  navigator.serviceWorker
    ?.register("sw.js")
    .then((registration) => {
      const report = (): void => {
        const { active, waiting, installing } = registration;
        installing?.addEventListener("statechange", report);
        useOffline.setState({
          state: active ? (waiting ? "update" : "ready") : installing || waiting ? "storing" : "unavailable",
        });
      };
      registration.addEventListener("updatefound", report);
      report();
    })
    .catch(() => useOffline.setState({ state: "unavailable" }));
}
