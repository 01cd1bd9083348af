#!/usr/bin/env node
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { run } from "./run";

// A reader such as `head` may leave before the output ends.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
    process.exit();
  });
}

// Setting the code, where exiting would not, lets a pipe drain first.
process.exitCode = await run(process.argv.slice(2), {
  packageDir: fileURLToPath(new URL("../..", import.meta.url)),
  async out(text) {
    if (!process.stdout.write(`${text}\n`)) await once(process.stdout, "drain");
  },
  err: (text) => process.stderr.write(`${text}\n`),
});
