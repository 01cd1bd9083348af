import Papa from "papaparse";
import { FormatError } from "../failure";
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../limits";
import { unguard } from "../table/cellText";
import { findLayout } from "../table/layout";
import type { Row } from "../table/layout";
import { readTable } from "../table/readTable";
import type { TextReader } from "./reader";

/** On a tie the earlier wins: a file with tabs or semicolons often has commas inside its cells, but not the reverse. */
const DELIMITERS = ["\t", ";", ",", "|", " "];
const SAMPLE_CHARS = 65_536;
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i;

function occurrences(text: string, char: string): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0; at = text.indexOf(char, at + 1)) count++;
  return count;
}

/** Lines end alike, and a quote opens its cell even after a space, while quoted cells stay as they are. */
function tidy(text: string, delimiter: string): string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quotedOrBreak = new RegExp(
    `(?<=^|[\\r\\n${mark}])[^\\S\\r\\n${mark}]*("[^"]*(?:""[^"]*){0,1000}")|\\r\\n?`,
    "g",
  );
  const tidied = text.replace(quotedOrBreak, (_, quoted?: string) => quoted ?? "\n");
  return delimiter === " " ? tidied.replace(/ +/g, " ").replace(/^ | $/gm, "") : tidied;
}

function parseRows(text: string, delimiter: string, quoteChar = '"'): { rows: Row[]; openQuoteRow?: number } {
  const rows: Row[] = [];
  let [number, openQuoteRow]: [number, number?] = [0];
  Papa.parse<string[]>(tidy(text, delimiter), {
    delimiter,
    quoteChar,
    newline: "\n",
    fastMode: false,
    step({ data, errors }) {
      number++;
      if (errors.length) openQuoteRow ??= number;
      if (data.length > MAX_COLUMNS) throw new FormatError({ code: "too-many-cells", limit: MAX_CELLS });
      if (data.some((cell) => cell.trim())) rows.push({ number, cells: data.map(unguard) });
      if (rows.length > MAX_ROWS) throw new FormatError({ code: "too-many-rows", limit: MAX_ROWS });
    },
  });
  return { rows, openQuoteRow };
}

/** The one under which most headers are known, and failing that the first that splits most rows. */
function findDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARS);
  const scores = DELIMITERS.map((delimiter) => {
    if (delimiter !== "\t" && !sample.includes(delimiter)) return -1;
    if (delimiter === " " && /[\t;|]|\D,/.test(sample)) return -1;
    const { rows } = parseRows(sample, delimiter);
    const splitsMost = rows.filter(({ cells }) => cells.length > 1).length * 2 > rows.length;
    return findLayout(rows, {}).score + (splitsMost && delimiter !== " " ? 0.5 : 0);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** CSV, TSV and pasted rows. */
export const read: TextReader = ({ text, encoding, notes }, options) => {
  // Excel does not count this line as a row either.
  const [sepLine = "", declared] = SEP_LINE.exec(text) ?? [];
  const body = text.slice(sepLine.length);
  const delimiter = declared ?? findDelimiter(body);
  if (occurrences(body, delimiter) + occurrences(body, "\n") > MAX_CELLS)
    throw new FormatError({ code: "too-many-cells", limit: MAX_CELLS });
  let parsed = parseRows(body, delimiter);
  // Rows copied from a spreadsheet do not quote a cell that starts with a quotation mark.
  if (parsed.openQuoteRow && delimiter === "\t") parsed = parseRows(body, delimiter, "\0");
  if (parsed.openQuoteRow) throw new FormatError({ code: "open-quote", row: parsed.openQuoteRow });
  if (!parsed.rows.length) throw new FormatError({ code: "empty-file" });
  return readTable({ rows: parsed.rows, notes, source: { encoding } }, options);
};
