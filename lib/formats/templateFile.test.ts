import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { templateOf } from "@/lib/plan/template";
import { servicePlan } from "@/lib/plan/testing/service";
import { readChosenFile } from "./importFile";
import { writeTemplate } from "./templateFile";
import { pngOf } from "./testing/pictures";

const png = pngOf(30, 40);
const crest = createHash("sha256").update(png).digest("hex");
const template = templateOf(servicePlan({ crest }), { distances: "imperial", coordinates: "mgrs" });
const text = await (await writeTemplate({ template, pictures: new Map([[crest, new Blob([png])]]) })).text();
const read = (content) => readChosenFile(new File([content], "ours.txt"), {});
const changed = (fields) => JSON.stringify({ ...JSON.parse(text), ...fields });

it.each([
  ["as it was written", text],
  ["with a byte order mark and Windows line ends", `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["as UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["with its keys sorted", JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(text)).sort()))],
])("reads a template file %s, with its crest", async (_, content) => {
  const file = await read(content);
  expect(file).toMatchObject({ kind: "template", template });
  expect(Buffer.from(await file.pictures.get(crest).arrayBuffer())).toEqual(png);
});

it("takes a template that has only some parts", async () => {
  const partial = { format: "dmo-planner-template", version: 2, sop: { agency: "Ours" } };
  expect((await read(JSON.stringify(partial))).template).toEqual(partial);
});

const sign = { name: "A", radioId: "handheld", talkgroupIds: ["default"] };
it.each([
  [changed({ version: 3 }), "This template is from a newer version (format 3;"],
  [changed({ callsigns: [] }), "A template cannot have the field callsigns."],
  [changed({ sop: { incident: "Depot fire" } }), "A template cannot have the field sop.incident."],
  [changed({ settings: { frequencyMhz: 40 } }), "The template's field settings.frequencyMhz cannot be 40."],
  [changed({ callSigns: [{ name: "A" }] }), "The field callSigns[0].radioId is missing."],
  [
    changed({ callSigns: [{ ...sign, talkgroupIds: ["x"] }] }),
    'callSigns[0].talkgroupIds needs "x", which the template',
  ],
  [changed({ radios: [template.radios[0], template.radios[0]] }), 'has "handheld" twice, at radios[1].id'],
  [
    changed({ pictures: [{ hash: crest, base64: pngOf(5, 5).toString("base64") }] }),
    "A picture in the file is damaged",
  ],
  [changed({ callSigns: [sign, sign] }), 'has "A" twice, at callSigns[1].name'],
  [changed({ callSigns: [{ ...sign, superior: "B" }] }), 'callSigns[0].superior needs "B"'],
  [text.slice(0, 900), "The JSON is damaged or incomplete"],
])("refuses a faulty one, and names the cause (%#)", async (content, cause) => {
  const { failure } = await read(content).catch((error) => error);
  expect(ENGLISH.t.formats.failure(failure)).toContain(cause);
});
