import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { toJSONSchema } from "zod/mini";
import { emptyPlan } from "./defaults";
import { restorePlan } from "./restore";
import { planSchema } from "./schema";

const v1 = () => JSON.parse(readFileSync(new URL("fixtures/v1.dmo.json", import.meta.url), "utf8"));

function changed(path, value) {
  const plan = v1();
  path.slice(0, -1).reduce((node, key) => node[key], plan)[path.at(-1)] = value;
  return plan;
}

const pathsOf = (node) =>
  node && typeof node === "object"
    ? Object.keys(node).flatMap((key) => [[key], ...pathsOf(node[key]).map((rest) => [key, ...rest])])
    : [];

it("opens the frozen version 1 plan whole, and an empty one", () => {
  for (const plan of [v1(), emptyPlan("")]) expect(restorePlan(plan)).toEqual({ ok: true, plan });
});

it("the frozen plan uses every field of the schema", () => {
  const fieldsOf = ({ properties = {}, items, oneOf = [], anyOf = [] }) => [
    ...Object.entries(properties).flatMap(([key, schema]) => [
      key,
      ...fieldsOf(schema).map((rest) => `${key}.${rest}`),
    ]),
    ...[...(items ? [items] : []), ...oneOf, ...anyOf].flatMap(fieldsOf),
  ];
  const used = new Set(pathsOf(v1()).map((path) => path.filter((key) => !/^\d+$/.test(key)).join(".")));
  expect(used).toEqual(new Set(fieldsOf(toJSONSchema(planSchema))));
});

it.each([null, undefined, 7, "plan", [], { format: "other" }])("%j is not a plan", (input) => {
  expect(restorePlan(input)).toEqual({ ok: false, failure: { code: "not-a-plan" } });
});

it.each([
  [["version"], 2, { code: "too-new", version: 2, supported: 1 }],
  [["version"], 0, { code: "bad-value", path: "version" }],
  [["terminals", 3, "lat"], 91, { code: "bad-value", path: "terminals[3].lat", value: "91" }],
  [["settings", "frequencyMhz"], 2400, { code: "bad-value", path: "settings.frequencyMhz" }],
  [["terminals", 0, "name"], undefined, { code: "missing-field", path: "terminals[0].name" }],
  [["terminals", 0, "colour"], "red", { code: "unknown-field", path: "terminals[0].colour" }],
  [["terminals", 1, "id"], "a", { code: "duplicate-id", path: "terminals[1].id" }],
  [["terminals", 1, "radioId"], "gone", { code: "unknown-reference", path: "terminals[1].radioId" }],
  [["terminals", 1, "talkgroupIds"], ["gone"], { code: "unknown-reference", value: '"gone"' }],
  [["checks", 0, "to", "radioId"], "gone", { code: "unknown-reference", path: "checks[0].to.radioId" }],
  [["terminals", 1, "role"], "command", { code: "several-command-posts" }],
  [["terminals"], Array(5001).fill({}), { code: "too-many-terminals", count: 5001, limit: 5000 }],
])("refuses a change to %j by name (%#)", (path, value, failure) => {
  expect(restorePlan(changed(path, value))).toMatchObject({ ok: false, failure });
});

it("refuses more than 500,000 vertices", () => {
  const plan = { ...emptyPlan(""), lines: [{ id: "a", name: "", parts: [Array(500_001).fill([1, 2])] }] };
  expect(restorePlan(plan).failure).toEqual({ code: "too-many-vertices", count: 500_001, limit: 500_000 });
});

it("opens a changed plan exactly as it is or not at all, and leaves its input alone", () => {
  fc.assert(
    fc.property(fc.constantFrom(...pathsOf(v1())), fc.jsonValue({ maxDepth: 1 }), (path, value) => {
      const input = changed(path, value);
      const restored = restorePlan(input);
      expect(input).toEqual(changed(path, value));
      if (restored.ok) expect(restored.plan).toEqual(input);
    }),
  );
});
