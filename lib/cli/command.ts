import { parseArgs } from "node:util";
import { cli } from "@/lib/i18n/en/cli";
import type { Bounds } from "@/lib/plan/limits";

/** What a command needs of the process around it. */
export interface Shell {
  /** The folder that holds package.json and the built app. */
  packageDir: string;
  /** Prints whole lines. Where it returns a promise, the reader is behind: wait for it before printing more. */
  out(text: string): void | Promise<void>;
  err(text: string): void;
  /** Stops a server. */
  signal?: AbortSignal;
}

/** Bad input, with the one line to print. */
export class UsageError extends Error {}

export interface Command {
  /** The names of the arguments that it needs. */
  positionals: string[];
  options: Record<string, "value" | "values" | "flag">;
  run(args: Arguments, shell: Shell): void | Promise<void>;
}

/** A command's arguments. Each getter checks its option, and gives undefined for one that is absent. */
export class Arguments {
  readonly positionals: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(commandName: string, command: Command, args: string[]) {
    const options = Object.fromEntries(
      Object.entries(command.options).map(([name, kind]) => [
        name,
        { type: kind === "flag" ? "boolean" : "string" } as const,
      ]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.positionals.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value } = token;
      if (!Object.hasOwn(options, name)) throw new UsageError(cli.unknownOption(rawName, commandName));
      const kind = command.options[name];
      if (kind === "flag" && value !== undefined) throw new UsageError(cli.takesNoValue(rawName));
      if (kind !== "flag" && (!value || value.startsWith("--"))) throw new UsageError(cli.needsValue(rawName));
      if (kind === "value" && this.values.has(name)) throw new UsageError(cli.givenTwice(rawName));
      this.values.set(name, [...this.texts(name), value ?? ""]);
    }
    const wanted = command.positionals;
    if (this.positionals.length < wanted.length) throw new UsageError(cli.needsArguments(commandName, wanted));
    if (this.positionals.length > wanted.length)
      throw new UsageError(cli.extraArgument(this.positionals[wanted.length]));
  }

  flag(name: string): boolean {
    return this.values.has(name);
  }

  texts(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.texts(name)[0];
  }

  number(name: string, { min, max }: Bounds): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
    if (!(value >= min && value <= max)) throw new UsageError(cli.badNumber(name, min, max, text));
    return value;
  }

  wholeNumber(name: string, bounds: Bounds): number | undefined {
    const value = this.number(name, bounds);
    if (value !== undefined && !Number.isInteger(value)) throw new UsageError(cli.badWholeNumber(name, value));
    return value;
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((each) => each === text?.toLowerCase());
    if (text !== undefined && !choice) throw new UsageError(cli.badChoice(name, choices, text));
    return choice;
  }
}
