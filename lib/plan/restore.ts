import type * as z from "zod/mini";
import { DEFAULT_TALKGROUP, HANDHELD, VEHICLE } from "./defaults";
import { buildingOf, levelsOf } from "./floors";
import { MAX_BUILDINGS, MAX_PHASES, MAX_TERMINALS, MAX_VERTICES } from "./limits";
import { MAX_SITE_PLANS } from "./pictures";
import { inReportingCircle } from "./reporting";
import { FORMAT, planSchema, VERSION } from "./schema";
import type { Indoors, Plan } from "./schema";

/** Why a plan was refused. `path` names the field, as in `terminals[3].lat`. */
export type RestoreFailure =
  | { code: "not-a-plan" }
  | { code: "too-new"; version: number; supported: number }
  | {
      code:
        "too-many-terminals" | "too-many-buildings" | "too-many-site-plans" | "too-many-vertices" | "too-many-phases";
      count: number;
      limit: number;
    }
  | { code: "bad-value" | "duplicate-id" | "unknown-reference" | "reporting-circle"; path: string; value: string }
  | { code: "missing-field" | "unknown-field"; path: string }
  | { code: "several-command-posts" };

export type Restored = { ok: true; plan: Plan } | { ok: false; failure: RestoreFailure };

type Document = Record<string, unknown>;

/** `MIGRATIONS[n]` turns a version n document into version n + 1. Each released version keeps a file in `fixtures`. */
const MIGRATIONS: Record<number, (older: Document) => Document> = {
  // Version 2 only adds optional fields.
  1: (older) => ({ ...older, version: 2 }),
};

const shown = (value: unknown): string => String(JSON.stringify(value)).slice(0, 60);

export function describeIssue(issue: z.core.$ZodIssue, document: Document): RestoreFailure {
  const keys = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  const path = keys.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i ? "." : ""}${String(key)}`)).join("");
  if (issue.code === "unrecognized_keys") return { code: "unknown-field", path };
  const value = keys.reduce<unknown>((node, key) => (node as Record<PropertyKey, unknown> | null)?.[key], document);
  return value === undefined ? { code: "missing-field", path } : { code: "bad-value", path, value: shown(value) };
}

/** The limit on a plan's size that this one is past, if any. */
export function exceededLimit(
  plan: Pick<Plan, "terminals" | "areas" | "buildings" | "sitePlans" | "lines">,
): RestoreFailure | undefined {
  const count = plan.terminals.length;
  if (count > MAX_TERMINALS) return { code: "too-many-terminals", count, limit: MAX_TERMINALS };
  const { buildings = [], sitePlans = [] } = plan;
  if (sitePlans.length > MAX_SITE_PLANS)
    return { code: "too-many-site-plans", count: sitePlans.length, limit: MAX_SITE_PLANS };
  if (buildings.length > MAX_BUILDINGS)
    return { code: "too-many-buildings", count: buildings.length, limit: MAX_BUILDINGS };
  const rings = [
    ...plan.areas.flatMap((area) => (area.shape === "polygon" ? area.parts.flat() : [])),
    ...buildings.flatMap(({ outline = [] }) => outline.flat()),
    ...plan.lines.flatMap((line) => line.parts),
  ];
  const vertices = rings.reduce((sum, ring) => sum + ring.length, 0);
  return vertices > MAX_VERTICES ? { code: "too-many-vertices", count: vertices, limit: MAX_VERTICES } : undefined;
}

const placesOf = ({ terminals, checks, phases = [] }: Plan): [path: string, Indoors][] => [
  ...terminals.map((terminal, i): [string, Indoors] => [`terminals[${i}]`, terminal]),
  ...phases.flatMap(({ moved = [] }, i) =>
    moved.map((stand, j): [string, Indoors] => [`phases[${i}].moved[${j}]`, stand]),
  ),
  ...checks.flatMap((check, i) =>
    (["from", "to"] as const).map((end): [string, Indoors] => [`checks[${i}].${end}`, check[end]]),
  ),
];

function brokenReference(plan: Plan): RestoreFailure | undefined {
  for (const list of [
    "radios",
    "talkgroups",
    "terminals",
    "areas",
    "buildings",
    "sitePlans",
    "lines",
    "marks",
    "checks",
    "phases",
  ] as const) {
    const seen = new Set<string>();
    for (const [i, { id }] of (plan[list] ?? []).entries()) {
      if (seen.has(id)) return { code: "duplicate-id", path: `${list}[${i}].id`, value: shown(id) };
      seen.add(id);
    }
  }
  const radios = new Set(plan.radios.map(({ id }) => id));
  const groups = new Set(plan.talkgroups.map(({ id }) => id));
  const terminals = new Set(plan.terminals.map(({ id }) => id));
  type Reference = [path: string, id: string, known: Set<string>];
  const references: Reference[] = [
    ["radios", HANDHELD, radios],
    ["radios", VEHICLE, radios],
    ["talkgroups", DEFAULT_TALKGROUP, groups],
    ["settings.partner.radioId", plan.settings.partner.radioId ?? HANDHELD, radios],
    ...plan.terminals.flatMap(({ id, radioId, talkgroupIds, reportsTo = id }, i): Reference[] => [
      [`terminals[${i}].radioId`, radioId, radios],
      [`terminals[${i}].reportsTo`, reportsTo, terminals],
      ...talkgroupIds.map((id): Reference => [`terminals[${i}].talkgroupIds`, id, groups]),
    ]),
    ...(plan.phases ?? []).flatMap(({ absent = [], moved = [] }, i) =>
      [...absent, ...moved.map(({ id }) => id)].map((id): Reference => [`phases[${i}]`, id, terminals]),
    ),
    ...(plan.callSigns ?? []).flatMap(({ radioId, talkgroupIds }, i): Reference[] => [
      [`callSigns[${i}].radioId`, radioId, radios],
      ...talkgroupIds.map((id): Reference => [`callSigns[${i}].talkgroupIds`, id, groups]),
    ]),
    ...plan.checks.flatMap((check, i) =>
      (["from", "to"] as const).map((end): Reference => [`checks[${i}].${end}.radioId`, check[end].radioId, radios]),
    ),
  ];
  const broken = references.find(([, id, known]) => !known.has(id));
  if (broken) return { code: "unknown-reference", path: broken[0], value: shown(broken[1]) };
  for (const [path, { inside, floor = 0 }] of placesOf(plan)) {
    if (inside === undefined) continue;
    const building = buildingOf(plan, { inside });
    if (!building) return { code: "unknown-reference", path: `${path}.inside`, value: shown(inside) };
    if (!levelsOf(building).includes(floor)) return { code: "bad-value", path: `${path}.floor`, value: shown(floor) };
  }
  const circling = inReportingCircle(plan.terminals);
  if (circling) {
    const path = `terminals[${plan.terminals.indexOf(circling)}].reportsTo`;
    return { code: "reporting-circle", path, value: shown(circling.name) };
  }
  const posts = plan.terminals.filter(({ role }) => role === "command");
  return posts.length > 1 ? { code: "several-command-posts" } : undefined;
}

/** The one way in for a plan from storage, a file or a link: it migrates, validates, and opens whole or not at all. */
export function restorePlan(input: unknown): Restored {
  const refuse = (failure: RestoreFailure): Restored => ({ ok: false, failure });
  let document = input as Document | null;
  if (document?.format !== FORMAT) return refuse({ code: "not-a-plan" });
  const { version, terminals, phases } = document;
  if (typeof version === "number") {
    if (version > VERSION) return refuse({ code: "too-new", version, supported: VERSION });
    for (let from = version; MIGRATIONS[from]; from++) document = MIGRATIONS[from](document);
  }
  if (Array.isArray(terminals) && terminals.length > MAX_TERMINALS) {
    return refuse({ code: "too-many-terminals", count: terminals.length, limit: MAX_TERMINALS });
  }
  if (Array.isArray(phases) && phases.length > MAX_PHASES)
    return refuse({ code: "too-many-phases", count: phases.length, limit: MAX_PHASES });
  const parsed = planSchema.safeParse(document);
  if (!parsed.success) return refuse(describeIssue(parsed.error.issues[0], document));
  const failure = exceededLimit(parsed.data) ?? brokenReference(parsed.data);
  return failure ? refuse(failure) : { ok: true, plan: parsed.data };
}
