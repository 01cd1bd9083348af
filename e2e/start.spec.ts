import { expect, test } from "./support/fixtures";

test("an app that cannot load says so, and one button tries again", async ({ page, planner }) => {
  // The failure is also reported as an uncaught error, which fails any other test.
  await page.addInitScript(() => addEventListener("error", (event) => event.preventDefault()));
  await page.route(/\/chunks\/(?!webpack-|start-)/, (route) => route.abort(), { times: 1 });
  await page.goto("/");
  await expect(page.getByRole("alert")).toContainText("could not go on");
  await expect(page.getByRole("main")).toContainText("Loading chunk");
  await planner.button("Reload").click();
  await expect(planner.verdict).toContainText("5 of 6 reach command.");
});
