import type { Position } from "@/lib/plan/schema";
import { distanceKm } from "../geometry";
import type { Listed } from "./catalogue";
import { crsCode, inAreaOfUse } from "./crs";
import type { CrsInfo, Xy } from "./crs";
import { landing, middleOf } from "./landing";
import type { Reading } from "./landing";
import { byUse, USUAL_CODES } from "./usual";

/** A system that a file's numbers may be in. */
export interface Candidate extends Reading {
  /** Where the middle of the numbers lands. */
  centre: Position;
  /** Whether that is near the position that was given as a hint. */
  near: boolean;
}

const NEAR_KM = 150;
/** Systems that put the numbers closer together than this are one choice. */
const SAME_KM = 0.005;
const ROUGH_M = 100;
/** Nearly any numbers land somewhere in these, so they come last, and are not also tried the other way round. */
const VAST_CODES = [3035, 3857];
const MOST_CANDIDATES = 10;
const MOST_FOUND = 30;

/**
 * The systems in which these numbers land where the system is used, likeliest first: those that land near `hint`,
 * then the usual national ones. It is a list to choose from, never an answer.
 */
export async function likelySystems(points: Xy[], hint?: Position): Promise<Candidate[]> {
  if (!points.length) return [];
  const { byCode, listed } = await import("./catalogue");
  const [x, y] = middleOf(points);
  const angles = Math.abs(x) <= 180 && Math.abs(y) <= 180;
  const usual = ({ code }: CrsInfo): boolean => USUAL_CODES.includes(code ?? 0);
  const tried = (each: Listed): boolean =>
    angles ? each.code === 4326 : !each.geographic && (usual(each) || (hint !== undefined && inAreaOfUse(each, hint)));
  const candidates: Candidate[] = [];
  for (const { code } of listed().filter(tried).sort(byUse)) {
    const crs = byCode(code);
    for (const swapped of VAST_CODES.includes(code) ? [false] : [false, true]) {
      const centre = crs && landing({ crs, swapped }, [x, y]);
      if (!crs || !centre) continue;
      const near = hint !== undefined && distanceKm(centre, hint) < NEAR_KM;
      const fits = near ? inAreaOfUse(crs, centre, true) : usual(crs) && inAreaOfUse(crs, centre);
      const known = candidates.some((other) => distanceKm(other.centre, centre) < SAME_KM);
      if (fits && !known) candidates.push({ crs, swapped, centre, near });
    }
  }
  const unlikely = ({ crs, swapped }: Candidate): number => (VAST_CODES.includes(crs.code ?? 0) ? 2 : Number(swapped));
  candidates.sort((a, b) => unlikely(a) - unlikely(b));
  // Many old and little-used systems land near the hint too. They are offered only where no better one does.
  const near = candidates.filter((each) => each.near);
  const sound = near.filter(({ crs }) => usual(crs) || crs.doubtM < ROUGH_M);
  const far = candidates.filter((each) => !each.near);
  return near.length
    ? [...(sound.length ? sound : near).slice(0, 4), ...far.slice(0, 2)]
    : far.slice(0, MOST_CANDIDATES);
}

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace("ß", "ss")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/\p{L}+|\d+/gu) ?? [];

/**
 * The systems with this code, or with each of these words in their name or area: first those in use at `hint`, and
 * the usual ones. With no words, it gives the systems in use at `hint`. `gridsOnly` leaves out those in degrees.
 */
export async function searchSystems(text: string, hint?: Position, gridsOnly = false): Promise<CrsInfo[]> {
  const { byCode, listed } = await import("./catalogue");
  const exact = byCode(crsCode(text) ?? 0);
  const words = wordsOf(text.slice(0, 100));
  const here = (each: Listed): boolean => hint !== undefined && inAreaOfUse(each, hint);
  const matches = (each: Listed): boolean => {
    if (!words.length) return here(each);
    const own = wordsOf(`${each.name} ${each.area.name}`);
    return each.code !== exact?.code && words.every((word) => own.some((other) => other.startsWith(word)));
  };
  const found = listed()
    .filter(matches)
    .sort((a, b) => Number(here(b)) - Number(here(a)) || byUse(a, b));
  return [...(exact ? [exact] : []), ...found]
    .filter(({ geographic }) => !(gridsOnly && geographic))
    .slice(0, MOST_FOUND);
}
