import { expect, test } from "vitest";
import { fileName } from "./download";

test.each([
  ["Depot: north/south?", "Depot  north south links.csv"],
  ["", "plan links.csv"],
  [`${"a".repeat(148)}🚒`, `${"a".repeat(148)} links.csv`],
  [`${"a".repeat(140)}👩‍🚒`, `${"a".repeat(140)} links.csv`],
  ["불".repeat(200), `${"불".repeat(50)} links.csv`],
  ["half \ud83d", "half links.csv"],
])("the links of the plan %j are saved under a whole name", (name, expected) => {
  expect(fileName([name, "links"], ".csv")).toBe(expected);
});
