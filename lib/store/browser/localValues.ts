/** Small values in Web Storage. Where it is blocked or full they are simply not kept. */
type Place = "localStorage" | "sessionStorage";

const PREFIX = "dmo-planner.";

export function readValue(key: string, place: Place = "localStorage"): unknown {
  try {
    return JSON.parse(window[place].getItem(PREFIX + key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` removes the value. False where the browser did not take it. */
export function writeValue(key: string, value: unknown, place: Place = "localStorage"): boolean {
  try {
    if (value === undefined) window[place].removeItem(PREFIX + key);
    else window[place].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function keysStartingWith(start: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX + start))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
