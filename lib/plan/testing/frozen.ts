import { readdirSync, readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8"));

/** The plan that release 1 wrote, with every field of version 1. */
export const v1Plan = () => read("v1.dmo.json");

/** One small plan for each group of fields that version 2 adds, as `[file name, plan]`. */
export const v2Plans = () =>
  readdirSync(new URL("../fixtures/v2", import.meta.url)).map((name) => [name, read(`v2/${name}`)]);
