import { checkEnvironment } from "@/lib/calibration/checks";
import { DEFAULT_TALKGROUP, newId, TALKGROUP_COLOURS } from "@/lib/plan/defaults";
import { exceededLimit } from "@/lib/plan/restore";
import type { Check, Plan, RadioType, Talkgroup, Terminal } from "@/lib/plan/schema";
import { FormatError } from "./failure";
import { mergeBuildings, withFloorsEnough } from "./mergeBuildings";
import { joinRows, rowsApart } from "./phases/joinRows";
import { rowsOf } from "./phases/rows";
import { openPlan } from "./planFile";
import { radioKey } from "./read/equipment";
import { foldName } from "./table/cellText";
import type { Features, ImportedRadio, ImportedTalkgroup } from "./types";
import type { ImportNote } from "@/lib/i18n/codes/imports";

type Source = Omit<Features, "kind" | "notes" | "skipped">;
type IdKind =
  "terminal" | "area" | "building" | "site-plan" | "line" | "mark" | "check" | "radio" | "talkgroup" | "phase";
export type MakeId = (kind: IdKind) => string;

/** How the app shows the default group while it has no name, in each language. */
const DEFAULT_NAMES = ["main", "기본"];

/** A plan's radio types and talkgroups, growing by those of an import that have no match among them. */
class Lists {
  readonly radios: RadioType[];
  readonly talkgroups: Talkgroup[];
  readonly notes: ImportNote[] = [];
  private readonly unmatched: Talkgroup[];

  constructor(
    private readonly plan: Plan,
    private readonly makeId: MakeId,
  ) {
    this.radios = [...plan.radios];
    this.talkgroups = [...plan.talkgroups];
    this.unmatched = [...plan.talkgroups];
  }

  /** A type with other figures than the plan's of that name is added, so that no terminal's range changes on the way in. */
  radioId(radio: ImportedRadio): string {
    const namesake = this.plan.radios.find(({ name }) => name && foldName(name) === foldName(radio.name));
    if (!("powerDbm" in radio)) return namesake?.id ?? radio.kind;
    const key = radioKey(radio);
    const equals = this.plan.radios.filter((each) => radioKey(each) === key);
    if (equals.length) return (equals.find(({ id }) => id === radio.id) ?? equals[0]).id;
    if (namesake) this.notes.push({ code: "radio-differs", value: radio.name });
    const id = this.makeId("radio");
    this.radios.push({ ...radio, id });
    return id;
  }

  /** Each of the plan's groups is matched once at most, so groups that are apart in the file stay apart. */
  talkgroupId(talkgroup: ImportedTalkgroup, defaultIsFree: boolean): string {
    const wanted = foldName(talkgroup.name);
    const meansDefault = defaultIsFree && DEFAULT_NAMES.includes(wanted);
    const alike = (other: ImportedTalkgroup): boolean =>
      wanted ? foldName(other.name) === wanted : other.id === talkgroup.id;
    const match =
      this.unmatched.find((each) => each.id === talkgroup.id && alike(each)) ??
      this.unmatched.find(alike) ??
      this.unmatched.find(({ id, name }) => meansDefault && id === DEFAULT_TALKGROUP && !name);
    if (!match) {
      const colour = TALKGROUP_COLOURS[this.talkgroups.length % TALKGROUP_COLOURS.length];
      const id = this.makeId("talkgroup");
      this.talkgroups.push({ purpose: "", colour, ...talkgroup, id });
      return id;
    }
    this.unmatched.splice(this.unmatched.indexOf(match), 1);
    const setUp = (group: Talkgroup): string =>
      [group.frequencyMhz, !group.bypassRepeater, !group.frequencyEfficient].join();
    if ("colour" in talkgroup && setUp(talkgroup) !== setUp(match)) {
      this.notes.push({ code: "talkgroup-differs", value: match.name || talkgroup.id });
    }
    return match.id;
  }
}

/** Looks each of an import's ids up once. One that its list does not hold is built in, and stays. */
function translator<Item extends { id: string }>(
  items: Item[],
  translate: (item: Item) => string,
): (id: string) => string {
  const byId = new Map(items.map((item) => [item.id, item]));
  const translated = new Map<string, string>();
  return (id) => {
    const item = byId.get(id);
    if (item && !translated.has(id)) translated.set(id, translate(item));
    return translated.get(id) ?? id;
  };
}

/** The plan with a file's settings, radio types and talkgroups in place of its own of the same id. */
function withSetup(plan: Plan, source: Source): Plan {
  const over = <Item extends { id: string }>(theirs: Item[], ours: Item[]): Item[] => [
    ...theirs,
    ...ours.filter(({ id }) => !theirs.some((each) => each.id === id)),
  ];
  return {
    ...plan,
    settings: source.settings ?? plan.settings,
    calibrations: source.calibrations ?? plan.calibrations,
    radios: over(
      source.radios.filter((radio) => "powerDbm" in radio),
      plan.radios,
    ),
    talkgroups: over(
      source.talkgroups.filter((talkgroup) => "colour" in talkgroup),
      plan.talkgroups,
    ),
  };
}

function assumptionsOf({ settings, calibrations }: Pick<Source, "settings" | "calibrations">): string {
  return JSON.stringify([
    settings?.frequencyMhz,
    settings?.environment,
    settings?.marginDb,
    settings?.model,
    calibrations,
  ]);
}

/** Keeps the first command post, and makes the others ordinary terminals. */
function withOneCommandPost(terminals: Terminal[], notes: ImportNote[]): Terminal[] {
  const extra = new Set(terminals.filter(({ role }) => role === "command").slice(1));
  if (extra.size) notes.push({ code: "extra-command-posts", names: [...extra].map(({ name }) => name) });
  return terminals.map((terminal) => {
    const { role, ...ordinary } = terminal;
    return extra.has(terminal) ? ordinary : terminal;
  });
}

/** About 100 m of latitude: further than a terminal can be from a check's end and still stand there. */
const NEAR_DEG = 0.001;

/** Spares each of 10,000 checks a sorting of 5,000 terminals. */
const nearEnds = ({ from, to }: Pick<Check, "from" | "to">, terminals: Terminal[]): Terminal[] =>
  terminals.filter(({ lat }) => Math.abs(lat - from.lat) < NEAR_DEG || Math.abs(lat - to.lat) < NEAR_DEG);

/**
 * A whole plan with an import added, under fresh ids. An empty plan also takes the settings that a plan or one of our own
 * exports carries. Throws a FormatError past a limit. The notes are only those that adding gave rise to.
 */
export function addImported(
  target: Plan,
  imported: Features | { kind: "plan"; plan: Plan },
  makeId: MakeId = newId,
): { plan: Plan; notes: ImportNote[] } {
  const source: Source = imported.kind === "plan" ? imported.plan : imported;
  const isEmpty = [
    target.terminals,
    target.areas,
    target.buildings ?? [],
    target.lines,
    target.marks,
    target.checks,
  ].every((list) => !list.length);
  const base = isEmpty && source.settings ? withSetup(target, source) : target;
  const lists = new Lists(base, makeId);
  const { notes, radios, talkgroups } = lists;
  if (source.settings && assumptionsOf(source) !== assumptionsOf(base)) notes.push({ code: "settings-kept" });

  const defaultIsFree = !source.terminals.some(({ talkgroupIds }) => talkgroupIds.includes(DEFAULT_TALKGROUP));
  const radioId = translator(source.radios, (radio) => lists.radioId(radio));
  const talkgroupId = translator(source.talkgroups, (talkgroup) => lists.talkgroupId(talkgroup, defaultIsFree));
  const renamed = <Item extends object>(items: Item[], kind: IdKind): (Item & { id: string })[] =>
    items.map((item) => ({ ...item, id: makeId(kind) }));
  const { buildings, ids, placed } = mergeBuildings(
    base.buildings ?? [],
    source.buildings ?? [],
    () => makeId("building"),
    notes,
  );
  const rows = imported.kind === "plan" ? rowsOf(imported.plan) : imported.terminals;
  const terminals = renamed(rowsApart(rows), "terminal").map((terminal) => ({
    ...placed(terminal),
    radioId: radioId(terminal.radioId),
    talkgroupIds: [...new Set(terminal.talkgroupIds.map(talkgroupId))],
  }));
  const everyone = withOneCommandPost([...base.terminals, ...terminals], notes);
  const checks = renamed(source.checks, "check").map((check): Check => {
    const made = {
      ...check,
      frequencyMhz: check.frequencyMhz ?? base.settings.frequencyMhz,
      from: { ...placed(check.from), radioId: radioId(check.from.radioId) },
      to: { ...placed(check.to), radioId: radioId(check.to.radioId) },
    };
    const environment =
      check.environment ?? checkEnvironment({ ...base, radios, buildings, terminals: nearEnds(check, everyone) }, made);
    return { ...made, environment };
  });
  const sitePlans = renamed(source.sitePlans ?? [], "site-plan").map(({ floors, ...sitePlan }) => ({
    ...sitePlan,
    // One whose building was deleted must not come to show a building of the plan's that has the same id.
    ...(floors && { floors: { ...floors, inside: ids.get(floors.inside) ?? makeId("building") } }),
  }));
  const added: Plan = {
    ...base,
    ...(source.buildings?.length && { buildings }),
    ...(sitePlans.length && { sitePlans: [...(base.sitePlans ?? []), ...sitePlans] }),
    radios,
    talkgroups,
    terminals: everyone,
    areas: [...base.areas, ...renamed(source.areas, "area")],
    lines: [...base.lines, ...renamed(source.lines, "line")],
    marks: [...base.marks, ...renamed(source.marks, "mark")],
    checks: [...base.checks, ...checks],
  };
  const plan = joinRows(withFloorsEnough(added, base, notes), rows, () => makeId("phase"), notes);
  const failure = exceededLimit(plan);
  if (failure) throw new FormatError(failure);
  // The checked copy is dropped, so that what was in the plan stays the same objects.
  openPlan(plan);
  return { plan, notes };
}
