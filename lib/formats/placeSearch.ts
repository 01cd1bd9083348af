import type { Position } from "@/lib/plan/schema";
import { fromDegrees } from "@/lib/geo/coordinates/parsed";
import { wrapLon } from "@/lib/geo/geometry";
import { inTime } from "@/lib/terrain/inTime";
import { FormatError } from "./failure";
import { isObject } from "./json";

export interface Place {
  name: string;
  /** Street, town and country, as far as they add to the name. */
  detail: string;
  position: Position;
}

export const SEARCH_TIMEOUT_MS = 8000;
const MAX_PLACES = 6;

function placeOf(feature: unknown): Place[] {
  if (!isObject(feature) || !isObject(feature.geometry) || !isObject(feature.properties)) return [];
  const { geometry, properties } = feature;
  const [lon, lat] = Array.isArray(geometry.coordinates) ? geometry.coordinates : [];
  const parsed = typeof lat === "number" && typeof lon === "number" ? fromDegrees(lat, lon) : undefined;
  const text = (key: string): string => (typeof properties[key] === "string" ? properties[key] : "");
  const street = text("street") && `${text("street")} ${text("housenumber")}`.trim();
  const parts = [text("name"), street, ...["district", "city", "state", "country"].map(text)];
  const [name, ...rest] = new Set(parts.filter(Boolean));
  return parsed?.ok && name ? [{ name, detail: rest.join(", "), position: parsed.position }] : [];
}

async function ask(url: string, signal: AbortSignal, fetchImpl: typeof fetch): Promise<Place[]> {
  const response = await fetchImpl(url, { signal }).catch(() => {
    throw new FormatError({ code: "search-unreachable" });
  });
  if (!response.ok) throw new FormatError({ code: "search-refused", status: response.status });
  const body: unknown = await response.json().catch(() => undefined);
  const features = isObject(body) && Array.isArray(body.features) ? body.features : undefined;
  const places = features?.flatMap(placeOf) ?? [];
  if (!features || (features.length && !places.length)) throw new FormatError({ code: "search-rubbish" });
  return places.slice(0, MAX_PLACES);
}

/** Asks a Photon service. `near` is sent to a tenth of a degree only: enough to rank, too coarse to give away a site. */
export async function searchPlaces(
  serviceUrl: string,
  query: string,
  near: Position,
  fetchImpl: typeof fetch = fetch,
): Promise<Place[]> {
  const search = new URLSearchParams({
    q: query,
    lat: near.lat.toFixed(1),
    lon: wrapLon(near.lon).toFixed(1),
    limit: `${MAX_PLACES}`,
  });
  const url = `${serviceUrl}${serviceUrl.includes("?") ? "&" : "?"}${search}`;
  return inTime(SEARCH_TIMEOUT_MS, new FormatError({ code: "search-timeout" }), (signal) =>
    ask(url, signal, fetchImpl),
  );
}
