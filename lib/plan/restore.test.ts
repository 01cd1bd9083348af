import fc from "fast-check";
import { expect, it } from "vitest";
import { toJSONSchema } from "zod/mini";
import { emptyPlan } from "./defaults";
import { restorePlan } from "./restore";
import { planSchema } from "./schema";
import { v1Plan, v2Plans } from "./testing/frozen";

function changed(path, value) {
  const plan = v1Plan();
  path.slice(0, -1).reduce((node, key) => node[key], plan)[path.at(-1)] = value;
  return plan;
}

const pathsOf = (node) =>
  node && typeof node === "object"
    ? Object.keys(node).flatMap((key) => [[key], ...pathsOf(node[key]).map((rest) => [key, ...rest])])
    : [];

it("opens the frozen version 1 plan whole, with every field where it was", () => {
  expect(restorePlan(v1Plan())).toEqual({ ok: true, plan: { ...v1Plan(), version: 2 } });
});

it.each([...v2Plans(), ["an empty plan", emptyPlan("")]])("opens %s whole", (_, plan) => {
  expect(restorePlan(plan)).toEqual({ ok: true, plan });
});

it("every field of the schema is used by the version 1 plan or by a plan in fixtures/v2", () => {
  const fieldsOf = ({ properties = {}, items, oneOf = [], anyOf = [] }) => [
    ...Object.entries(properties).flatMap(([key, schema]) => [
      key,
      ...fieldsOf(schema).map((rest) => `${key}.${rest}`),
    ]),
    ...[...(items ? [items] : []), ...oneOf, ...anyOf].flatMap(fieldsOf),
  ];
  const paths = [v1Plan(), ...v2Plans().map(([, plan]) => plan)].flatMap(pathsOf);
  const used = new Set(paths.map((path) => path.filter((key) => !/^\d+$/.test(key)).join(".")));
  expect(used).toEqual(new Set(fieldsOf(toJSONSchema(planSchema))));
});

it.each([null, undefined, 7, "plan", [], { format: "other" }])("%j is not a plan", (input) => {
  expect(restorePlan(input)).toEqual({ ok: false, failure: { code: "not-a-plan" } });
});

it.each([
  [["version"], 3, { code: "too-new", version: 3, supported: 2 }],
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
    fc.property(fc.constantFrom(...pathsOf(v1Plan())), fc.jsonValue({ maxDepth: 1 }), (path, value) => {
      const input = changed(path, value);
      const restored = restorePlan(input);
      expect(input).toEqual(changed(path, value));
      if (restored.ok) expect(restored.plan).toEqual({ ...input, version: 2 });
    }),
  );
});
