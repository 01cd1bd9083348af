import { MAX_VERTICES } from "@/lib/plan/limits";
import { FormatError } from "./failure";
import { MAX_DEPTH } from "./limits";

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A file within the limits has about one list for each vertex, and a few for each feature. */
const MAX_CONTAINERS = 3_000_000;

function checkShape(text: string): void {
  let [depth, containers, inString] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') inString = !inString;
    else if (inString) i += char === "\\" ? 1 : 0;
    else if (char === "]" || char === "}") depth--;
    else if (char === "[" || char === "{") {
      if (++depth > MAX_DEPTH) throw new FormatError({ code: "too-deep", limit: MAX_DEPTH });
      if (++containers > MAX_CONTAINERS) throw new FormatError({ code: "vertex-limit", limit: MAX_VERTICES });
    }
  }
}

/** `JSON.parse`, once the text is known to keep to the limits. */
export function parseJson(text: string): unknown {
  checkShape(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new FormatError({ code: "bad-json", detail: (error as Error).message.replace(/\s+/g, " ").slice(0, 160) });
  }
}
