import { describe, expect, test } from "vitest";
import { loadWording } from "@/lib/i18n";
import { at, circle, planOf, polygon, rectangle, ridge, strewnPlan, talkgroup } from "@/lib/network/testing/plans";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { card, cardsOf, COMMAND, named, rowsOf, section, sectionsOf, sopOf, tableOf, textOf } from "./testing/sops";

// Ranges are Lee and Kim's at 800 MHz in dense urban: two handhelds 0.25 to 0.38 km, a handheld and a vehicle 0.35 to 0.52.
const CREWS = [COMMAND, named("Near", 300), named("Far", 500), named("Lost", -900)];
const orderOf = (sop) => sop.front[0].blocks[0].leading[0];

describe("the first page", () => {
  test("gives the order rounded down, with a far shorter indoor figure in small print, then the verdict", async () => {
    const sop = await sopOf(planOf(CREWS));
    const { figures, text } = orderOf(sop);
    expect(text).toContain("Outdoors, stay within 340 m of Command. Beyond 520 m do not count on contact.");
    expect(figures.map((figure) => figure.text)).toEqual(["340 m", "520 m"]);
    expect(text).not.toContain("building");
    const [, indoorsM] = sop.front[0].blocks[0].others[0].match(/^In a traditional building, stay within (\d+) m/);
    expect(Number(indoorsM)).toBeLessThan(170);
    expect(sop.front[1].blocks[0]).toMatchObject({ text: "2 of 3 reach command.", tone: "bad" });
  });

  test("leads with the indoor distance where a crew is indoors, and says whom that is not for", async () => {
    const indoors = { building: "traditional" };
    const sop = await sopOf(
      planOf([...CREWS, named("Hall", 30, indoors), named("Cellar", 30, { ...indoors, floor: -1 })]),
    );
    const { figures, text } = orderOf(sop);
    expect(figures.map(({ label }) => label).slice(0, 2)).toEqual(["In a traditional building", "Outdoors"]);
    expect(text).toMatch(
      new RegExp(`^In a traditional building, stay within ${figures[0].text} of Command.\nOutdoors`),
    );
    expect(sop.front[0].blocks[0].others).toEqual([expect.stringContaining("It is not for Cellar,")]);
    expect(card(sop, "Command").lead.text).toMatch(/^Order to crews: In a traditional building/);
  });

  test.each([
    ["tower", /^Tower/, /^Outdoors, stay within 340 m/],
    [undefined, /^Outdoors, stay within 340 m/, /^Tower/],
  ])("with a named building and a crew inside %s, leads with %s", async (inside, leading, other) => {
    const outline = [[[at(20), at(40), at(40, 20), at(20, 20)].map(({ lat, lon }) => [lon, lat])]];
    const buildings = [{ id: "tower", name: "Tower", kind: "traditional", floors: 8, basements: 0, outline }];
    const sop = await sopOf(planOf([COMMAND, named("Crew", 30, { ...at(30, 10), inside })], { buildings }));
    expect(sop.front[0].blocks[0]).toMatchObject({
      leading: [{ text: expect.stringMatching(leading) }],
      others: [expect.stringMatching(other)],
    });
  });

  test("promises nothing behind a ridge", async () => {
    const { figures, text } = orderOf(await sopOf(planOf(CREWS), { ground: ridge(200) }));
    expect(parseInt(figures[0].text)).toBeLessThanOrEqual(220);
    expect(text).toContain("Farther out, hills cut contact in places.");
  });

  test("gives the team radius where there is no command post", async () => {
    const { figures, text } = orderOf(await sopOf(planOf(CREWS.slice(1))));
    expect(figures[0]).toEqual({ label: "Team radius, outdoors", text: "120 m" });
    expect(text).toMatch(/^There is no command post/);
  });

  test.each([
    [false, true],
    [true, false],
  ])("with bypass %s, warns that command works through its repeater: %s", async (bypassRepeater, warns) => {
    const talkgroups = [talkgroup("default", { bypassRepeater })];
    const sop = await sopOf(
      planOf([COMMAND, named("Mast", 300, { role: "repeater", radioId: "vehicle" })], { talkgroups }),
    );
    expect(textOf(orderOf(sop)).includes("Outdoors, stay within 340 m of Mast")).toBe(warns);
  });
});

test("an absent field shows the stock text, and a cleared one stays empty", async () => {
  const plan = planOf(CREWS, { name: "Depot" });
  const untouched = await sopOf(plan);
  expect(untouched.title).toBe("Depot");
  expect(textOf(section(untouched, "Special instructions"))).toContain("radio check");
  const cleared = await sopOf({ ...plan, sop: { incident: "", instructions: "", alternate: { means: "" } } });
  expect(textOf(cleared)).not.toContain("Depot");
  expect(section(cleared, "Special instructions")).toBeUndefined();
  expect(rowsOf(cleared, "If contact is lost")[1]).toEqual(["Alternate", expect.stringContaining("Two calls"), ""]);
});

test("only a talkgroup's own carrier reads as assigned", async () => {
  const talkgroups = [
    talkgroup("default"),
    talkgroup("band", { frequencyMhz: 400 }),
    talkgroup("own", { frequencyMhz: 390.0125 }),
  ];
  const rows = rowsOf(await sopOf(planOf(CREWS, { talkgroups })), "Channels");
  expect(rows.map((row) => row[4])).toEqual([
    "Not assigned / planned at 800 MHz",
    "Not assigned / planned at 400 MHz",
    "390.0125 MHz",
  ]);
});

test("a talkgroup's channel is blank until given, then in the table and on cards; assignments are whole", async () => {
  const crews = Array.from({ length: 20 }, (_, i) =>
    named(`Crew ${i}`, i, { talkgroupIds: i < 12 ? ["default", "b"] : ["b"] }),
  );
  const talkgroups = [talkgroup("default", { name: "Fire", channel: "307" }), talkgroup("b", { name: "All" })];
  const sop = await sopOf(planOf(crews, { talkgroups }));
  const names = crews.map(({ name }) => name);
  expect(rowsOf(sop, "Channels").map((row) => [row[0], row[3]])).toEqual([
    ["307", names.slice(0, 12).join(", ")],
    ["", "20 terminals, listed below"],
  ]);
  expect(textOf(section(sop, "Channels"))).toContain(names.join(", "));
  expect(card(sop, "Crew 0").entries[0].text).toBe("Fire (select 307), All");
  expect(textOf(sop)).not.toMatch(/share \d+ MHz|carrier of its own/);
});

test("the roster, the matrix and the range table agree with the paper's ranges", async () => {
  const sop = await sopOf(planOf([...CREWS, named("Spare", 10, { off: true })]));
  expect(rowsOf(sop, "Roster").map((row) => row[6])).toEqual([
    "–",
    "Direct",
    "Voice relay: Near",
    "No route",
    "Switched off",
  ]);
  expect(rowsOf(sop, "Who reaches whom").map((row) => row.slice(1))).toEqual([
    ["", "●", "○V", "×"],
    ["●", "", "●", "×"],
    ["○V", "●", "", "×"],
    ["×", "×", "×", ""],
  ]);
  expect(textOf(tableOf(sop, "Who reaches whom").notes)).toContain("V Reached by voice relay");
  expect(rowsOf(sop, "Range table")[0].slice(1, 3)).toEqual(["800", "0.25–0.38 km"]);
  expect(textOf(section(sop, "Weak points"))).toContain("If Near fails, command loses Far.");
});

test("in a one-way pair the arrow points at the one who hears", async () => {
  const rows = rowsOf(await sopOf(planOf([COMMAND, named("Cordon", 560)])), "Who reaches whom");
  expect([rows[0][2], rows[1][1]]).toEqual(["↑", "←"]);
});

test("unknown terrain is said in the order, the roster, the matrix, the areas and the cards", async () => {
  const plan = planOf(CREWS, { areas: [circle(at(0), 0.2)] });
  const sop = await sopOf(plan, { ground: UNKNOWN_GROUND });
  for (const title of ["Order", "Who is in contact", "Roster", "Who reaches whom", "Areas", "Pocket cards"]) {
    expect(textOf(section(sop, title)), title).toMatch(/terrain unknown/i);
  }
  expect(textOf(await sopOf(plan))).not.toMatch(/terrain unknown/i);
});

test("gateways, splits, clashes, checks, and the calibration all appear", async () => {
  const check = (name, kind, illustrative) => ({
    id: name,
    name,
    from: { ...at(0), radioId: "handheld" },
    to: { ...at(100), radioId: "handheld" },
    time: "",
    frequencyMhz: 800,
    environment: "dense-urban",
    result: { kind },
    illustrative,
  });
  const fit = { offsetDb: 3, slopeDbPerDecade: 0, fromKm: 0.1, toKm: 0.4, checkCount: 7 };
  const terminals = [
    COMMAND,
    named("Gate", 50, { role: "gateway" }),
    named("Mast", 250, { role: "repeater" }),
    named("West", -150),
    named("Police", 20, { talkgroupIds: ["police"] }),
  ];
  const sop = await sopOf(
    planOf(terminals, {
      talkgroups: ["default", "police"].map((id) => talkgroup(id, { frequencyMhz: 806.5 })),
      checks: [check("Yard", "clear", true), check("Stairs", "nothing")],
      calibrations: [{ model: "hata", environment: "urban", frequencyMhz: 800, ...fit }],
    }),
  );
  expect(textOf(section(sop, "Gateways"))).toContain("Through Gate");
  expect(textOf(section(sop, "Weak points"))).toMatch(/Mast splits Command from West.*share 806.5 MHz/);
  expect(rowsOf(sop, "Field checks").map((row) => [row[0], row[4]])).toEqual([
    ["Stairs", "Worse than predicted"],
    ["Yard / illustrative bearing", "No worse"],
  ]);
  expect(textOf(section(sop, "Assumptions"))).toMatch(/Calibrated: Urban, 800 MHz.*\+3\.0 dB/);
});

test("positions, distances and words follow the user's choices", async () => {
  const w = await loadWording("ko", "imperial");
  const sop = await sopOf(planOf(CREWS), { w, coordinates: "dm" });
  expect(orderOf(sop).text).toMatch(/^실외에서는 Command에서 1,1[1-4]0 ft 이내/);
  expect(rowsOf(sop, "단말기 편성표")[0][5]).toBe("37°29.100′N 127°00.960′E");
});

test("a large plan lists the links that matter, the most relied on first", async () => {
  const far = Array.from({ length: 12 }, (_, i) => named(`Far ${i}`, 480 + i));
  const rows = rowsOf(await sopOf(planOf([COMMAND, named("Near", 300), ...far])), "Links that matter");
  expect(rows[0]).toEqual(["Near", "Command", "300 m", "Reliable", "12"]);
  expect(rows).toHaveLength(13);
});

test("the weak points name every crew that the screen says is cut off", async () => {
  const lost = Array.from({ length: 20 }, (_, i) => named(`Lost ${i}`, 2000 + 1000 * i));
  const text = textOf(section(await sopOf(planOf([COMMAND, ...lost])), "Weak points"));
  for (const { name } of lost) expect(text).toContain(`${name} `);
  expect(text).not.toContain("not listed");
});

test("page one names the area with the most dead ground first", async () => {
  const areas = [
    ["Edge", 400],
    ["Beyond", 900],
  ].map(([name, eastM]) => ({ ...polygon([[rectangle(0, 0, eastM, 20)]]), id: name, name }));
  const sop = await sopOf(planOf([COMMAND, named("Near", 100)], { areas }));
  expect(sop.front[1].blocks[1].items.map(({ text }) => text.split(":")[0])).toEqual(["Beyond", "Edge"]);
});

test.each([1108, 5000])("a plan of %i terminals is capped, and says so", { timeout: 60_000 }, async (count) => {
  const plan = strewnPlan(1, count, 150 * Math.sqrt(count));
  Object.assign(plan.terminals.at(-1), { name: "Last", role: "repeater" });
  const sop = await sopOf(plan);
  expect(rowsOf(sop, "Roster")).toHaveLength(60);
  expect(cardsOf(sop).at(-1).name).toBe("Last");
  expect(textOf(section(sop, "Roster"))).toContain(`Only 60 of ${count.toLocaleString("en")} terminals`);
  expect(textOf(sop).length).toBeLessThan(120_000);
});

test("an empty plan has a procedure and ranges, and no empty table", async () => {
  expect(sectionsOf(await sopOf(planOf([]))).map(({ title }) => title)).toEqual([
    "Order: how far to go",
    "Who is in contact",
    "If contact is lost (PACE plan)",
    "Distress and evacuation",
    "Special instructions",
    "Channels (ICS 205)",
    "Range table",
    "Assumptions and limits",
  ]);
});
