import { expect, test } from "vitest";
import { pageRule } from "./pageRule";

test("a title can end neither its string nor its style sheet", () => {
  const rule = pageRule("letter", '소방"}\\</style>');
  expect(rule).toContain("size: letter");
  expect(rule).toContain(String.raw`content: "소방\22 \7d \5c \3c \2f style\3e ";`);
});
