import { expect, test } from "./support/fixtures";
import { offset, planOf, SEOUL, typed } from "./support/planner";
import { metresPerPx, paintedAlong } from "./support/pixels";

// Expected ranges are the paper's table 9 at 800 MHz, dense urban: 0.25 to 0.38 km between handhelds,
// 0.35 to 0.53 km from a handheld to a vehicle, and 0.70 km at most the other way (table 5).

test("a first visit opens the Seoul incident with every link status, and says that there is no street map", async ({
  page,
  planner,
}) => {
  await planner.visit();
  await expect(planner.verdict).toContainText("5 of 6 reach command.");
  await expect(planner.verdict).toContainText("Command radius 340–520 m outdoors");
  await expect(planner.verdict).toContainText("Team radius 120–180 m outdoors");
  await expect(page.getByText("No map from OpenStreetMap")).toBeVisible();
  await expect(page.getByText("Two-way range to: Handheld 1 W, outdoors")).toBeVisible();
  await planner.tab("Links");
  await planner.button("Matrix").click();
  for (const status of ["Reliable", "Marginal", "One-way", "Out of range"]) {
    await expect(
      page
        .getByRole("table")
        .getByRole("button", { name: `: ${status}` })
        .first(),
    ).toBeVisible();
  }
  await planner.button(/^Command – Medic: Reliable/).click();
  await expect(planner.panel).toContainText("292 m");
});

test("two handhelds are reliable at 240 m, marginal at 300 m, and out of range at 400 m", async ({ planner }) => {
  await planner.startEmpty();
  await expect(planner.verdict).toContainText("Start with the command post.");
  await planner.place("handheld", SEOUL);
  await planner.place("handheld", offset(240));
  await expect(planner.verdict).toContainText("Team 1 and Team 2 have a reliable link.");
  await planner.select("Team 2");
  await planner.fill("Position", typed(offset(300)));
  await expect(planner.verdict).toContainText("Team 1 has only a marginal link to Team 2.");
  await planner.fill("Position", typed(offset(400)));
  await expect(planner.verdict).toContainText("Team 1 is out of range of Team 2.");
  // Even the min circles overlap: each reaches past the half-way point.
  await expect(planner.panel).toContainText("Reliable to 247 m, at most 376 m");
});

test("a handheld 600 m from a vehicle hears it but cannot answer, and the budget shows why", async ({
  page,
  planner,
}) => {
  await planner.startEmpty();
  await planner.place("vehicle", SEOUL);
  await planner.place("handheld", offset(0, 600));
  await expect(planner.verdict).toContainText("One-way: Team 1 hears Unit 1 but cannot answer.");
  await planner.button("Why?").click();
  await expect(planner.panel).toContainText("600 m One-way");
  await expect(page.getByRole("row", { name: "Most loss allowed" })).toHaveText("Most loss allowed129.0133.5");
  await expect(page.getByRole("img", { name: "Loss against distance" })).toBeVisible();
});

for (const [place, centre] of Object.entries({ Seoul: SEOUL, "65° N": { lat: 65, lon: 25.5 } })) {
  test(`the circles measure 0.25 and 0.38 km on the map at ${place}`, async ({ page, planner }) => {
    await planner.open(planOf([{ name: "A", ...centre }]));
    await planner.button("Zoom out").click();
    const from = await planner.pointOf("A");
    const perPx = await metresPerPx(page);
    // The outer circle is dashed, so several bearings are tried and their crossings pooled.
    const radiiKm = new Set();
    for (let degrees = 60; degrees < 300; degrees += 7) {
      for (const px of await paintedAlong(page, from, degrees))
        if (px > 40) radiiKm.add(Math.round((px * perPx) / 10) / 100);
    }
    expect([...radiiKm].filter((km) => km !== 0.37).sort()).toEqual([0.25, 0.38]);
  });
}

test("a pair across the 180th meridian links up, and is drawn the short way", async ({ page, planner }) => {
  const west = { lat: -16.8, lon: 179.999 };
  await planner.open(
    planOf(
      [
        { name: "West", ...west },
        { name: "East", ...offset(200, 0, west) },
      ],
      { show: { circles: false, links: true, commandRadius: false, teamRadius: false, checks: false } },
    ),
  );
  await expect(planner.verdict).toContainText("West and East have a reliable link.");
  const [a, b] = [await planner.pointOf("West"), await planner.pointOf("East")];
  expect((b.x - a.x) * (await metresPerPx(page))).toBeCloseTo(200, -1);
  expect(await paintedAlong(page, { x: (a.x + b.x) / 2, y: a.y - 10 }, 90)).toHaveLength(1);
  expect(await paintedAlong(page, { x: a.x - 120, y: a.y - 10 }, 90)).toHaveLength(0);
});

test("a drag changes the verdict live, Escape and undo restore it, and a reload keeps it and the view", async ({
  page,
  planner,
}) => {
  await planner.open(
    planOf([
      { name: "A", ...SEOUL },
      { name: "B", ...offset(200) },
    ]),
  );
  await planner.button("Zoom out").click();
  const from = await planner.pointOf("B");
  const to = { x: from.x + 100 / (await metresPerPx(page)), y: from.y };
  await planner.drag(from, to, { release: false });
  await expect(planner.verdict).toContainText("only a marginal link");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(planner.verdict).toContainText("have a reliable link");
  await expect(planner.button("Undo")).toBeDisabled();

  await planner.drag(from, to);
  await expect(planner.verdict).toContainText("only a marginal link");
  await page.keyboard.press("Control+z");
  await expect(planner.verdict).toContainText("have a reliable link");
  await page.keyboard.press("Control+Shift+z");
  await page.reload();
  await expect(planner.verdict).toContainText("only a marginal link");
  expect(Math.abs((await planner.pointOf("B")).x - to.x)).toBeLessThan(2);
});

test("the range table gives the paper's tables 8 and 9, with areas and second opinions", async ({ page, planner }) => {
  await planner.visit();
  await planner.menu("Range table");
  const row = (table, pair) =>
    page.getByRole("table", { name: table, exact: true }).getByRole("row", { name: pair }).getByRole("cell");
  await expect(row("800 MHz", "Handheld 1 W ↔ Handheld 1 W")).toContainText([
    "0.25–0.38 km",
    "0.25–0.38 km",
    "0.41–0.63 km",
    "1.08–1.65 km",
  ]);
  await expect(row("400 MHz", "Handheld 1 W ↔ Vehicle 3 W")).toContainText([
    "0.52–0.80 km",
    "0.53–0.81 km",
    "0.81–1.24 km",
    "2.05–3.12 km",
  ]);
  await expect(row("400 MHz", "Vehicle 3 W ↔ Vehicle 3 W").last()).toContainText(/51\.\d\d–122\.\d\d km²/);
  await expect(page.getByRole("table", { name: "Second opinions" }).getByRole("columnheader")).toContainText([
    "Extended Hata",
    "ITU-R P.1411",
  ]);
  await expect(planner.dialog).toContainText("P.1411 is stated for antennas 1.9 to 3 m high");
  await expect(planner.dialog).toContainText("How this is computed");
});

test("an area reports its shares, follows its edits, and the measure tool agrees with it", async ({
  page,
  planner,
}) => {
  await planner.open(planOf([{ name: "Post", ...SEOUL, role: "command" }]));
  await planner.button("Zoom out").click();
  const centre = await planner.pointOf("Post");
  await planner.button("Area").click();
  await planner.button("Circle").click();
  await planner.drag(centre, { x: centre.x + 100, y: centre.y });
  await planner.fill("Radius (m)", "500");
  // (0.25 / 0.5)² and (0.38 / 0.5)², within the paper's rounding.
  await expect(planner.panel).toContainText(/0\.79 km².*Reliable 2[45]%.*Marginal 3[23]%.*No contact 4[23]%/);

  await planner.button("Measure").click();
  await page.mouse.click(centre.x + 3, centre.y);
  await page.mouse.click(centre.x, centre.y + 300 / (await metresPerPx(page)));
  await expect(page.getByText(/^Distance: (29[89]|30[012]) m/)).toBeVisible();

  await planner.button("Area").click();
  for (const [dx, dy] of [
    [-40, -40],
    [40, -40],
    [40, 40],
  ])
    await page.mouse.click(centre.x + dx, centre.y + dy);
  await page.keyboard.press("Enter");
  await expect(planner.panel).toContainText("Reliable 100%");
  await planner.drag({ x: centre.x + 40, y: centre.y - 40 }, { x: centre.x + 330, y: centre.y - 300 });
  await expect(planner.panel).toContainText(/No contact [1-9]/);
  await planner.drag({ x: centre.x + 185, y: centre.y - 130 }, { x: centre.x + 300, y: centre.y });
  await page.getByText("Corners").click();
  await expect(page.getByRole("textbox", { name: "Corner" })).toHaveCount(4);
  await page.mouse.dblclick(centre.x + 300, centre.y);
  await expect(page.getByRole("textbox", { name: "Corner" })).toHaveCount(3);
});

test("the command radius and the team radius are drawn on request", async ({ page, planner }) => {
  await planner.open(planOf([{ name: "Post", ...SEOUL, radioId: "vehicle", role: "command" }]));
  await planner.button("What the map shows").click();
  await page.getByLabel("Range circles").uncheck();
  await planner.button("Zoom out").click();
  const drawnKm = async () => {
    const [from, perPx] = [await planner.pointOf("Post"), await metresPerPx(page)];
    const crossings = await paintedAlong(page, from, 130);
    return crossings.filter((px) => px > 30).map((px) => Math.round((px * perPx) / 10) / 100);
  };
  expect(await drawnKm()).toEqual([]);
  await planner.button(/^Command radius/).click();
  await planner.button(/^Team radius/).click();
  expect(await drawnKm()).toEqual([0.12, 0.34, 0.52]);
});
