import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import type { Sop } from "@/lib/plan/sopSchema";
import type { Cell, Section } from "../document";

/** The columns of ICS 205A. */
export const CONTACT_PARTS = ["position", "name", "method"] as const;

export function contactSection(w: Wording, { contacts = [] }: Sop): Section | undefined {
  const say = sopText(w).contacts;
  const rows = contacts
    .map((contact) => CONTACT_PARTS.map((part): Cell => ({ text: contact[part].trim(), strong: part === "position" })))
    .filter((cells) => cells.some(({ text }) => text));
  if (!rows.length) return undefined;
  const columns = CONTACT_PARTS.map((part) => ({ title: say[part], weight: part === "method" ? 40 : 30 }));
  return { title: say.title, blocks: [{ kind: "table", title: say.title, columns, rows, notes: [] }] };
}

/** Lines to sign on. */
export function approvalSection(w: Wording, sop: Sop): Section {
  const { approval: say, fields, contacts } = sopText(w);
  const review = sop.reviewDate?.trim();
  return {
    title: say.title,
    blocks: [
      {
        kind: "table",
        title: say.title,
        form: true,
        columns: [
          { title: say.role, weight: 16 },
          { title: contacts.name, weight: 32 },
          { title: say.signature, weight: 34 },
          { title: say.signedOn, weight: 18 },
        ],
        rows: (["preparedBy", "approvedBy"] as const).map((name) => [
          { text: fields[name], strong: true },
          { text: sop[name]?.trim() ?? "" },
          { text: "" },
          { text: "" },
        ]),
        notes: review ? [say.review(review)] : [],
      },
    ],
  };
}
