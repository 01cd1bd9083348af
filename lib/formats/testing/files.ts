import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { imports } from "@/lib/i18n/en/imports";
import { emptyPlan } from "@/lib/plan/defaults";
import { v1Plan } from "@/lib/plan/testing/frozen";
import { FormatError } from "../failure";
import { readImport } from "../importFile";
import { addImported } from "../merge";
import { readPlanText } from "../planFile";

/** The frozen version 1 plan, as it is once opened. */
export const fullPlan = () => ({ ...v1Plan(), version: 2 });

export function read(content, name = "pasted.txt", options = {}) {
  const bytes = typeof content === "string" ? strToU8(content) : content;
  return readImport({ name, size: bytes.length, bytes: async () => bytes }, options);
}

export const plansOf = ({ plans }) => Promise.all(plans.map(({ text }) => readPlanText(text)));
export const openAsNew = (imported) => addImported(emptyPlan(""), imported).plan;
export const places = ({ terminals }) => terminals.map(({ name, lat, lon }) => [name, lat, lon]);
export const noteCodes = ({ notes }) => notes.map(({ code }) => code);
export const skipCodes = ({ skipped }) => skipped.map(({ number, reason }) => [number, reason.code]);

/** The failure with which some work is refused. */
export async function refusal(work) {
  try {
    await work();
  } catch (error) {
    if (error instanceof FormatError) return error.failure;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const HOSTILE_NAMES = [
  "=1+1",
  "<b>A&B</b>",
  "]]>",
  '"a", b; c',
  "'=x",
  "'s-Hertogenbosch",
  " padded ",
  "-5",
  "@x",
  "a\r\nb\tc",
  "a|b\\",
  "N/A",
  "(default)",
  "__proto__",
  "똠방 🚒",
  "&amp;",
  "007",
  "name",
  "\ufffd",
];

/** A workbook of inline strings and numbers. `extra` goes after each sheet's cells. */
export function workbook(sheets, { extra = "", hidden = "" } = {}) {
  const names = Object.keys(sheets);
  const cell = (value, reference) =>
    typeof value === "number"
      ? `<c r="${reference}"><v>${value}</v></c>`
      : `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (values, i) =>
    `<row r="${i + 1}">${values.map((value, j) => cell(value, "ABCDEFGH"[j] + (i + 1))).join("")}</row>`;
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const listed = names.map(
    (name, i) => `<sheet name="${name}" state="${name === hidden ? "hidden" : "visible"}" r:id="r${i}"/>`,
  );
  const relations = names.map(
    (_, i) => `<Relationship Id="r${i}" Type="${type}/worksheet" Target="worksheets/s${i}.xml"/>`,
  );
  const body = (rows) => (typeof rows === "string" ? rows : rows.map(row).join(""));
  return zipped({
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relations.join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/s${i}.xml`,
        `<worksheet><sheetData>${body(sheets[name])}</sheetData>${extra}</worksheet>`,
      ]),
    ),
  });
}

export const zipped = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), {
    mtime: "2026-01-01",
  });

/** The bytes with a few stretches overwritten, dropped or inserted. */
export function mutations(bytes: Uint8Array) {
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc
      .constantFrom('"', ",", "\n", "[", "]", "(", ")", "<", "-", "9999", "null", "1e999", " ")
      .map((text) => strToU8(text)),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.nat(6), insertion);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (now, [at, cut, added]) => Uint8Array.from([...now.subarray(0, at), ...added, ...now.subarray(at + cut)]),
        bytes,
      ),
    );
}

/** Any input gives a valid plan, or a refusal that can be put into words. */
export async function expectOpensOrRefuses(bytes, name) {
  const { formats } = ENGLISH.t;
  try {
    const imported = await read(bytes, name);
    if (imported.kind === "backup") return expect(plansOf(imported)).resolves.toBeDefined();
    const sentences = [...(imported.notes ?? []).map(imports.note), ...(imported.skipped ?? []).map(imports.skipped)];
    expect(sentences.join()).not.toContain("undefined");
    return expect(() => openAsNew(imported)).not.toThrow();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return expect(formats.failure(error.failure)).not.toContain("[object");
  }
}
