import * as z from "zod/mini";
import { pictureHash } from "./pictures";

export const MAX_CONTACTS = 100;
export const MAX_SECTIONS = 100;

/** A field that is absent shows the stock text in the user's language, if there is one. */
const text = z.optional(z.string());
const paceStep = z.optional(z.strictObject({ means: text, trigger: text }));

/** A row of ICS 205A. */
const contact = z.strictObject({ position: z.string(), name: z.string(), method: z.string() });

/** A stock section by its id, or with `text` one of the user's own. */
const section = z.strictObject({
  id: z.string().check(z.minLength(1)),
  /** Absent until the user chooses. */
  printed: z.optional(z.boolean()),
  title: text,
  text,
});

export const sopSchema = z.strictObject({
  incident: text,
  period: text,
  preparedBy: text,
  version: text,
  primary: paceStep,
  alternate: paceStep,
  contingency: paceStep,
  emergency: paceStep,
  instructions: text,
  distress: text,
  evacuation: text,
  agency: text,
  crest: z.optional(pictureHash),
  address: text,
  number: text,
  /** Such as "Official use only". It heads every page. */
  marking: text,
  approvedBy: text,
  reviewDate: text,
  contacts: z.optional(z.array(contact).check(z.maxLength(MAX_CONTACTS))),
  /** In the order of printing. */
  sections: z.optional(
    z.array(section).check(
      z.maxLength(MAX_SECTIONS),
      z.refine((all) => new Set(all.map(({ id }) => id)).size === all.length),
    ),
  ),
});

export type Sop = z.infer<typeof sopSchema>;
export type SopContact = z.infer<typeof contact>;
export type SopSection = z.infer<typeof section>;
