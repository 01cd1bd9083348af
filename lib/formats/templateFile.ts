import { emptyPlan } from "@/lib/plan/defaults";
import { describeIssue, restorePlan } from "@/lib/plan/restore";
import type { RestoreFailure } from "@/lib/plan/restore";
import { VERSION } from "@/lib/plan/schema";
import { templateSchema, withTemplate } from "@/lib/plan/template";
import type { Template } from "@/lib/plan/template";
import { FormatError } from "./failure";
import { isObject } from "./json";
import { readCarried, withPictures } from "./pictures/carried";
import type { TemplateFile } from "./types";

/** The same cause, in words that speak of a template. */
function refusal(failure: RestoreFailure): FormatError {
  if (failure.code === "unknown-field") return new FormatError({ code: "template-field", path: failure.path });
  if (!("value" in failure)) return new FormatError(failure);
  const code = failure.code === "duplicate-id" || failure.code === "unknown-reference" ? failure.code : "bad-value";
  return new FormatError({ ...failure, code: `template-${code}` });
}

/** A call sign is known by its name alone. */
function checkNames({ callSigns = [] }: Template): void {
  const names = new Set<string>();
  for (const [i, { name }] of callSigns.entries()) {
    const code = name.trim() ? "duplicate-id" : "bad-value";
    if (names.has(name) || !name.trim())
      throw refusal({ code, path: `callSigns[${i}].name`, value: JSON.stringify(name) });
    names.add(name);
  }
  const lost = callSigns.findIndex(({ name, superior = name }) => !names.has(superior));
  if (lost < 0) return;
  throw refusal({
    code: "unknown-reference",
    path: `callSigns[${lost}].superior`,
    value: JSON.stringify(callSigns[lost].superior),
  });
}

function openTemplate(document: Record<string, unknown>): Template {
  const { version } = document;
  if (typeof version === "number" && version > VERSION) {
    throw new FormatError({ code: "template-too-new", version, supported: VERSION });
  }
  const parsed = templateSchema.safeParse(document);
  if (!parsed.success) throw refusal(describeIssue(parsed.error.issues[0], document));
  // No template is taken whose plans could not be opened again.
  const restored = restorePlan(withTemplate(emptyPlan(""), parsed.data));
  if (!restored.ok) throw refusal(restored.failure);
  checkNames(parsed.data);
  return parsed.data;
}

/** The one way in for a template, from a file, the browser's storage or config.json. Throws a FormatError. */
export async function readTemplate(document: unknown): Promise<TemplateFile> {
  if (!isObject(document)) throw new FormatError({ code: "not-a-template" });
  const { pictures = [], ...fields } = document;
  const template = openTemplate(fields);
  const carried = await Promise.all([pictures].flat().map((entry) => readCarried(new Blob([JSON.stringify(entry)]))));
  return { kind: "template", template, pictures: new Map(carried.filter(([hash]) => hash === template.sop?.crest)) };
}

/** A `.dmo-template.json` file, with the crest inside. */
export function writeTemplate({ template, pictures }: TemplateFile): Promise<Blob> {
  return withPictures(`${JSON.stringify(template, null, 1)}\n`, pictures);
}
