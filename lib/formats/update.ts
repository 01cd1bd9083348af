import { OUTDOORS } from "@/lib/buildings/leaving";
import { distanceKm } from "@/lib/geo/geometry";
import type { ColumnRole } from "@/lib/i18n/codes/columns";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import { compact, removeItems, setRole } from "@/lib/plan/edits";
import { isIndoors } from "@/lib/plan/floors";
import { MAX_PHASES } from "@/lib/plan/limits";
import type { Indoors, Plan, Terminal } from "@/lib/plan/schema";
import { addImported } from "./merge";
import { isOutlineDepth, withFloorsEnough } from "./mergeBuildings";
import { newPhaseNames } from "./phases/rows";
import { foldName, talkgroupLabels } from "./table/cellText";
import type { Features } from "./types";

/** What a table would do to the plan whose terminals it names. */
export interface Update {
  plan: Plan;
  notes: ImportNote[];
  moved: { terminal: Terminal; distanceKm: number }[];
  /** With the first column of each field that differs. */
  changed: { terminal: Terminal; columns: ColumnRole[] }[];
  added: Terminal[];
  /** In the plan, but not in the table. */
  unlisted: Terminal[];
  /** The terminal that each row came to be. */
  rowIds: string[];
}

/** Each field of a terminal with the columns that set it. A field stays as it is where the table has none of them. */
const FIELDS: [field: keyof Terminal, columns: ColumnRole[]][] = [
  ["radioId", ["type", "radio"]],
  ["role", ["role"]],
  ["talkgroupIds", ["talkgroup"]],
  ["heightM", ["heightM", "heightFt"]],
  ["environment", ["environment"]],
  ["extraLossDb", ["extraLossDb"]],
  ["off", ["off", "inUse"]],
  ["locked", ["locked"]],
  ["function", ["function"]],
];

/** A spreadsheet rounds what it saves. */
const UNMOVED_KM = 0.0002;
const OWN_HEADERS = ["name", "lat", "lon", "type", "role", "talkgroup", "height_m", "environment"];

/** Whether a table is one of our own exports, and so lists every terminal that its plan should have. */
export const isOwnTable = ({ table }: Features): boolean => OWN_HEADERS.every((name) => table?.headers.includes(name));

/** Whether an import is a table of terminals alone, of which some have a namesake in the plan. */
export function canUpdate(plan: Plan, { table, terminals, areas, lines }: Features): boolean {
  const names = new Set(plan.terminals.map(({ name }) => foldName(name)));
  const isTable = table !== undefined && !areas.length && !lines.length;
  const phasesFit = (plan.phases?.length ?? 0) + newPhaseNames(terminals, plan.phases).length <= MAX_PHASES;
  return isTable && phasesFit && terminals.some(({ name }) => name && names.has(foldName(name)));
}

/** The plan's terminal for each row that has one. Among namesakes, those that did not move pair up first. */
function pairUp(rows: Terminal[], terminals: Terminal[]): Map<Terminal, Terminal> {
  const free = new Map<string, Set<Terminal>>();
  for (const each of terminals) free.set(foldName(each.name), (free.get(foldName(each.name)) ?? new Set()).add(each));
  const pairs = new Map<Terminal, Terminal>();
  const gap = (a: Terminal, b: Terminal): number => Math.hypot(a.lat - b.lat, a.lon - b.lon);
  for (const withinKm of [UNMOVED_KM, Infinity]) {
    for (const row of rows.filter((each) => !pairs.has(each))) {
      const namesakes = free.get(foldName(row.name));
      if (!namesakes?.size) continue;
      const nearest = [...namesakes].reduce((best, each) => (gap(each, row) < gap(best, row) ? each : best));
      if (distanceKm(nearest, row) > withinKm) continue;
      pairs.set(row, nearest);
      namesakes.delete(nearest);
    }
  }
  return pairs;
}

/** An export numbers talkgroups that share a name, so its labels are looked up before names are. */
function withPlanTalkgroups(imported: Features, plan: Plan): Features {
  const byLabel = new Map([...talkgroupLabels(plan.talkgroups)].map(([id, label]) => [foldName(label), id]));
  const known = new Map(imported.talkgroups.map(({ id, name }) => [id, byLabel.get(foldName(name))]));
  return {
    ...imported,
    talkgroups: imported.talkgroups.filter(({ id }) => !known.get(id)),
    terminals: imported.terminals.map((each) => ({
      ...each,
      talkgroupIds: each.talkgroupIds.map((id) => known.get(id) ?? id),
    })),
  };
}

/** The fields in which a row differs from its terminal. */
function differences(terminal: Terminal, row: Terminal, columns: ColumnRole[], plan: Plan): typeof FIELDS {
  // "handheld" alone says nothing against the handheld of 1.8 W that a terminal has.
  const onlyKind =
    !columns.includes("radio") && row.radioId === plan.radios.find(({ id }) => id === terminal.radioId)?.kind;
  // A hidden row and a role among the types need no column of their own.
  const isStated = ([field, from]: (typeof FIELDS)[number]): boolean =>
    from.some((column) => columns.includes(column)) || ((field === "off" || field === "role") && Boolean(row[field]));
  return FIELDS.filter(isStated).filter(
    ([field]) => !(field === "radioId" && onlyKind) && String(terminal[field] || "") !== String(row[field] || ""),
  );
}

const PLACE_FIELDS = ["inside", "building", "floor", "depthM", "enclosed"] as const;

/** Where indoors a row puts its terminal. What the table has no column for stays, for as long as it means anything. */
function placeAfter(plan: Plan, terminal: Terminal, row: Terminal, columns: ColumnRole[]): Indoors {
  const from = (field: (typeof PLACE_FIELDS)[number]): Terminal => (columns.includes(field) ? row : terminal);
  const { inside } = from("inside");
  // An empty class says nothing of a terminal that is in a named building.
  const stated = columns.includes("inside") || (columns.includes("building") && (!terminal.inside || row.building));
  const building = (columns.includes("building") ? undefined : terminal.building) ?? row.building;
  if (stated ? !isIndoors(row) : !isIndoors(row) && !isIndoors(terminal))
    return { ...OUTDOORS, building: isIndoors(terminal) ? row.building : terminal.building };
  // A depth that only repeats the outline's for the old position is no measurement.
  const { depthM } = from("depthM");
  return {
    inside,
    building: inside ? undefined : building === "outdoors" ? row.building : building,
    floor: from("floor").floor,
    depthM: isOutlineDepth(plan, terminal, depthM) ? terminal.depthM : depthM,
    enclosed: from("enclosed").enclosed,
  };
}

/**
 * The plan with a table's rows in place of its terminals of the same name, which keep their ids. A terminal whose row
 * was skipped stays as it is. Throws a FormatError past a limit.
 */
export function updateByName(target: Plan, imported: Features, removeUnlisted: boolean): Update {
  const { plan: read, notes } = addImported({ ...target, terminals: [] }, withPlanTalkgroups(imported, target));
  const pairs = pairUp(read.terminals, target.terminals);
  const update: Omit<Update, "plan" | "unlisted"> = {
    notes,
    moved: [],
    changed: [],
    added: [],
    rowIds: read.terminals.map((row) => (pairs.get(row) ?? row).id),
  };
  const edited = new Map<Terminal, Terminal>();
  for (const row of read.terminals) {
    const before = pairs.get(row);
    if (!before) {
      update.added.push(row);
      continue;
    }
    const fields = differences(before, row, imported.table?.columns ?? [], target);
    const movedKm = distanceKm(before, row);
    const place = movedKm > UNMOVED_KM ? { lat: row.lat, lon: row.lon } : undefined;
    const values = Object.fromEntries(fields.map(([field]) => [field, row[field]]));
    const indoors = placeAfter(target, before, row, imported.table?.columns ?? []);
    const terminal = compact({ ...before, ...place, ...values, ...indoors, name: row.name });
    const columns = [
      ...(row.name === before.name ? [] : ["name" as const]),
      ...fields.map(([, [column]]) => column),
      ...PLACE_FIELDS.filter((field) => before[field] !== terminal[field]),
    ];
    edited.set(before, place || columns.length ? terminal : before);
    if (place) update.moved.push({ terminal, distanceKm: movedKm });
    if (columns.length) update.changed.push({ terminal, columns });
  }
  const skipped = new Set(imported.skipped.map(({ name }) => foldName(name)));
  const unlisted = target.terminals.filter((each) => !edited.has(each) && !skipped.has(foldName(each.name)));
  const terminals = [...target.terminals.map((each) => edited.get(each) ?? each), ...update.added];
  const gone = removeUnlisted ? unlisted.map(({ id }) => id) : [];
  const plan = withFloorsEnough(removeItems({ ...read, terminals }, "terminals", gone), target, notes);

  // The table's command post relieves one that the table does not speak of.
  const named = read.terminals.find(({ role }) => role === "command");
  const commandId = named && (pairs.get(named) ?? named).id;
  const relieved = commandId && plan.terminals.find(({ id, role }) => role === "command" && id !== commandId);
  if (!relieved) return { ...update, unlisted, plan };
  update.changed.push({ terminal: relieved, columns: ["role"] });
  return { ...update, unlisted, plan: setRole(plan, [commandId], "command") };
}
