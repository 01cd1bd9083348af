import { afterEach, expect, test, vi } from "vitest";
import { Refusals } from "./refusals";

const picture = (fingerprint, more = {}) => ({ fingerprint, uncached: false, isBlank: () => false, ...more });

afterEach(() => void vi.useRealTimers());

test("a map whose tiles differ costs no further request, even where one is asked for twice", async () => {
  const askForWorld = vi.fn();
  const refusals = new Refusals(askForWorld);
  for (const key of ["a", "b", "a"]) expect(await refusals.check(key, picture(key))).toBe(false);
  expect(askForWorld).not.toHaveBeenCalled();
});

test("a forest's pattern repeats, and is a map", async () => {
  const askForWorld = vi.fn(async () => "world");
  const refusals = new Refusals(askForWorld);
  for (const key of ["a", "b", "c"]) expect(await refusals.check(key, picture("trees"))).toBe(false);
  expect(askForWorld).toHaveBeenCalledTimes(1);
});

test("so is a sparse layer that is blank here and over the world", async () => {
  const refusals = new Refusals(async () => "blank");
  for (const key of ["a", "b"])
    expect(await refusals.check(key, picture("blank", { isBlank: () => true }))).toBe(false);
});

test("one picture for every tile is found out at the second, or at once where it may not be cached", async () => {
  const refusals = new Refusals(async () => "blocked");
  expect(await refusals.check("a", picture("blocked"))).toBe(false);
  expect(await refusals.check("b", picture("blocked"))).toBe(true);
  expect(refusals.has("blocked")).toBe(true);
  expect(await new Refusals(async () => "blocked").check("a", picture("blocked", { uncached: true }))).toBe(true);
});

test("a block that begins later is found out too", async () => {
  vi.useFakeTimers();
  let world = "world";
  const refusals = new Refusals(async () => world);
  expect(await refusals.check("a", picture("street", { uncached: true }))).toBe(false);
  world = "blocked";
  vi.advanceTimersByTime(60_000);
  expect(await refusals.check("b", picture("blocked", { uncached: true }))).toBe(true);
});
