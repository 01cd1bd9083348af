import { describe, expect, it } from "vitest";
import { crew, TOWER, towerPlan } from "@/lib/buildings/testing/tower";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { buildingLayer } from "@/lib/map/indoors/buildingLayer";
import { boundsOf, overlap } from "@/lib/map/paint/brush";
import { buildScene } from "@/lib/map/paint/scene";
import { inView, project, projectPath } from "@/lib/map/paint/view";
import { at, planOf, seeded } from "@/lib/network/testing/plans";
import { answer } from "@/lib/verdict/evaluate";
import { describeFindings } from "@/lib/words/sentences";
import { buildingViews, floorsToShow } from "./buildingViews";
import { bodyFontPx, sizeOf } from "./formats";
import { framing } from "./framing";
import { groupLetters } from "./groupLetters";
import { withInset } from "./inset";
import { paintPicture } from "./paintPicture";
import { foremost } from "./summary";
import { recorder } from "./testing/recorder";
import { headingOf } from "./words";

const SCREEN = { centre: at(0), zoom: 18, widthPx: 1000, heightPx: 700 };
const modelOf = (plan) => new LinkModel(plan, {});
const evaluated = (plan) => ({ plan, ...answer(plan, modelOf(plan)) });
const COMMAND = crew("Command", 0, { radioId: "vehicle", role: "command" });

const crews = (count, place) => Array.from({ length: count }, (_, i) => crew(`Unit-${100 + i}`, 0, place(i)));

async function picture(plan, { format = "slide", frame = "plan" } = {}) {
  const evaluation = evaluated(plan);
  const size = sizeOf({ format, orientation: "landscape", resolution: "standard" });
  const { ctx, boxes } = recorder();
  const notes = await paintPicture(ctx, {
    page: {
      ...size,
      fontPx: bodyFontPx(size.widthPx, size.heightPx),
      heading: headingOf(ENGLISH, evaluation, new Date()),
    },
    scene: buildScene(evaluation, { buildings: buildingLayer(ENGLISH, modelOf) }),
    framing: framing(frame, evaluation, SCREEN),
    ...buildingViews(plan, {}),
    wording: ENGLISH,
    scratch: recorder().ctx,
    backdropFor: async () => ({ opaque: true }),
    notes: [],
    credits: [],
  });
  const text = boxes
    .map((box) => box.text)
    .join(" ")
    .replaceAll("\u00a0", " ");
  return { boxes, notes, text, size, evaluation };
}

describe("the frame", () => {
  const evaluation = evaluated(planOf([COMMAND, crew("A", 100), crew("B", 0, at(50, 40))]));
  const widthPx = (frame) => {
    const view = framing(frame, evaluation, SCREEN).viewFor(800, 500);
    return boundsOf(projectPath(view, evaluation.plan.terminals)).width;
  };

  it("is filled by the terminals, unless the circles are asked for", () => {
    expect(widthPx("plan")).toBeGreaterThan(0.7 * 800);
    // The vehicle's max range is 520 m, so 100 m is under a tenth of the height.
    expect(widthPx("circles")).toBeLessThan(50);
  });

  it("holds a radius that the user has asked to be drawn", () => {
    const plan = { ...evaluation.plan, show: { ...evaluation.plan.show, commandRadius: true } };
    const view = framing("plan", evaluated(plan), SCREEN).viewFor(800, 500);
    expect([at(0, 340), at(0, -340), at(-340)].every((rim) => inView(view, project(view, rim)))).toBe(true);
  });

  it("holds the circles of a terminal that is alone", () => {
    const view = framing("plan", evaluated(planOf([COMMAND])), SCREEN).viewFor(800, 500);
    expect(inView(view, project(view, at(0, 510)))).toBe(true);
  });
});

describe("an inset", () => {
  const insetOf = (terminals) =>
    withInset(framing("plan", evaluated(planOf(terminals)), SCREEN), terminals, { width: 820, height: 520 }, 16);
  const far = [crew("Far", 900), crew("North", 0, at(400, 500))];

  it("enlarges a cluster, and covers no terminal", () => {
    const cluster = crews(8, (i) => at((i % 3) * 12, Math.floor(i / 3) * 12));
    const { view, inset } = insetOf([...cluster, ...far]);
    expect(inset.members.map(({ id }) => id).sort()).toEqual(cluster.map(({ id }) => id));
    expect(inset.view.zoom - view.zoom).toBeGreaterThan(2);
    for (const point of projectPath(view, [...cluster, ...far])) {
      expect(inView(view, point)).toBe(true);
      expect(overlap(inset.rect, boundsOf([point]))).toBe(false);
    }
  });

  it("is left out where there is no cluster, or none that enlarging would pull apart", () => {
    expect(insetOf([COMMAND, ...far]).inset).toBeUndefined();
    expect(insetOf([...crews(8, () => at(0)), ...far]).inset).toBeUndefined();
  });
});

describe.each(["slide", "phone", "a4"])("names on %s", (format) => {
  const random = seeded(15);
  it.each([
    ["eight at one building", crews(8, (i) => at(200 + (i % 3) * 6, Math.floor(i / 3) * 6))],
    ["twelve on one spot", crews(12, () => at(200))],
    ["sixty at an event", crews(60, () => at(random() * 400 - 200, random() * 300 - 150))],
  ])("%s are all printed, on the page and apart", async (_, terminals) => {
    const { boxes, notes, size } = await picture(planOf([COMMAND, ...terminals]), { format });
    const printed = boxes.filter(({ text }) => /^Unit-\d+,?$/.test(text));
    expect(new Set(printed.map(({ text }) => text.replace(",", "")))).toEqual(
      new Set(terminals.map(({ name }) => name)),
    );
    expect(printed.filter((box) => printed.some((other) => other !== box && overlap(box, other)))).toEqual([]);
    expect(
      boxes.filter(
        ({ x, y, width, height }) => x < 0 || y < 0 || x + width > size.widthPx || y + height > size.heightPx,
      ),
    ).toEqual([]);
    expect(notes).toEqual([]);
  });
});

it("a number on the map has its line in the key", async () => {
  const { boxes } = await picture(planOf([COMMAND, ...crews(12, () => at(200))]));
  const [onMap, inKey, ...others] = boxes.filter(({ text }) => text === "1");
  expect([others, inKey.y > onMap.y]).toEqual([[], true]);
  expect(boxes[boxes.indexOf(inKey) + 1].text).toBe("Unit-100,");
});

it("counts the names that even the key cannot hold", async () => {
  const random = seeded(3);
  const terminals = crews(300, () => at(random() * 300 - 150, random() * 300 - 150));
  const { text, notes } = await picture(planOf([COMMAND, ...terminals]));
  const left = terminals.filter(({ name }) => !text.includes(name)).length;
  expect(left).toBeGreaterThan(0);
  expect(notes).toContain(`${left} names found no room on the map or in its key.`);
});

it("names those whom the current view leaves out", async () => {
  const { text } = await picture(planOf([COMMAND, crew("Near", 30), crew("Rear", 320)]), { frame: "view" });
  expect(text).toContain("Outside this map: Rear.");
});

describe("findings", () => {
  it.each(["slide", "phone", "a4"])("are all on %s where there are a few", async (format) => {
    const plan = planOf([
      COMMAND,
      crew("Relay", 300),
      crew("Beyond", 450),
      crew("Lost", -900),
      crew("Astray", 0, at(0, 600)),
    ]);
    const { text, evaluation } = await picture(plan, { format });
    const findings = describeFindings(ENGLISH, evaluation);
    expect(findings.length).toBeGreaterThan(2);
    for (const finding of findings) expect(text).toContain(finding.text.replaceAll("\u00a0", " "));
  });

  it("are counted where they are too many, and a lone kind is not crowded out", async () => {
    const lost = crews(30, (i) => at(-3000 - 900 * i));
    const { text, notes } = await picture(planOf([COMMAND, crew("Relay", 300), crew("Beyond", 450), ...lost]));
    const shown = text.match(/is out of range of/g).length;
    expect(text).toContain("If Relay fails, command loses Beyond.");
    const note = `${30 - shown} more findings are not shown.`;
    expect([text.includes(note), notes.includes(note)]).toEqual([true, true]);
  });

  it("keep their order when some are left out", () => {
    const findings = ["a", "a", "a", "b", "c"].map((kind, i) => ({ kind, text: `${kind}${i}` }));
    expect(foremost(findings, 4).map(({ text }) => text)).toEqual(["a0", "a1", "b3", "c4"]);
  });
});

describe("a building", () => {
  const plan = towerPlan(...[2, 7, 12].map((floor) => crew(`Crew-${floor}`, 0, { inside: "t", floor })));

  it("has its crews named in the side view, and counted on the map", async () => {
    const { boxes } = await picture(plan);
    const texts = boxes.map(({ text }) => text);
    expect(texts).toContain("Tower: 3 inside");
    const tops = ["Crew-12", "Crew-7", "Crew-2"].map((name) => boxes.find(({ text }) => text === name).y);
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  });

  it("offers the floors with crews, and forgets a choice that the plan no longer has", () => {
    expect(floorsToShow(plan).map(({ level }) => level)).toEqual([12, 7, 2]);
    expect(buildingViews(plan, { floor: { inside: "t", level: 7 } }).floor).toEqual({ building: TOWER, level: 7 });
    expect(buildingViews(plan, { floor: { inside: "t", level: 8 }, sectionOf: "gone" })).toEqual({ section: TOWER });
    expect(buildingViews(plan, { sectionOf: null })).toEqual({});
  });
});

it.each([
  [["Fire", "medical"], "FM"],
  [["DMO 3", "DMO 7"], "37"],
  [["Fire 11", "Fire 21"], "AB"],
  [["현장", "", "진압"], "ABC"],
])("talkgroups %j are lettered %s", (names, letters) => {
  expect([...groupLetters(names.map((name) => ({ id: name, name }))).values()].join("")).toBe(letters);
});
