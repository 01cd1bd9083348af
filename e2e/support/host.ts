import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";
import { test as base } from "./fixtures";

/**
 * A build under a sub-path, on a server that the test can change and pull the plug of. `replaced` maps a path to its
 * content, or to a function that answers the request.
 */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = { folder: "out", replaced: new Map() };
    const server = createServer((request, response) => {
      const [, path] = request.url.match(/^\/tools\/dmo(\/.*)/) ?? [];
      if (!path) return response.writeHead(404).end();
      const content = host.replaced.get(path);
      if (!content) return sirv(host.folder, { dev: true })(Object.assign(request, { url: path }), response);
      if (typeof content === "function") return content(response);
      response
        .writeHead(200, { "content-type": path.endsWith(".js") ? "text/javascript" : "application/json" })
        .end(content);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const unplug = () => server.close().closeAllConnections();
    await use(Object.assign(host, { url: `http://127.0.0.1:${server.address().port}/tools/dmo/`, unplug }));
    unplug();
  },
});
