import * as z from "zod/mini";
import { create } from "zustand";
import type { CoordinateFormat } from "@/lib/geo/coordinates/format";
import { ENGLISH, loadWording } from "@/lib/i18n";
import type { Wording } from "@/lib/i18n";
import { CLOSED_CONFIG } from "./config";
import type { Config } from "./config";
import { readValue, writeValue } from "./browser/localValues";

const preferencesSchema = z.object({
  /** Absent until the user chooses: the browser's language decides. */
  language: z.catch(z.optional(z.enum(["en", "ko"])), undefined),
  units: z.catch(z.enum(["metric", "imperial"]), "metric"),
  coordinates: z.catch(z.enum(["decimal", "dm", "dms", "mgrs", "utm"]), "decimal"),
  /** The id of a national grid, which then stands in for `coordinates`. */
  grid: z.catch(z.string(), ""),
  theme: z.catch(z.enum(["system", "light", "dark"]), "system"),
  privateMode: z.catch(z.boolean(), false),
  /** The name of one of the config's basemaps, or "custom", "file" or "none". Empty for the config's first. */
  basemap: z.catch(z.string(), ""),
  /** The user's own XYZ address or, with `layers`, WMS. */
  customBasemap: z.catch(z.object({ url: z.string(), layers: z.string(), attribution: z.string() }), {
    url: "",
    layers: "",
    attribution: "",
  }),
});

/** What the user has chosen on this device, for every plan. */
export type Preferences = z.infer<typeof preferencesSchema>;

export interface PreferencesState extends Omit<Preferences, "coordinates"> {
  /** The format in force: the grid, once it has loaded. */
  coordinates: CoordinateFormat;
  config: Config;
  wording: Wording;
  /** The theme in force, with "system" resolved. */
  dark: boolean;
}

export const usePreferences = create<PreferencesState>(() => ({
  ...preferencesSchema.parse({}),
  config: CLOSED_CONFIG,
  wording: ENGLISH,
  dark: false,
}));

export const useWording = (): Wording => usePreferences((state) => state.wording);
export const wording = (): Wording => usePreferences.getState().wording;

export const isPrivate = (state: PreferencesState): boolean => state.privateMode || state.config.privateMode;

/** In private mode only the server that the app came from may be asked for anything. */
export function mayRequest(state: PreferencesState, url: string): boolean {
  if (!isPrivate(state)) return true;
  return URL.canParse(url, location.href) && new URL(url, location.href).origin === location.origin;
}

const darkQuery = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

/** Where the grid cannot be had, the plain format stands, and Preferences shows that. */
async function loadGrid(grid: string): Promise<void> {
  const format = await import("@/lib/geo/coordinates/ownGrid")
    .then(({ openGridFormat }) => openGridFormat(grid))
    .catch(() => undefined);
  if (format && usePreferences.getState().grid === grid) usePreferences.setState({ coordinates: format });
}

async function apply(preferences: Preferences): Promise<void> {
  const { theme, units, grid } = preferences;
  const shown = usePreferences.getState().coordinates;
  const coordinates = typeof shown === "object" && shown.id === grid ? shown : preferences.coordinates;
  usePreferences.setState({
    ...preferences,
    coordinates,
    dark: theme === "system" ? darkQuery().matches : theme === "dark",
  });
  if (grid && typeof coordinates === "string") void loadGrid(grid);
  const spoken = navigator.languages.map((tag) => tag.split("-")[0]).find((tag) => tag === "en" || tag === "ko");
  const language = preferences.language ?? spoken ?? "en";
  if (wording().language === language && wording().units === units) return;
  const loaded = await loadWording(language, units).catch(() => loadWording("en", units));
  const now = usePreferences.getState();
  if (now.language === preferences.language && now.units === units) usePreferences.setState({ wording: loaded });
}

export const chosenPreferences = (): Preferences => preferencesSchema.parse(usePreferences.getState());

export function setPreferences(change: Partial<Preferences>): void {
  const preferences = { ...chosenPreferences(), ...change };
  writeValue("preferences", preferences);
  void apply(preferences);
}

/** Reads the stored choices, and follows the system's theme and other tabs from then on. */
export function startPreferences(): Promise<void> {
  const stored = (): Preferences => preferencesSchema.safeParse(readValue("preferences")).data ?? chosenPreferences();
  darkQuery().addEventListener("change", () => void apply(chosenPreferences()));
  addEventListener("storage", ({ key }) => key?.endsWith(".preferences") && void apply(stored()));
  return apply(stored());
}
