import { expect, test } from "vitest";
import { openGridFormat } from "@/lib/geo/coordinates/ownGrid";
import { distanceKm } from "@/lib/geo/geometry";
import { ENGLISH } from "@/lib/i18n";
import { typedPlaces } from "./typedPlaces";

// GDAL puts this at 365910.3, 5621522.1 in EPSG:25832.
const BONN = { lat: 50.73, lon: 7.1 };
const MADRID = { lat: 40.42, lon: -3.7 };
const typed = (text, near = BONN, format = "decimal") => typedPlaces(text, format, near, ENGLISH);
const metresFrom = ({ position }, other) => 1000 * distanceKm(position, other);

test("an O is the side that is nearer, and the other is offered", async () => {
  const { places, chosen, messages } = await typed("40.4168 N, 3.7038 O", MADRID);
  expect(places.map(({ detail, position }) => [detail, position.lon])).toEqual([
    ["West of Greenwich", -3.7038],
    ["East of Greenwich", 3.7038],
  ]);
  expect(chosen).toBe(places[0]);
  expect(messages.join()).toMatch(/west/);
});

test("figures that name no grid are offered in the likely ones, and none is chosen", async () => {
  const { places, chosen } = await typed("365910 5621522");
  expect(places[0].detail).toContain("EPSG:25832");
  expect(metresFrom(places[0], BONN)).toBeLessThan(2);
  expect(chosen).toBeUndefined();
});

test("figures are read in the system that they name, or in the user's own", async () => {
  const own = await openGridFormat("EPSG:25832");
  for (const found of [await typed("EPSG:25832 365910 5621522", MADRID), await typed("365910, 5621522", MADRID, own)]) {
    expect(metresFrom(found.chosen, BONN)).toBeLessThan(2);
  }
  expect((await typed("440725 4474817 (epsg:23030)")).messages.join()).toContain("out by about 30 m");
  expect(await typed("EPSG:1234 365910 5621522")).toEqual({
    places: [],
    messages: ["No system has that name or code."],
  });
});

test.each(["Bonn", "114 55", "SW1A 1AA"])("%s is left to the place search", async (text) => {
  expect(await typed(text)).toBeUndefined();
});
