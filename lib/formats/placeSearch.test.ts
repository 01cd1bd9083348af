import { afterEach, expect, it, vi } from "vitest";
import { SEARCH_TIMEOUT_MS, searchPlaces } from "./placeSearch";
import { refusal } from "./testing/files";

const search = (fetchImpl) =>
  searchPlaces("http://127.0.0.1/api", "남부 & co", { lat: 37.48512, lon: 487.016 }, fetchImpl);

afterEach(() => void vi.useRealTimers());

it("asks with a coarse position, and reads Photon's answer", async () => {
  const properties = {
    name: "Nambu Terminal",
    street: "Hyoryeong-ro",
    housenumber: "292",
    city: "Seoul",
    state: "Seoul",
  };
  const fetchImpl = vi.fn(async () =>
    Response.json({ features: [{ properties, geometry: { coordinates: [127.016, 37.485] } }, null] }),
  );
  expect(await search(fetchImpl)).toEqual([
    { name: "Nambu Terminal", detail: "Hyoryeong-ro 292, Seoul", position: { lat: 37.485, lon: 127.016 } },
  ]);
  const asked = Object.fromEntries(new URL(fetchImpl.mock.calls[0][0]).searchParams);
  expect(asked).toMatchObject({ q: "남부 & co", lat: "37.5", lon: "127.0" });
});

it("finds nothing without failing", async () => {
  expect(await search(async () => Response.json({ features: [] }))).toEqual([]);
});

it.each([403, 404, 429])("names HTTP %i", async (status) => {
  expect(await refusal(() => search(async () => new Response("", { status })))).toEqual({
    code: "search-refused",
    status,
  });
});

it.each(["<html>", "null", '{"features":[{"geometry":{"coordinates":[500,500]},"properties":{"name":"x"}}]}'])(
  "refuses the answer %s",
  async (body) => {
    expect(await refusal(() => search(async () => new Response(body)))).toEqual({ code: "search-rubbish" });
  },
);

it("says when the service is out of reach", async () => {
  expect(await refusal(() => search(() => Promise.reject(new TypeError())))).toEqual({ code: "search-unreachable" });
});

it.each([
  ["never answers", () => new Promise(() => {})],
  ["never ends its answer", async () => new Response(new ReadableStream())],
])("gives up on a service that %s", async (_, fetchImpl) => {
  vi.useFakeTimers();
  const failure = refusal(() => search(fetchImpl));
  await vi.advanceTimersByTimeAsync(SEARCH_TIMEOUT_MS);
  expect(await failure).toEqual({ code: "search-timeout" });
});
