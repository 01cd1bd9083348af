import { wrapLon } from "@/lib/geo/geometry";
import type { Position } from "@/lib/plan/schema";
import { moveCamera, useCamera } from "./camera";
import { notify } from "./notices";
import { mayRequest, usePreferences, wording } from "./preferences";
import { placeTerminal } from "./tools";
import { select, setWorkspace } from "./workspace";

export interface Place {
  name: string;
  detail: string;
  position: Position;
}

export interface Found {
  places: Place[];
  /** What was assumed, or why nothing was found. */
  messages: string[];
}

/** Reads the text as coordinates, and only if it is none asks the search service. Throws where that fails. */
export async function findPlaces(text: string): Promise<Found> {
  const { t } = wording();
  const { parsePosition } = await import("@/lib/geo/coordinates/parse");
  const parsed = parsePosition(text);
  if (parsed.ok) {
    return {
      places: [{ name: "", detail: "", position: parsed.position }],
      messages: parsed.notes.map((note) => t.formats.note(note)),
    };
  }
  if (parsed.failure.code !== "not-coordinates") return { places: [], messages: [t.formats.failure(parsed.failure)] };

  const preferences = usePreferences.getState();
  const url = preferences.config.placeSearch;
  if (!url || !mayRequest(preferences, url)) return { places: [], messages: [t.exchange.searchOff] };
  const { searchPlaces } = await import("@/lib/formats/placeSearch");
  const { lat, lon } = useCamera.getState().view.centre;
  const places = await searchPlaces(new URL(url, location.href).href, text, { lat, lon: wrapLon(lon) });
  return { places, messages: places.length ? [] : [t.exchange.nothingFound] };
}

function lookAt(centre: Position): void {
  moveCamera({ kind: "go", centre, zoom: Math.max(15, useCamera.getState().view.zoom) });
}

export function goTo(position: Position): void {
  lookAt(position);
  setWorkspace({ spot: position });
}

export function placeAtMyPosition(): void {
  const w = wording();
  const say = w.t.exchange;
  const refuse = (text: string): void => notify({ text, fault: true });
  if (!navigator.geolocation) return refuse(say.noPosition);
  notify({ text: say.locating });
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => {
      const terminal = placeTerminal("handheld", { lat: coords.latitude, lon: coords.longitude });
      lookAt(terminal);
      select({ kind: "terminals", ids: [terminal.id] });
      notify({ text: say.located(terminal.name, w.distance(coords.accuracy / 1000, "up")) });
    },
    (error) => refuse(error.code === error.PERMISSION_DENIED ? say.positionDenied : say.noPosition),
    { enableHighAccuracy: true, timeout: 20_000 },
  );
}
