import type { Page } from "@playwright/test";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** A quick stroke of one finger. Its events carry their own times, so it is as quick on a busy machine. */
export async function flick(page: Page, from, dxPx: number, dyPx: number) {
  const session = await page.context().newCDPSession(page);
  const steps = 8;
  let timestamp = Date.now() / 1000;
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: (timestamp += 0.008) });
  await touch("touchStart", from);
  for (let step = 1; step <= steps; step++)
    await touch("touchMove", { x: from.x + (dxPx * step) / steps, y: from.y + (dyPx * step) / steps });
  await touch("touchEnd");
}

/** One tap, or several in quick succession, however busy the machine is. */
export async function tap(page: Page, at, count = 1) {
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  for (let i = 0; i < 2 * count; i++) {
    const [type, touchPoints] = i % 2 ? ["touchEnd", []] : ["touchStart", [at]];
    await session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: (timestamp += 0.05) });
  }
}
