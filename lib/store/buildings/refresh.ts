import { buildingsOf } from "@/lib/buildings/along";
import { UNKNOWN_BUILDINGS } from "@/lib/buildings/buildings";
import { clutterAround } from "@/lib/buildings/cover";
import { BuildingsError } from "@/lib/buildings/failure";
import { loadBuildings, tilesFor } from "@/lib/buildings/load";
import type { LoadedBuildings } from "@/lib/buildings/load";
import type { BuildingSource } from "@/lib/buildings/source";
import type { Wording } from "@/lib/i18n";
import { amongBuildings, buildingsText, usesMapBuildings } from "@/lib/i18n/buildingsText";
import type { BuildingsFailure } from "@/lib/i18n/codes/buildings";
import { buildingsWanted, groundToJudge } from "@/lib/link/buildingsWanted";
import { printedCredit } from "@/lib/map/basemap/credit";
import { everyStand } from "@/lib/plan/phases";
import type { Plan, Settings } from "@/lib/plan/schema";
import { describeNotRural } from "@/lib/words/coverWords";
import { basemapFileOf } from "../basemap";
import type { FileRecord } from "../browser/database";
import { useEditor, wholePlan } from "../editor";
import { isPrivate, usePreferences, wording } from "../preferences";
import { useOwnFiles } from "../saving/ownFiles";
import { describeFailure, fileSource, onlineSource } from "./sources";
import { buildingsFileOf, useBuildings } from "./state";
import type { BuildingsState } from "./state";

type Kind = NonNullable<Settings["mapBuildings"]>["source"];

/** What has come of one source so far. */
interface Reading {
  /** What it was opened for. */
  inputs: unknown[];
  source?: BuildingSource;
  /** Names the tiles that are loaded, or are being loaded. */
  tiles?: string;
  loading?: AbortController;
  loaded?: LoadedBuildings & Pick<BuildingsState, "buildings">;
  error?: unknown;
}

const PASSING: BuildingsFailure["code"][] = ["unreachable", "timeout", "refused", "unreadable"];

let reading: Reading = { inputs: [] };
let seen: unknown[] = [];
let reworded: { plain: Wording; key: string; among: Wording } | undefined;

const same = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((each, i) => each === b[i]);

/** Puts the wording that suits the plan in force, over whichever language the user has chosen. */
function reword(settings: Settings): void {
  const plain = wording() === reworded?.among ? reworded.plain : wording();
  const key = `${usesMapBuildings(settings)} ${settings.terrain} ${settings.mapBuildings?.complete}`;
  if (reworded?.plain !== plain || reworded.key !== key)
    reworded = { plain, key, among: amongBuildings(plain, settings) };
  if (reworded.among !== wording()) usePreferences.setState({ wording: reworded.among });
}

function publish(): void {
  const [w, plan] = [wording(), everyStand(wholePlan())];
  const { settings } = plan;
  const say = buildingsText(w);
  const { source, loaded, loading, error } = reading;
  const used = usesMapBuildings(settings);
  const failures = loaded?.failures ?? [];
  const causes = error instanceof BuildingsError ? [error.failure] : failures;
  const unused = settings.mapBuildings ? [say.otherModel] : [];
  const faults = used ? (error ? [describeFailure(error)] : failures.map(say.failure)) : unused;
  const cover = settings.environment === "rural" && loaded && clutterAround(loaded.map, groundToJudge(plan));
  const rural = cover ? describeNotRural(w, cover) : undefined;
  const credit = ((used && loaded?.map.blocks.size) || rural ? source?.credit : undefined) || undefined;
  // A file's name means nothing to a reader, so paper says less than the screen.
  const limit = failures.find((failure) => failure.code === "footprint-limit");
  const gaps = used && faults.length ? [limit ? say.overLimit(limit.limit) : say.gaps] : faults;
  useBuildings.setState({
    buildings: used ? (loaded?.buildings ?? UNKNOWN_BUILDINGS) : undefined,
    map: used ? loaded?.map : undefined,
    count: loaded?.count,
    loading: Boolean(loading),
    faults,
    retriable: causes.some(({ code }) => PASSING.includes(code)),
    rural,
    credit,
    printed: { notes: [...gaps, ...(rural ? [rural] : [])], credit: credit && say.credit(printedCredit(credit)) },
  });
}

/** Opens the source where that is still to do, and loads the tiles that the plan needs where they are others. */
async function load(plan: Plan, open: () => Promise<BuildingSource>): Promise<void> {
  const mine = reading;
  const wanted = usesMapBuildings(plan.settings) ? buildingsWanted(plan) : groundToJudge(plan);
  const nameOf = (source: BuildingSource): string => {
    const { keys, ...rest } = tilesFor(source, wanted);
    return JSON.stringify([rest, keys.sort()]);
  };
  if (mine.error || (mine.source && nameOf(mine.source) === mine.tiles)) return;
  mine.loading?.abort();
  const { signal } = (mine.loading = new AbortController());
  try {
    const source = (mine.source ??= await open());
    signal.throwIfAborted();
    mine.tiles = nameOf(source);
    const loaded = wanted.length ? await loadBuildings(source, tilesFor(source, wanted), signal) : undefined;
    signal.throwIfAborted();
    mine.loaded = loaded && { ...loaded, buildings: buildingsOf(loaded.map) };
  } catch (error) {
    if (signal.aborted) return;
    mine.error = error;
  }
  mine.loading = undefined;
  publish();
}

async function open(kind: Kind, file?: FileRecord): Promise<BuildingSource> {
  if (kind === "online") return onlineSource();
  if (!file) throw new BuildingsError({ code: kind === "file" ? "no-file" : "no-basemap" });
  return fileSource(file);
}

/** Follows the plan and its sources. With buildings off, a Rural plan is still held against the user's own basemap. */
export function refreshBuildings(): void {
  const plan = wholePlan();
  const { settings } = plan;
  reword(settings);
  const preferences = usePreferences.getState();
  const kind = usesMapBuildings(settings)
    ? settings.mapBuildings?.source
    : settings.environment === "rural" && "basemap";
  const file = (kind === "file" ? buildingsFileOf : basemapFileOf)(useOwnFiles.getState());
  const inputs = kind === "online" ? [kind, preferences.config, isPrivate(preferences)] : [kind, file?.blob];
  if (!same(inputs, reading.inputs)) {
    reading.loading?.abort();
    reading = { inputs };
  } else if (useEditor.getState().beforeGesture) return;
  const now = [reading, plan, wording()];
  if (same(now, seen)) return;
  seen = now;
  if (kind) void load(everyStand(plan), () => open(kind, file));
  publish();
}

/** Asks again for whatever did not come. */
export function retryBuildings(): void {
  reading.loading?.abort();
  reading = { inputs: reading.inputs, loaded: reading.loaded };
  refreshBuildings();
}

addEventListener("online", () => useBuildings.getState().retriable && retryBuildings());
