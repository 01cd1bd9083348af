import { test as base, expect } from "@playwright/test";
import { Planner } from "./planner";

const isLoopback = (url: URL) => ["127.0.0.1", "localhost"].includes(url.hostname);

/**
 * Every request that is not to loopback is aborted and listed in `outside`; a test answers one by routing it itself.
 * An uncaught error in a page, or a breach of the content security policy, fails the test.
 */
export const test = base.extend<{ outside: string[]; planner: Planner }>({
  outside: [
    async ({ context }, use) => {
      const outside: string[] = [];
      const faults: string[] = [];
      context.on("weberror", (error) => faults.push(String(error.error().stack)));
      context.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      await context.route(
        (url) => url.protocol.startsWith("http") && !isLoopback(url),
        (route) => {
          outside.push(route.request().url());
          return route.abort();
        },
      );
      await use(outside);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  planner: ({ page }, use) => use(new Planner(page)),
});

export { expect };
