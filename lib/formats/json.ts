import { FormatError } from "./failure";
import { MAX_DEPTH, MAX_ELEMENTS } from "./limits";

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function checkShape(text: string): void {
  let [depth, containers, inString] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') inString = !inString;
    else if (inString) i += char === "\\" ? 1 : 0;
    else if (char === "]" || char === "}") depth--;
    else if (char === "[" || char === "{") {
      if (++depth > MAX_DEPTH) throw new FormatError({ code: "too-deep", limit: MAX_DEPTH });
      if (++containers > MAX_ELEMENTS) throw new FormatError({ code: "too-many-elements", limit: MAX_ELEMENTS });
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
