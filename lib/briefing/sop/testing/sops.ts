import { Contacts } from "@/lib/coverage/contact";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { terminal } from "@/lib/network/testing/plans";
import { cardsOf as cardsFor } from "@/lib/verdict/cards";
import { answer } from "@/lib/verdict/evaluate";
import { buildSop } from "../buildSop";
import { gatherFacts, listedTerminals } from "../facts";

export const named = (name, eastM, fields = {}) => terminal(name, eastM, { name, ...fields });
export const COMMAND = named("Command", 0, { radioId: "vehicle", role: "command" });

export function factsOf(plan, ground = undefined) {
  const model = new LinkModel(plan, { ground });
  const evaluation = { plan, ...answer(plan, model) };
  return gatherFacts(evaluation, model, cardsFor(evaluation, new Contacts(plan, model), listedTerminals(evaluation)));
}

/** A plan's SOP, made in the steps that the app takes. */
export async function sopOf(plan, { ground = undefined, w = ENGLISH, coordinates = "decimal", ...options } = {}) {
  if (ground) plan = { ...plan, settings: { ...plan.settings, terrain: "files" } };
  const facts = factsOf(plan, ground);
  return buildSop(w, facts, { sop: plan.sop, coordinates, date: new Date(2025, 2, 4), mapNotes: [], ...options });
}

export const sectionsOf = (sop) => [...sop.front, ...sop.parts.flat()];
export const section = (sop, title) => sectionsOf(sop).find((each) => each.title.startsWith(title));
export const tableOf = (sop, title) => section(sop, title).blocks.find(({ kind }) => kind === "table");
export const rowsOf = (sop, title) =>
  tableOf(sop, title).rows.map((cells) => cells.map(({ text, note }) => (note ? `${text} / ${note}` : text)));
export const cardsOf = (sop) => sop.parts.at(-1)[0].blocks.at(-1).rows.flat();
export const card = (sop, name) => cardsOf(sop).find((each) => each.name === name);
export const entriesOf = ({ entries }) => Object.fromEntries(entries.map(({ label, text }) => [label, text]));
export const textOf = (part) => JSON.stringify(part).replaceAll("\u00a0", " ");
