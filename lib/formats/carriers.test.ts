import { readFileSync } from "node:fs";
import { crc32, deflateRawSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { emptyPlan } from "@/lib/plan/defaults";
import { v1Plan, v2Plans } from "@/lib/plan/testing/frozen";
import { planToJson } from "./planFile";
import { embedPlan, setPngDpi } from "./pngPlan";
import { decodeShare, encodeShare } from "./shareLink";
import { fullPlan, plansOf, read, refusal } from "./testing/files";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const picture = () => PNG.sync.write(new PNG({ width: 3, height: 2 }));

function fragmentOf(text) {
  const packed = deflateRawSync(text);
  const data = packed.toString("base64url");
  return `plan=1.${data.length}.${data}.${crc32(packed).toString(16).padStart(8, "0")}`;
}

describe("version 1 files open whole", () => {
  it("a plan file", async () => expect((await read(JSON.stringify(v1Plan()))).plan).toEqual(fullPlan()));
  it("a share link", () => expect(decodeShare(fixture("v1.share.txt").toString())).toEqual(fullPlan()));
  it("a picture", async () => expect(await read(fixture("v1.png"), "x")).toEqual({ kind: "plan", plan: fullPlan() }));
  it("a backup", async () => {
    const backup = await read(fixture("v1.backup.json"), "x");
    expect([await plansOf(backup), backup.refused]).toMatchObject([[fullPlan(), { name: "Empty" }], []]);
  });
});

it.each(v2Plans())("%s survives the plan file, the link and the picture", async (_, plan) => {
  expect((await read(planToJson(plan))).plan).toEqual(plan);
  expect(decodeShare(encodeShare(plan))).toEqual(plan);
  expect((await read(embedPlan(picture(), plan))).plan).toEqual(plan);
});

it("any text survives the plan file, the link and the picture", async () => {
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("[\n 1,\n 2\n]", "\ud800", "\ufffd", "\0"));
  await fc.assert(
    fc.asyncProperty(texts, async (name) => {
      const plan = { ...fullPlan(), name };
      expect((await read(planToJson(plan))).plan).toEqual(plan);
      expect(decodeShare(`#${encodeShare(plan)}`)).toEqual(plan);
      expect((await read(embedPlan(picture(), plan))).plan).toEqual(plan);
    }),
    { numRuns: 40 },
  );
});

describe("a share link", () => {
  const link = encodeShare(fullPlan());

  it("is raw deflate with a CRC-32, as zlib makes them", () => {
    expect(decodeShare(fragmentOf(JSON.stringify(fullPlan())))).toEqual(fullPlan());
  });

  it("opens after a mail program has wrapped it and a sentence has ended on it", () => {
    expect(decodeShare(`${link.slice(0, 70)}\r\n${link.slice(70)}).`)).toEqual(fullPlan());
  });

  it("says that it is cut off, wherever it was cut", async () => {
    for (let length = 0; length < link.length; length++) {
      expect(await refusal(() => decodeShare(link.slice(0, length)))).toEqual({ code: "share-cut-off" });
    }
  });

  it("says that it is damaged when a character changed", async () => {
    for (let at = 20; at < link.length - 12; at += 13) {
      const changed = link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1);
      expect(await refusal(() => decodeShare(changed))).toEqual({ code: "share-damaged" });
    }
  });

  it("refuses a newer link, and a newer plan", async () => {
    expect(await refusal(() => decodeShare("plan=2.anything"))).toEqual({ code: "share-too-new" });
    const newer = fragmentOf(JSON.stringify({ ...fullPlan(), version: 7 }));
    expect(await refusal(() => decodeShare(newer))).toEqual({ code: "too-new", version: 7, supported: 2 });
  });

  it("holds 5 MB at most, in either direction", async () => {
    const plan = emptyPlan("x".repeat(6e6));
    expect(await refusal(() => encodeShare(plan))).toEqual({ code: "share-too-large", limitMb: 5 });
    expect(await refusal(() => decodeShare(fragmentOf(JSON.stringify(plan))))).toEqual({
      code: "share-too-large",
      limitMb: 5,
    });
  });
});

describe("a picture", () => {
  it("stays a PNG, with one resolution and one plan however often they are set", () => {
    const once = setPngDpi(embedPlan(picture(), emptyPlan("old")), 96);
    const png = Buffer.from(setPngDpi(embedPlan(once, fullPlan()), 300));
    expect(PNG.sync.read(png)).toMatchObject({ width: 3, height: 2 });
    expect(png.toString("latin1").match(/pHYs|iTXt/g)).toHaveLength(2);
    expect(png.readUInt32BE(png.indexOf("pHYs") + 4)).toBe(11811);
    const text = inflateSync(png.subarray(png.indexOf("dmo-planner") + 16));
    expect(JSON.parse(text.toString())).toEqual(fullPlan());
  });

  it("is refused with no plan, cut short or damaged", async () => {
    const png = embedPlan(picture(), fullPlan());
    expect(await refusal(() => read(picture()))).toEqual({ code: "png-without-plan" });
    expect(await refusal(() => read(png.subarray(0, 200)))).toEqual({ code: "bad-png" });
    expect(await refusal(() => read(png.with(200, png[200] ^ 1)))).toEqual({ code: "bad-png" });
  });
});

it("a plan file saved in a code page is refused, not guessed at", async () => {
  const latin1 = Buffer.from(planToJson(emptyPlan("Müller")), "latin1");
  expect(await refusal(() => read(latin1))).toEqual({ code: "plan-not-unicode" });
});
