import { isPlainHttp } from "./page";

export type PositionFault = "plain-http" | "denied" | "not-found";

/** Where this device is, or why that is not known. */
export function devicePosition(): Promise<GeolocationCoordinates | PositionFault> {
  return new Promise((resolve) => {
    if (isPlainHttp()) return resolve("plain-http");
    if (!navigator.geolocation) return resolve("not-found");
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve(coords),
      (error) => resolve(error.code === error.PERMISSION_DENIED ? "denied" : "not-found"),
      { enableHighAccuracy: true, timeout: 20_000 },
    );
  });
}
