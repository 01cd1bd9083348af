import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import Papa from "papaparse";

/** Tests over reference files run under `describe.skipIf(!hasReference)`, and read inside the test body. */
export const hasReference = Boolean(process.env.REFERENCE_DIR);

export const referencePath = (path: string) => resolve(process.env.REFERENCE_DIR ?? "", path);

export const referenceRows = (path: string) =>
  Papa.parse(readFileSync(referencePath(path), "utf8"), { header: true, dynamicTyping: true, skipEmptyLines: true })
    .data;
