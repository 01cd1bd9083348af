import type { Fix } from "@/lib/calibration/walk";
import { isPlainHttp } from "./page";
import type { PositionFault } from "./position";

/** A phone that stands still may report nothing new, so it is asked afresh after this long. */
const ASK_AGAIN_MS = 10_000;

/** Tells `heard` of each new fix, or why there is none, until the returned function is called. */
export function followPosition(heard: (news: Fix | PositionFault) => void): () => void {
  const { geolocation } = navigator;
  if (isPlainHttp() || !geolocation) {
    heard(isPlainHttp() ? "plain-http" : "not-found");
    return () => undefined;
  }
  let watch: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => {
    clearTimeout(timer);
    if (watch !== undefined) geolocation.clearWatch(watch);
  };
  const tell = (news: Fix | PositionFault): void => {
    clearTimeout(timer);
    if (news !== "denied") timer = setTimeout(start, ASK_AGAIN_MS);
    heard(news);
  };
  function start(): void {
    stop();
    watch = geolocation.watchPosition(
      ({ coords, timestamp }) =>
        tell({ lat: coords.latitude, lon: coords.longitude, accuracyM: coords.accuracy, takenAt: timestamp }),
      (error) => tell(error.code === error.PERMISSION_DENIED ? "denied" : "not-found"),
      { enableHighAccuracy: true, maximumAge: 0, timeout: 20_000 },
    );
  }
  start();
  return stop;
}
