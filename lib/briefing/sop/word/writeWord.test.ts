import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { encode } from "fast-png";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { ENGLISH, loadWording } from "@/lib/i18n";
import { planOf } from "@/lib/network/testing/plans";
import { COMMAND, named, sectionsOf, sopOf } from "../testing/sops";
import { writeWord } from "./writeWord";

const PNG = encode({ width: 1, height: 1, data: new Uint8Array(4) });
const PLAN = planOf([COMMAND, named("Near", 300), named("Far", 500)], { name: "Depot fire" });

async function wordOf(plan, { paper = "a4", w = ENGLISH } = {}) {
  const sop = await sopOf(plan, { w });
  const files = unzipSync(await writeWord(sop, paper, PNG));
  const xml = (name) => strFromU8(files[name]);
  const body = new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml("word/document.xml"), "text/xml");
  return { sop, files, xml, body };
}

const all = (node, tag) => [...node.getElementsByTagName(tag)];
const attribute = (node, tag, name = "w:val") => all(node, tag)[0]?.getAttribute(name);
const styled = (body, style) => all(body, "w:p").filter((each) => attribute(each, "w:pStyle") === style);

test("has the order, and each section under a real heading", async () => {
  const { sop, body, xml } = await wordOf(PLAN);
  expect(styled(body, "Order")[0].textContent).toContain("stay within 340 m of Command. Beyond 520 m");
  expect(styled(body, "Heading1").map((each) => each.textContent)).toEqual(sectionsOf(sop).map(({ title }) => title));
  expect(xml("word/styles.xml")).toMatch(/w:styleId="Heading1".*?<w:outlineLvl w:val="0"/);
});

test.each([
  ["a4", 11906],
  ["letter", 12240],
])("on %s, tables are fixed to the text's width, repeat their header and never split a row", async (paper, width) => {
  const { body } = await wordOf(PLAN, { paper });
  expect(Number(attribute(body, "w:pgSz", "w:w"))).toBe(width);
  const tables = all(body, "w:tbl").filter((table) => table.parentNode.nodeName === "w:body");
  for (const table of tables) {
    const total = all(all(table, "w:tblGrid")[0], "w:gridCol").reduce(
      (sum, column) => sum + Number(column.getAttribute("w:w")),
      0,
    );
    expect(total).toBeCloseTo(width - 2 * Number(attribute(body, "w:pgMar", "w:left")), -1.5);
    expect(attribute(table, "w:tblLayout", "w:type")).toBe("fixed");
    expect(all(table, "w:cantSplit")).toHaveLength(all(table, "w:tr").length);
  }
  // The PACE plan, the signals, the channels, the roster, the matrix and the ranges.
  expect(tables.filter((table) => all(table, "w:tblHeader").length === 1)).toHaveLength(6);
});

test("holds the map with alt text, and numbers its pages under the running title", async () => {
  const { body, files, xml } = await wordOf(PLAN);
  expect(attribute(body, "wp:docPr", "descr")).toMatch(/^Map of .* 2 of 2 reach command/);
  expect(Object.keys(files).filter((name) => name.endsWith(".png"))).toHaveLength(1);
  expect(xml("word/footer1.xml")).toMatch(/Depot fire.*PAGE.*NUMPAGES/);
});

test("Korean sets its font and language", async () => {
  const { body, xml } = await wordOf(PLAN, { w: await loadWording("ko", "metric") });
  expect(styled(body, "Order")[0].textContent).toContain("Command에서 340 m 이내");
  expect(xml("word/styles.xml")).toMatch(/w:eastAsia="Malgun Gothic".*<w:lang [^>]*w:eastAsia="ko-KR"/);
});

test("the user's text stays text, keeps its line breaks, and loses only what XML cannot hold", async () => {
  const odd = "</w:t><b>&amp;\u0000\u001b\ud800\uffff 🚒";
  const sop = { incident: odd, preparedBy: odd, instructions: "One\r\nTwo", primary: { means: "Call\nWait" } };
  const { body, files, xml } = await wordOf({ ...PLAN, terminals: [{ ...COMMAND, name: odd }], sop });
  expect(styled(body, "Title")[0].textContent).toBe("</w:t><b>&amp;     🚒");
  for (const name of Object.keys(files).filter((each) => each.endsWith(".xml"))) {
    expect(xml(name), name).not.toMatch(/(?![\n\r\t])[\p{Cc}\ufffd\uffff]|<b>/u);
  }
  expect(styled(body, "Normal").map((each) => each.textContent)).toEqual(expect.arrayContaining(["One", "Two"]));
  const cell = styled(body, "TableText").find((each) => each.textContent === "CallWait");
  expect(all(cell, "w:br")).toHaveLength(1);
});

test("the marking heads each page, and the user's lists keep their bold and their own numbers", async () => {
  const sop = { marking: "Official <only>", instructions: "- **Keep** low\n3. Third" };
  const { body, xml } = await wordOf({ ...PLAN, sop });
  expect(xml("word/header1.xml")).toContain("Official &lt;only&gt;");
  const items = styled(body, "ListItem");
  expect(items.map((item) => [item.textContent, all(item, "w:numPr").length, all(item, "w:b").length])).toEqual([
    ["Keep low", 1, 1],
    ["3.Third", 0, 0],
  ]);
});
