import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cli } from "@/lib/i18n/en/cli";
import { Arguments, UsageError } from "./command";
import type { Command, Shell } from "./command";
import { oneLine } from "./textTable";

const COMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import("./serve")).serve,
  range: async () => (await import("./range")).range,
  analyze: async () => (await import("./analyze")).analyze,
  convert: async () => (await import("./convert")).convert,
};

async function dispatch(args: string[], shell: Shell): Promise<void> {
  if (args[0] === "help" || args.includes("--help") || args.includes("-h")) return shell.out(cli.help);
  if (args.includes("--version") || args[0] === "-v") {
    return shell.out(JSON.parse(readFileSync(join(shell.packageDir, "package.json"), "utf8")).version);
  }
  const [name, ...rest] = !args.length || args[0].startsWith("-") ? ["serve", ...args] : args;
  if (!Object.hasOwn(COMMANDS, name)) throw new UsageError(cli.unknownCommand(name));
  const command = await COMMANDS[name]();
  await command.run(new Arguments(name, command, rest), shell);
}

/** Runs one command line and gives its exit code. */
export async function run(args: string[], shell: Shell): Promise<number> {
  try {
    await dispatch(args, shell);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    shell.err(`dmo-planner: ${oneLine(error.message)}`);
    return 1;
  }
}
