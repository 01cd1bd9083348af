import { Serwist } from "serwist";
import type { PrecacheEntry } from "serwist";

/** Every file of the build, filled in when this is bundled. */
declare const PRECACHE: PrecacheEntry[];

// Map tiles are left to the browser's own cache: OpenStreetMap's policy forbids storing them for offline use.
// The page keeps its own copy of config.json, as it must know whether an answer is the server's.
new Serwist({
  precacheEntries: PRECACHE,
  precacheOptions: { ignoreURLParametersMatching: [/.*/], cleanupOutdatedCaches: true },
  // An update waits until every tab has closed or one sends SKIP_WAITING, so that it never interrupts work.
  skipWaiting: false,
  clientsClaim: true,
}).addEventListeners();
