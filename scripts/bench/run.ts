import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Benchmark } from "./harness";

// Runs every *.bench.ts beside this file, or those named on the command line.
const wanted = process.argv.slice(2);
const names = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".bench.ts"))
  .map((file) => file.replace(".bench.ts", ""))
  .filter((name) => !wanted.length || wanted.includes(name));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of names) {
  console.log(`\n${name}`);
  const benchmark: Benchmark = await import(`./${name}.bench.ts`);
  for (const { work, measured, target, holds } of await benchmark.run()) {
    console.log(`  ${holds ? "holds " : "MISSED"}  ${work}: ${measured} (target: ${target})`);
    if (!holds) process.exitCode = 1;
  }
}
