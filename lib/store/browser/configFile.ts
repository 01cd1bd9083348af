import { readValue, writeValue } from "./localValues";

/** `passing`: the server did not answer, or is in trouble, which says nothing about the file. */
export type ConfigAnswer = { text: string } | { fault: string; passing: boolean; status?: number };

const TIMEOUT_MS = 8000;

/** Several copies of the app may share one origin, and so one localStorage. */
const address = (): string => new URL("config.json", location.href).href;

export async function fetchConfigFile(): Promise<ConfigAnswer> {
  try {
    const response = await fetch(address(), { cache: "no-cache", signal: AbortSignal.timeout(TIMEOUT_MS) });
    const { ok, status } = response;
    if (ok) return { text: await response.text() };
    return { fault: `HTTP ${status}`, passing: status >= 500 || status === 408 || status === 429, status };
  } catch (error) {
    return { fault: (error as Error).message, passing: true };
  }
}

export function storeConfigFile(text: string): void {
  writeValue(`config.${address()}`, text);
}

/** Release 1 kept its copy in the service worker's cache, and the first start after an update may be in the field. */
export async function storedConfigFile(): Promise<string | undefined> {
  const text = readValue(`config.${address()}`);
  if (typeof text === "string") return text;
  try {
    return await (await caches.match(address()))?.text();
  } catch {
    return undefined;
  }
}
