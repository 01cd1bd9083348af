import { NetworkFirst, Serwist } from "serwist";
import type { PrecacheEntry } from "serwist";

/** Every file of the build, filled in when this is bundled. */
declare const PRECACHE: PrecacheEntry[];

const CONFIG = new URL("config.json", location.href).href;
const config = new NetworkFirst({ cacheName: `config ${CONFIG}`, networkTimeoutSeconds: 3 });

// Map tiles are left to the browser's own cache: OpenStreetMap's policy forbids storing them for offline use.
const serwist = new Serwist({
  precacheEntries: PRECACHE,
  precacheOptions: { ignoreURLParametersMatching: [/.*/], cleanupOutdatedCaches: true },
  // An update waits until every tab has closed, so that it never interrupts work.
  skipWaiting: false,
  clientsClaim: true,
  runtimeCaching: [{ matcher: ({ url }) => url.href === CONFIG, handler: config }],
});

// The agency edits its config after the build, so it is not in the list. The first visit has to store it too.
addEventListener("install", (event) => {
  void config.handle({ event, request: CONFIG } as Parameters<NetworkFirst["handle"]>[0]).catch(() => undefined);
});
serwist.addEventListeners();
