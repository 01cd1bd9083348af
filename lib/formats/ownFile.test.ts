import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";
import { v2Plans } from "@/lib/plan/testing/frozen";
import { writeBackup } from "./backup";
import { readChosenFile } from "./importFile";
import { planToJson, readPlanText } from "./planFile";
import { splitJson } from "./splitJson";
import { fullPlan, plansOf, refusal } from "./testing/files";

const MB = 1024 * 1024;
const stored = (plan) => ({ name: plan?.name ?? "", json: JSON.stringify(plan) });
const open = (...parts) => readChosenFile(new File(parts, "file.json"), {});

it("splitting a document and parsing its parts gives what JSON.parse gives, wherever the steps end", async () => {
  const awkward = fc.constantFrom('"', "\\", '\\"', "],[", "{", "plans", "똠🚒", { plans: [[1], 2] }, []);
  const value = fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 }));
  const documents = fc.record({ 'a"plans': value, plans: fc.array(value), other: fc.array(value), last: value });
  await fc.assert(
    fc.asyncProperty(documents, fc.nat(2), fc.integer({ min: 5, max: 60 }), async (document, indent, stepBytes) => {
      const text = JSON.stringify(document, null, indent);
      const { rest, lists } = await splitJson(new Blob([text]), ["plans"], stepBytes);
      const [outline, ...plans] = await Promise.all(
        [rest, ...lists.plans].map(async (part) => JSON.parse(await part.text())),
      );
      expect(outline.plans).toEqual([]);
      expect({ ...outline, plans }).toEqual(JSON.parse(text));
    }),
  );
});

describe("a backup", () => {
  it("is JSON that holds each plan as it is stored, a damaged one too", async () => {
    const text = await writeBackup([stored(fullPlan()), { name: "Torn", json: '{"format' }]).text();
    expect(JSON.parse(text)).toEqual({
      format: "dmo-planner-backup",
      version: 1,
      plans: [fullPlan(), { name: "Torn", damaged: '{"format' }],
    });
  });

  it("opens the sound plans and names the others", async () => {
    const sound = [fullPlan(), ...v2Plans().map(([, plan]) => plan)];
    const backup = await open(writeBackup([{ ...emptyPlan("Next year's"), version: 3 }, ...sound, null].map(stored)));
    expect(await plansOf(backup)).toEqual(sound);
    expect(backup.refused.map(({ name, failure }) => [name, failure.code])).toEqual([
      ["Next year's", "too-new"],
      ["", "not-a-plan"],
    ]);
  });

  it("opens after another program has put its keys in another order", async () => {
    const text = JSON.stringify({ plans: [fullPlan()], version: 1, format: "dmo-planner-backup" }, null, 2);
    expect(await plansOf(await open(text))).toEqual([fullPlan()]);
  });

  it("is refused when it is newer, or cut short anywhere", async () => {
    const text = (await writeBackup([emptyPlan("A"), emptyPlan("B")].map(stored)).text()).trim();
    const newer = text.replace('"version":1', '"version":2');
    expect(await refusal(() => open(newer))).toMatchObject({ code: "backup-too-new", version: 2 });
    for (let length = text.length - 1; length > 40; length -= length > text.length - 6 ? 1 : 97) {
      expect(await refusal(() => open(text.slice(0, length)))).toMatchObject({ code: "bad-json" });
    }
  });
});

describe("whatever the app writes at its limits opens again", () => {
  const vertex = (i) => [-123.12345678901234 + i / 7e6, -12.12345678901234 + i / 3e6];

  it("a backup of three plans of 450,000 vertices, as this release and as release 1 write it", async () => {
    const parts = [Array.from({ length: 450_000 }, (_, i) => vertex(i))];
    const plans = ["A", "B", "C"].map((name) => ({ ...emptyPlan(name), lines: [{ id: "l", name, parts }] }));
    const release1 = JSON.stringify({ format: "dmo-planner-backup", version: 1, plans });
    for (const file of [writeBackup(plans.map(stored)), new Blob([release1])]) {
      expect(file.size).toBeGreaterThan(50 * MB);
      const backup = await open(file);
      expect(backup).toMatchObject({ plans: [{ name: "A" }, { name: "B" }, { name: "C" }], refused: [] });
      expect(JSON.stringify((await readPlanText(backup.plans[2].text)).lines) === JSON.stringify(plans[2].lines)).toBe(
        true,
      );
    }
  });

  it("a plan file of 5,000 terminals and 500,000 vertices, in as many lines as can be", async () => {
    const line = (_, i) => ({
      id: `line${i}`,
      name: `소방차 진입로, 동쪽 구역 ${i}`,
      parts: [[vertex(i), vertex(i + 1)]],
    });
    const terminal = (_, i) => newTerminal({ name: `Team ${i}`, lat: 50 + i / 1e4, lon: 7 });
    const plan = {
      ...emptyPlan("At the limits"),
      terminals: Array.from({ length: 5000 }, terminal),
      lines: Array.from({ length: 250_000 }, line),
    };
    const file = new Blob([planToJson(plan)]);
    expect(file.size).toBeGreaterThan(50 * MB);
    const opened = (await open(file)).plan;
    expect([opened.terminals, opened.lines.length, opened.lines.at(-1)]).toEqual([
      plan.terminals,
      250_000,
      plan.lines.at(-1),
    ]);
  });

  it("while any other file past 50 MB is still refused", async () => {
    const file = ['{"type":"FeatureCollection","format":"dmo-planner"', new Uint8Array(50 * MB)];
    expect(await refusal(() => open(...file))).toEqual({ code: "file-too-large", limitMb: 50 });
  });
});
