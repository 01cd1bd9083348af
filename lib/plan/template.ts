import * as z from "zod/mini";
import { kindOf, unplacedCallSigns } from "./callSigns";
import { compact, inAnyPhase } from "./edits";
import { planSchema, VERSION } from "./schema";
import type { CallSign, Plan, Terminal } from "./schema";
import { sopSchema } from "./sopSchema";

export const TEMPLATE_FORMAT = "dmo-planner-template";

/** What belongs to one incident or site, and would be wrong in the next plan. */
const OF_THE_SITE = {
  incident: true,
  period: true,
  version: true,
  address: true,
  number: true,
  reviewDate: true,
} as const;

/** The environment, the terrain and any calibration belong to a site, so a new plan starts cautious on those. */
const OF_THE_SERVICE = {
  frequencyMhz: true,
  marginDb: true,
  model: true,
  marginalRoutes: true,
  floorNames: true,
} as const;

const { radios, talkgroups, callSigns, settings } = planSchema.shape;

const units = z.strictObject({
  distances: z.optional(z.enum(["metric", "imperial"])),
  coordinates: z.optional(z.enum(["decimal", "dm", "dms", "mgrs", "utm"])),
  /** The id of a national grid, which then stands in for `coordinates`. */
  grid: z.optional(z.string()),
});

/** Its parts are a plan's, so it has the plan's version. Any of them may be left out. */
export const templateSchema = z.strictObject({
  format: z.literal(TEMPLATE_FORMAT),
  version: z.literal(VERSION),
  name: z.optional(z.string()),
  units: z.optional(units),
  settings: z.optional(z.partial(z.pick(settings, OF_THE_SERVICE))),
  radios: z.optional(radios),
  talkgroups: z.optional(talkgroups),
  callSigns,
  sop: z.optional(z.omit(sopSchema, OF_THE_SITE)),
});

/** What a service uses in every plan. */
export type Template = z.infer<typeof templateSchema>;
export type TemplateUnits = z.infer<typeof units>;

/** A handheld's height says where its holder stood that day, such as on a roof. A vehicle's mast goes with it. */
function callSignOf(plan: Plan, terminal: Terminal, superior?: string): CallSign {
  const { name, radioId, role, talkgroupIds, heightM } = terminal;
  return compact({
    name,
    radioId,
    role,
    talkgroupIds,
    heightM: kindOf(plan, terminal) === "vehicle" ? heightM : undefined,
    function: terminal.function,
    superior,
  });
}

/** Each name once. Those that the plan's own template gave it keep their order, whether they are placed or not. */
function callSignsOf(plan: Plan): CallSign[] {
  const named = inAnyPhase(plan).filter(({ name }) => name.trim());
  const nameById = new Map(named.map(({ id, name }) => [id, name]));
  const unplaced = new Map(unplacedCallSigns(plan).map((sign) => [sign.name, sign]));
  const awaited = new Map(plan.callSigns?.map(({ name, superior = "" }) => [name, unplaced.get(superior)?.name]));
  const superiorOf = ({ name, reportsTo }: Terminal): string | undefined =>
    reportsTo ? nameById.get(reportsTo) : awaited.get(name);
  const all = new Map([
    ...named.map((each) => [each.name, callSignOf(plan, each, superiorOf(each))] as const),
    ...unplaced,
  ]);
  const order = new Map(plan.callSigns?.map(({ name }, i) => [name, i]));
  const rank = ({ name }: CallSign): number => order.get(name) ?? order.size;
  return [...all.values()]
    .map((sign) => (all.has(sign.superior ?? sign.name) ? sign : compact({ ...sign, superior: undefined })))
    .sort((a, b) => rank(a) - rank(b));
}

const keeping = <Fields extends object>(fields: Fields, keep: (key: string) => boolean): Partial<Fields> =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => keep(key))) as Partial<Fields>;

/** All of a plan that is not about its incident or its site. It holds no position. */
export function templateOf(plan: Plan, shown: TemplateUnits): Template {
  return {
    format: TEMPLATE_FORMAT,
    version: VERSION,
    name: plan.sop.agency?.trim() || plan.name,
    units: shown,
    settings: keeping(plan.settings, (key) => key in OF_THE_SERVICE),
    radios: plan.radios,
    talkgroups: plan.talkgroups,
    callSigns: callSignsOf(plan),
    sop: keeping(plan.sop, (key) => !(key in OF_THE_SITE)),
  };
}

/** The template's items, and after them those of `stock` whose ids it does not use. */
function over<Item extends { id: string }>(stock: Item[], own: Item[] = []): Item[] {
  return [...own, ...stock.filter(({ id }) => !own.some((each) => each.id === id))];
}

/** An empty plan, set up as the template says. */
export function withTemplate(blank: Plan, template: Template): Plan {
  return {
    ...blank,
    settings: { ...blank.settings, ...template.settings },
    radios: over(blank.radios, template.radios),
    talkgroups: over(blank.talkgroups, template.talkgroups),
    ...(template.callSigns?.length && { callSigns: template.callSigns }),
    sop: template.sop ?? {},
  };
}
