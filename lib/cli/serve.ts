import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { cli } from "@/lib/i18n/en/cli";
import { UsageError } from "./command";
import type { Command } from "./command";

/** sirv misreads a range from the end or one that ends at 0, and throws on one that runs backward. */
function mendRange(request: IncomingMessage, sizeBytes: number): void {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.range ?? "") ?? [];
  const start = first ? Number(first) : Math.max(0, sizeBytes - Number(last));
  const end = first && last ? Math.min(Number(last), sizeBytes) : sizeBytes;
  // A server may always answer a range with the whole file.
  const usable = (first || last) && end > 0 && (start <= end || start >= sizeBytes);
  request.headers.range = usable ? `bytes=${Math.min(start, sizeBytes)}-${end}` : undefined;
}

function notFound(_request: IncomingMessage, response: ServerResponse): void {
  response.writeHead(404, { "Content-Type": "text/plain", "Cache-Control": "no-cache" }).end(cli.serve.notFound);
}

function staticSite(folder: string): RequestListener {
  // `dev` looks at the disk for each request, so a changed config file or a new build needs no restart.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    onNoMatch: notFound,
    setHeaders(response, pathname, stats) {
      const hashed = pathname.startsWith("/_next/static/");
      response.setHeader("Cache-Control", hashed ? "public, max-age=31536000, immutable" : "no-cache");
      response.setHeader("Accept-Ranges", "bytes");
      response.setHeader("X-Content-Type-Options", "nosniff");
      mendRange(response.req, stats.size);
    },
  });
  return (request, response) => {
    if (request.method === "GET" || request.method === "HEAD") files(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  };
}

export const serve: Command = {
  positionals: [],
  options: { port: "value", host: "value" },
  async run(args, shell) {
    const port = args.wholeNumber("port", { min: 0, max: 65535 }) ?? 3000;
    const host = args.text("host") ?? "127.0.0.1";
    const folder = join(shell.packageDir, "out");
    if (!existsSync(join(folder, "index.html"))) throw new UsageError(cli.serve.noBuild(folder));
    const server = createServer(staticSite(folder)).listen({ port, host, signal: shell.signal });
    await once(server, "listening").catch(({ code = "" }: NodeJS.ErrnoException) => {
      throw new UsageError(code === "EADDRINUSE" ? cli.serve.portBusy(port) : cli.serve.cannotListen(host, port, code));
    });
    const address = server.address() as AddressInfo;
    shell.out(cli.serve.running(`http://${host.includes(":") ? `[${host}]` : host}:${address.port}/`));
  },
};
