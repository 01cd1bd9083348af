import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const FOLDER = "pdfjs";

/**
 * What is stored for offline use: all that a drawing needs, and the character maps for Korean. Those for Chinese and
 * Japanese would add 1 MB, and the device's own fonts stand in for the other standard ones.
 */
export const PDFJS_OFFLINE = [
  "*.js",
  "wasm/*.wasm",
  "iccs/*.icc",
  "standard_fonts/Foxit{Symbol,Dingbats}.pfb",
  "cmaps/{Adobe-Korea1,KSC,UniKS}*",
].map((pattern) => `${FOLDER}/${pattern}`);

/** Puts pdf.js beside the built app as it is published, with its licences. The legacy build runs in older browsers too. */
export function copyPdfJs(): void {
  const from = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
  const copy = (source: string, target = source): void =>
    cpSync(join(from, source), join("out", FOLDER, target), { recursive: true });
  // Not every host knows that .mjs is a script.
  for (const name of ["pdf", "pdf.worker"]) copy(`legacy/build/${name}.min.mjs`, `${name}.js`);
  for (const part of ["wasm", "iccs", "cmaps", "standard_fonts", "LICENSE"]) copy(part);
}
