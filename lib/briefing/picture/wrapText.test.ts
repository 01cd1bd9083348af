import { expect, it } from "vitest";
import { wrapText } from "./wrapText";

const within = (most: number) => (line: string) => [...line].length <= most;

it.each([
  ["stay close to command", 10, ["stay close", "to command"]],
  ["within 340 m of it", 10, ["within", "340 m of", "it"]],
  ["남부터미널화재 현장", 4, ["남부터미", "널화재", "현장"]],
  ["🚒🚒🚒", 2, ["🚒🚒", "🚒"]],
  [" \n ", 10, []],
])("wraps %j at %d", (text, most, lines) => {
  expect(wrapText(text, within(most))).toEqual(lines);
});

it("ends in an ellipsis that fits", () => {
  expect(wrapText("alpha bravo delta", within(5), 2)).toEqual(["alpha", "brav…"]);
});
