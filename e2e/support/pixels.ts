import type { Page } from "@playwright/test";

/** What the scale bar on the screen says that a pixel is. */
export async function metresPerPx(page: Page) {
  const bar = page.getByRole("img", { name: "Scale bar" });
  const [length, unit] = (await bar.textContent()).split(" ");
  return (Number(length) * (unit === "km" ? 1000 : 1)) / (await bar.boundingBox()).width;
}

/** How far from `from`, in pixels, each line of the plan's canvas is crossed on the way toward `degrees` (0 is right, 90 down). */
export function paintedAlong(page: Page, from, degrees: number): Promise<number[]> {
  return page.locator("canvas.plan").evaluate(
    (canvas: HTMLCanvasElement, { from, degrees }) => {
      const { x, y } = canvas.getBoundingClientRect();
      const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const [dx, dy] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const runs: number[][] = [];
      for (let px = 0; ; px += 0.25) {
        const [column, row] = [Math.floor(from.x - x + dx * px), Math.floor(from.y - y + dy * px)];
        if (column < 0 || row < 0 || column >= width || row >= height) break;
        if (data[4 * (row * width + column) + 3] < 90) continue;
        if (runs.at(-1)?.[1] >= px - 1) runs.at(-1)[1] = px;
        else runs.push([px, px]);
      }
      return runs.map(([first, last]) => (first + last) / 2);
    },
    { from, degrees },
  );
}
