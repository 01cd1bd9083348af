import { strFromU8 } from "fflate";
import { FormatError } from "../failure";
import { MAX_CELLS } from "../limits";

/** The first column of a block of merged cells. All count from 0. */
export interface Merge {
  column: number;
  firstRow: number;
  lastRow: number;
}

const EXCEL_ROWS = 1_048_576;
const CELL_OR_ROW = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g;

const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
const tagsOf = (xml: string, tag: string): string[] => xml.match(new RegExp(`<(?:\\w+:)?${tag}\\s[^<>]*>`, "g")) ?? [];
const attributeOf = (tag: string, name: string): string =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";
const tooMany = (): FormatError => new FormatError({ code: "too-many-cells", limit: MAX_CELLS });

/** The reader fills in every cell up to the last that holds a value, so one far corner would cost gigabytes. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row, empty] of xml.matchAll(CELL_OR_ROW)) {
    if (Number(row) > EXCEL_ROWS) throw tooMany();
    if (!letters || empty) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  return rows * columns;
}

function mergesOf(xml: string): Merge[] {
  const merges = tagsOf(xml, "mergeCell").flatMap((tag) => {
    const [, letters, first, last] = /^([A-Z]+)([1-9]\d*):[A-Z]+(\d+)$/.exec(attributeOf(tag, "ref")) ?? [];
    return letters
      ? [{ column: columnNumber(letters) - 1, firstRow: Number(first) - 1, lastRow: Number(last) - 1 }]
      : [];
  });
  if (merges.reduce((sum, { firstRow, lastRow }) => sum + Math.abs(lastRow - firstRow), 0) > MAX_CELLS) throw tooMany();
  return merges;
}

const hiddenRowsOf = (xml: string): Set<number> =>
  new Set(
    tagsOf(xml, "row").flatMap((tag) => (/\shidden=["'](?:1|true)/.test(tag) ? [Number(attributeOf(tag, "r"))] : [])),
  );

export interface SheetFacts {
  hidden: boolean;
  merges: Merge[];
  /** Numbered from 1. */
  hiddenRows: Set<number>;
}

/** What the workbook reader does not tell, for each sheet in turn. Throws for a workbook that spans too many cells. */
export function sheetFacts(parts: Map<string, Uint8Array>): SheetFacts[] {
  const texts = new Map([...parts].map(([name, bytes]) => [name, strFromU8(bytes)]));
  const relations = tagsOf(texts.get("xl/_rels/workbook.xml.rels") ?? "", "Relationship");
  const targets = new Map(relations.map((tag) => [attributeOf(tag, "Id"), attributeOf(tag, "Target")]));
  let cells = 0;
  return tagsOf(texts.get("xl/workbook.xml") ?? "", "sheet").map((tag) => {
    const target = targets.get(attributeOf(tag, "id")) ?? "";
    const xml = texts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`) ?? "";
    cells += cellsSpanned(xml);
    if (cells > MAX_CELLS) throw tooMany();
    return { hidden: /hidden/i.test(attributeOf(tag, "state")), merges: mergesOf(xml), hiddenRows: hiddenRowsOf(xml) };
  });
}
