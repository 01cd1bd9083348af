export interface Point {
  x: number;
  y: number;
}

/** As much of a browser as the story needs. Playwright drives only its own builds of Firefox and WebKit. */
export interface Browser {
  visit(url: string): Promise<void>;
  /** The value of an expression in the page, awaited. */
  evaluate(expression: string): Promise<unknown>;
  /** Presses the mouse at the first point, moves it through the others, and lets go. */
  stroke(points: Point[]): Promise<void>;
  chooseFile(selector: string, path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1366, height: 800 };
const PATIENCE_MS = 90_000;

/** Waits for `read` to give something. An error on the way is the reason given if it never does. */
export async function until<Value>(what: string, read: () => Promise<Value>): Promise<Value> {
  const end = Date.now() + PATIENCE_MS;
  for (let cause; ; await new Promise((resolve) => setTimeout(resolve, 200))) {
    const value = await read().catch((error) => void (cause = error));
    if (value) return value;
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}`, { cause });
  }
}
