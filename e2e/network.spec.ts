import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL } from "./support/planner";

// At 800 MHz, dense urban, handhelds are reliable to 0.25 km, a handheld and a vehicle to 0.35 km, vehicles to 0.64 km.
const post = { name: "Post", ...SEOUL, role: "command" };
const repeater = (name, eastM, more = {}) => ({
  name,
  ...offset(eastM),
  radioId: "vehicle",
  role: "repeater",
  ...more,
});
const team = (name, eastM, northM = 0) => ({ name, ...offset(eastM, northM) });

test("one repeater carries a call, but two in a row do not", async ({ planner }) => {
  await planner.open(planOf([post, repeater("R1", 300), repeater("R2", 900), team("Far", 1200)]));
  await expect(planner.verdict).toContainText("0 of 1 reach command.");
  await expect(planner.button(/^Far/, planner.panel)).toContainText("No route");
  await planner.open(planOf([post, repeater("R1", 300), team("Near", 600)]));
  await expect(planner.button(/^Near/, planner.panel)).toContainText("By repeater: R1");
});

test("switching on a repeater flags the neighbour that it cuts off, unless radios can bypass it", async ({
  page,
  planner,
}) => {
  await planner.open(planOf([post, team("Neighbour", -200), repeater("R1", 300, { off: true })]));
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");
  await planner.select("R1");
  await planner.button("Switch on").click();
  await expect(planner.verdict).toContainText("0 of 1 reach command.");
  await expect(planner.verdict).toContainText(
    "Neighbour has no route to command. It is in range, but R1 splits it off.",
  );
  await expect(planner.verdict).toContainText("R1 splits Post from Neighbour");
  await planner.tab("Network");
  await planner.panel.getByText("Main").click();
  await page.getByLabel("Radios can bypass the repeater").check();
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");
  await expect(planner.verdict).toContainText("They must bypass the repeater");
});

test("a critical terminal is named, and “what if” leaves the plan unchanged", async ({ planner }) => {
  await planner.open(planOf([post, team("A", 200), team("B", 400), team("C", 600)]));
  await expect(planner.button(/^C /, planner.panel)).toContainText("Voice relay: B → A");
  await planner.button("If A fails, command loses B and C.").click();
  await planner.button("What if this one fails").click();
  await expect(planner.verdict).toContainText("0 of 2 reach command.");
  await expect(planner.verdict).toContainText("B and C reach each other, but not command.");
  await expect(planner.button("Undo")).toBeDisabled();
  await planner.button("Back to the plan").click();
  await expect(planner.verdict).toContainText("3 of 3 reach command.");
});

test("talkgroups keep terminals apart, warn of a shared frequency, and show one at a time", async ({
  page,
  planner,
}) => {
  await planner.open(planOf([post, team("A", 100), { ...team("Gate", 0, 150), radioId: "vehicle", role: "gateway" }]));
  await expect(planner.verdict).toContainText("Through Gate, the trunked network is open to Post and A.");
  await planner.tab("Network");
  await planner.button("Add a talkgroup").click();
  await planner.select("A");
  await page.getByLabel("Talkgroup 1").check();
  await page.getByLabel("Main").uncheck();
  await expect(planner.verdict).toContainText("A shares no talkgroup with anyone in contact.");
  await expect(planner.verdict).not.toContainText("frequency carries");
  await planner.select("Post");
  await page.getByLabel("Talkgroup 1").check();
  await planner.tab("Network");
  const group = page.getByRole("group", { name: "Talkgroup 1" });
  await group.getByText("2 terminals").click();
  await group.getByLabel("Own frequency").fill("806.5");
  const main = page.getByRole("group", { name: "Main" });
  await main.getByText("2 terminals").click();
  await main.getByLabel("Own frequency").fill("806.5");
  await page.keyboard.press("Enter");
  await expect(planner.verdict).toContainText(
    "Main and Talkgroup 1 share 806.5 MHz within range. That frequency carries only one call at a time.",
  );
  await main.getByLabel("Own frequency").fill("807");
  await planner.button("Show only this group", group).click();
  await expect(planner.verdict).toContainText("2 of 2 reach command.");
  await expect(planner.verdict).not.toContainText("frequency carries");
  await expect(planner.map.getByRole("button")).toHaveCount(2);
});

test("each remedy makes the link reliable in one click", async ({ planner }) => {
  await planner.open(planOf([{ name: "Unit", ...SEOUL, radioId: "vehicle" }, team("Team", 400)]));
  await planner.button("Why?").click();
  for (const remedy of [
    /^Move Team by 60 m toward Unit/,
    /^Raise the antenna of Unit/,
    /^Give Team this radio: Vehicle 3 W/,
  ]) {
    await planner.button(remedy).click();
    await expect(planner.verdict).toContainText("have a reliable link");
    await planner.button("Undo").click();
    await expect(planner.verdict).toContainText("only a marginal link");
  }
});

test("a suggested repeater is previewed, and accepted as one undo step with the promised result", async ({
  page,
  planner,
}) => {
  await planner.open(planOf([post, team("A", 560, 60), team("B", 560, -60)]));
  await planner.tab("Network");
  await planner.button("Suggest a repeater").click();
  await expect(page.getByRole("group", { name: "One repeater" })).toContainText(
    /Connects 2: A and B\..*Splits no pair/,
  );
  await expect(planner.button("Undo")).toBeDisabled();
  const promised = await planner.verdict.textContent();
  expect(promised).toContain("2 of 2 reach command.2 by repeater.");
  await planner.button("Accept").click();
  await expect(page.getByText("Preview: not yet in the plan.")).toBeHidden();
  expect(await planner.verdict.textContent()).toBe(promised);
  await planner.button("Undo").click();
  await expect(planner.verdict).toContainText("0 of 2 reach command.");
  await expect(planner.button("Undo")).toBeDisabled();
});

test("where one repeater cannot do it, voice-relay posts are proposed", async ({ page, planner }) => {
  await planner.open(planOf([post, team("Far", 1300)]));
  await planner.tab("Network");
  await planner.button("Suggest a repeater").click();
  await expect(planner.panel).toContainText("No place was found where one repeater helps");
  // 0.35 + 0.64 + 0.35 km just spans it.
  await planner.button("Accept", page.getByRole("group", { name: "2 voice-relay posts" })).click();
  await expect(planner.verdict).toContainText("3 of 3 reach command.");
});

test("a repeater for an area stands where a vehicle may, and its reach is shown apart", async ({ page, planner }) => {
  const circle = (name, eastM, radiusKm) => ({ id: name, name, shape: "circle", centre: offset(eastM), radiusKm });
  await planner.open(planOf([post], { areas: [circle("Site", 500, 0.1), circle("Car park", 280, 0.03)] }));
  await planner.tab("Areas");
  await planner.button(/^Site/, planner.panel).click();
  await expect(planner.panel).toContainText("No contact 100%");
  await page.getByLabel("Where a vehicle may stand").selectOption("Car park");
  await planner.button("Suggest a repeater").click();
  await planner.button("Accept").click();
  await expect(planner.panel).toContainText("Reliable 0% By repeater 100%");
  const { lon } = (await planner.plan()).terminals[1];
  expect(lon).toBeGreaterThan(offset(249).lon);
  expect(lon).toBeLessThan(offset(311).lon);
});

test("a relay chain spaces the fewest posts along a line", async ({ page, planner }) => {
  const parts = [[SEOUL, offset(900)].map(({ lat, lon }) => [lon, lat])];
  await planner.open(planOf([post, team("End", 900)], { lines: [{ id: "road", name: "Road", parts }] }));
  await planner.tab("Network");
  await page.getByLabel("Along the line").selectOption("Road");
  await planner.button("Relay chain").click();
  // 900 m in legs of at most 0.25 km is four legs.
  await planner.button("Accept", page.getByRole("group", { name: "3 voice-relay posts" })).click();
  await expect(planner.verdict).toContainText("4 of 4 reach command.");
});

test("long work shows progress, can be cancelled, and is dropped when the plan changes", async ({ page, planner }) => {
  await planner.open(planOf([post, team("A", 560)]));
  await planner.tab("Network");
  const hold = async () => {
    // The worker's script is held back, so that the job lasts for as long as the test needs.
    const held = [];
    await page.route("**/_next/**", (route) => void held.push(route));
    await planner.button("Suggest a repeater").click();
    await expect(page.getByRole("progressbar")).toBeVisible();
    return () => page.unrouteAll().then(() => Promise.allSettled(held.map((route) => route.continue())));
  };
  await expect(planner.button("Suggest a repeater")).toBeVisible();
  let release = await hold();
  await planner.button("Cancel").click();
  await release();
  release = await hold();
  await planner.button("400 MHz").click();
  await release();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await planner.button("Suggest a repeater").click();
  await expect(page.getByRole("group", { name: "One repeater" })).toHaveCount(1);
  await planner.button("800 MHz").click();
  await expect(planner.button("Accept")).toBeHidden();
  await expect(planner.verdict).toContainText("0 of 1 reach command.");
});

test("routes use a marginal link only if the user says so, and then say that they do", async ({ page, planner }) => {
  await planner.open(planOf([post, team("A", 300)]));
  await expect(planner.verdict).toContainText("0 of 1 reach command.");
  await planner.tab("Network");
  await page.getByLabel("Routes may use marginal links").check();
  await expect(planner.verdict).toContainText("1 of 1 reaches command.");
  await expect(planner.verdict).toContainText("A reaches command only over a marginal link.");
});

test("a remedy for a weak link says whom it would cut off, and one for a cut-off crew harms nobody", async ({
  planner,
}) => {
  await planner.open(planOf([post, team("East", 330), team("West", -230)]));
  await planner.button(/^East has only a marginal link/).click();
  await expect(planner.button(/^Move East/)).not.toContainText("cut off");
  await expect(planner.button(/^Move Post/)).toBeHidden();

  // Now East has a route, by way of Middle.
  await planner.open(planOf([post, team("East", 330), team("Middle", 165), team("West", -230)]));
  await planner.tab("Links");
  await planner.button(/^(East – Post|Post – East)/, planner.panel).click();
  await expect(planner.button(/^Move Post/)).toContainText("Would cut off West.");
});
