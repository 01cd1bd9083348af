import { afterEach, expect, it, vi } from "vitest";
import { BUILT_IN_RADIOS } from "@/lib/plan/defaults";
import { openTab, useBrowser } from "./testing/browser";

useBrowser();
afterEach(() => void vi.useRealTimers());

const agency = (fields = {}) => Response.json({ radios: [{ ...BUILT_IN_RADIOS[0], powerDbm: 24 }], ...fields });
const answering = (status) => async () => new Response("", { status });
const offline = () => Promise.reject(new TypeError("Failed to fetch"));

/** A new plan's handheld power, whether a map tile may be asked for, and what the app says. */
function outcome(tab) {
  const mayAsk = tab.mayRequest(tab.usePreferences.getState(), "https://tiles.test/1/2/3.png");
  return [tab.blankPlan("").radios[0].powerDbm, mayAsk, tab.said()];
}

async function visit(server) {
  const tab = await openTab();
  vi.stubGlobal("fetch", server);
  await tab.startConfig(Promise.resolve());
  return outcome(tab);
}

it("uses the stored copy when the server answers 502, or not at all", async () => {
  expect(await visit(async () => agency())).toEqual([24, true, ""]);
  expect(await visit(answering(502))).toEqual([24, true, expect.stringContaining("(HTTP 502), so the stored copy")]);
  expect(await visit(offline)).toEqual([24, true, ""]);
});

it("with no stored copy, a 502 means private mode", async () => {
  expect(await visit(answering(502))).toEqual([30, false, expect.stringContaining("could not be used (HTTP 502)")]);
});

it.each([
  ["broken", async () => agency({ privatemode: true })],
  ["missing", answering(404)],
])("a %s file keeps the agency's radios, and private mode holds until it is mended", async (_, server) => {
  await visit(async () => agency());
  expect(await visit(server)).toEqual([24, false, expect.stringContaining("could not be used")]);
  expect(await visit(offline)).toEqual([24, false, ""]);
  expect(await visit(async () => agency())).toEqual([24, true, ""]);
});

it.each([true, false])(
  "starts without a slow file, but asks nothing outside until it is in (private: %s)",
  async (privateMode) => {
    await visit(async () => agency());
    const tab = await openTab();
    vi.useFakeTimers();
    vi.stubGlobal("fetch", () => new Promise((answer) => setTimeout(() => answer(agency({ privateMode })), 4000)));
    const asked = [];
    tab.usePreferences.subscribe(() => asked.push(outcome(tab)[1]));
    await Promise.all([tab.startConfig(Promise.resolve()), vi.advanceTimersByTimeAsync(3900)]);
    expect([outcome(tab), asked]).toEqual([[24, false, ""], [false]]);
    await vi.advanceTimersByTimeAsync(200);
    await expect.poll(() => asked).toEqual([false, !privateMode]);
  },
);

it("finds the copy that release 1's service worker kept", async () => {
  vi.stubGlobal("caches", { match: async (url) => url === "https://planner.test/config.json" && agency() });
  expect(await visit(offline)).toEqual([24, true, ""]);
});
