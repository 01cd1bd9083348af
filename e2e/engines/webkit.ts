import { spawn } from "node:child_process";
import { machine } from "node:os";
import { until, WINDOW } from "./browser";
import type { Browser } from "./browser";

const PORT = 4445;
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function ask(path: string, body?: object, method = body ? "POST" : "GET") {
  const response = await fetch(`http://127.0.0.1:${PORT}${path}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
  return value;
}

/** WebKitGTK, over plain WebDriver. It is Safari's engine, but not Safari. Its profile is a private one. */
export async function webkit(downloads: string): Promise<Browser> {
  const driver = spawn("WebKitWebDriver", [`--port=${PORT}`], {
    stdio: "ignore",
    cwd: downloads,
    env: { ...process.env, HOME: downloads },
  });
  await until("WebKit's driver", () => ask("/status"));
  const binary = `/usr/lib/${machine()}-linux-gnu/webkit2gtk-4.1/MiniBrowser`;
  const { sessionId } = await ask("/session", {
    capabilities: { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } },
  });
  const session = `/session/${sessionId}`;
  await ask(`${session}/window/rect`, WINDOW);
  return {
    visit: (url) => ask(`${session}/url`, { url }),
    evaluate: (expression) => ask(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    stroke(points) {
      const [first, ...others] = points.map(({ x, y }) => ({
        type: "pointerMove",
        x: Math.round(x),
        y: Math.round(y),
      }));
      const actions = [first, { type: "pointerDown", button: 0 }, ...others, { type: "pointerUp", button: 0 }];
      return ask(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    async chooseFile(selector, text) {
      const element = await ask(`${session}/element`, { using: "css selector", value: selector });
      await ask(`${session}/element/${element[ELEMENT]}/value`, { text });
    },
    screenshot: async () => Buffer.from(await ask(`${session}/screenshot`), "base64"),
    async close() {
      await ask(session, undefined, "DELETE").finally(() => driver.kill());
    },
  };
}
