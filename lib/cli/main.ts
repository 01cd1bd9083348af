#!/usr/bin/env node
import { once } from "node:events";
import { fstatSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { cli } from "@/lib/i18n/en/cli";
import { run } from "./run";

function stopOutput({ code = "", message }: NodeJS.ErrnoException): never {
  // A reader such as `head` may leave before the output ends.
  if (code === "EPIPE") process.exit();
  process.stderr.write(`dmo-planner: ${cli.outputFailed(cli.file.causes[code] ?? message)}\n`);
  process.exit(1);
}

for (const stream of [process.stdout, process.stderr]) stream.on("error", stopOutput);

/** Node's stream takes a write to a file for done though the disk had room for only a part. */
function writeToFile(text: string): void {
  try {
    writeFileSync(process.stdout.fd, `${text}\n`);
  } catch (error) {
    stopOutput(error as NodeJS.ErrnoException);
  }
}

async function writeToStream(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, "drain");
}

// Setting the code, where exiting would not, lets a pipe drain first.
process.exitCode = await run(process.argv.slice(2), {
  packageDir: fileURLToPath(new URL("../..", import.meta.url)),
  out: fstatSync(process.stdout.fd).isFile() ? writeToFile : writeToStream,
  err: (text) => process.stderr.write(`${text}\n`),
});
