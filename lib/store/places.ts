import { wrapLon } from "@/lib/geo/geometry";
import type { Position } from "@/lib/plan/schema";
import { devicePosition } from "./browser/position";
import { moveCamera, useCamera } from "./camera";
import { notify } from "./notices";
import { mayRequest, usePreferences, wording } from "./preferences";
import { placeTerminal } from "./tools";
import type { Found } from "./typedPlaces";
import { select, setWorkspace } from "./workspace";

/** Reads the text as coordinates, and only if it is none asks the search service. Throws where that fails. */
export async function findPlaces(text: string): Promise<Found> {
  const w = wording();
  const { t } = w;
  const preferences = usePreferences.getState();
  const { centre } = useCamera.getState().view;
  const near = { lat: centre.lat, lon: wrapLon(centre.lon) };
  const typed = await (await import("./typedPlaces")).typedPlaces(text, preferences.coordinates, near, w);
  if (typed) return typed;

  const url = preferences.config.placeSearch;
  if (!url || !mayRequest(preferences, url)) return { places: [], messages: [t.exchange.searchOff] };
  const { searchPlaces } = await import("@/lib/formats/placeSearch");
  const places = await searchPlaces(new URL(url, location.href).href, text, near);
  return {
    places,
    chosen: places.length === 1 ? places[0] : undefined,
    messages: places.length ? [] : [t.exchange.nothingFound],
  };
}

function lookAt(centre: Position): void {
  moveCamera({ kind: "go", centre, zoom: Math.max(15, useCamera.getState().view.zoom) });
}

export function goTo(position: Position): void {
  lookAt(position);
  setWorkspace({ spot: position });
}

export async function placeAtMyPosition(): Promise<void> {
  const w = wording();
  const say = w.t.exchange;
  notify({ text: say.locating });
  const found = await devicePosition();
  if (typeof found === "string") {
    const causes = {
      "plain-http": w.t.app.positionNeedsHttps,
      denied: say.positionDenied,
      "not-found": say.noPosition,
    };
    return notify({ text: causes[found], fault: true });
  }
  const terminal = placeTerminal("handheld", { lat: found.latitude, lon: found.longitude });
  lookAt(terminal);
  select({ kind: "terminals", ids: [terminal.id] });
  notify({ text: say.located(terminal.name, w.distance(found.accuracy / 1000, "up")) });
}
