import type { Sop, SopSection } from "@/lib/plan/sopSchema";

/** A section that the user added has text, if only "". */
export const isOwn = ({ text }: SopSection): boolean => text !== undefined;

/** The plan's sections in its order. A stock one that it does not list follows the one before it in `stockIds`. */
export function arranged({ sections = [] }: Sop, stockIds: string[]): SopSection[] {
  const all = [...sections];
  const placeOf = (wanted: string | undefined): number => all.findIndex(({ id }) => id === wanted);
  for (const [i, id] of stockIds.entries()) {
    if (placeOf(id) < 0) all.splice(placeOf(stockIds[i - 1]) + 1, 0, { id });
  }
  return all;
}

export function withChange(sections: SopSection[], id: string, change: Partial<SopSection>): SopSection[] {
  return sections.map((section) => (section.id === id ? { ...section, ...change } : section));
}

/** Takes a section to the other side of `pastId`. Those between them are ones that this plan has nothing for. */
export function movedPast(sections: SopSection[], id: string, pastId: string): SopSection[] {
  const [from, to] = [id, pastId].map((wanted) => sections.findIndex((section) => section.id === wanted));
  return sections.toSpliced(from, 1).toSpliced(to, 0, sections[from]);
}
