import type { ReactNode } from "react";
import type { Update } from "@/lib/formats/update";
import { importText } from "@/lib/i18n/importText";
import { nameOf } from "@/lib/i18n/names";
import type { Terminal } from "@/lib/plan/schema";
import { useWording } from "@/lib/store/preferences";
import { Tick } from "../../ui/choices";
import { Paged } from "../../ui/Paged";

interface Props {
  update: Update;
  removeUnlisted: boolean;
  onRemoveUnlisted(remove: boolean): void;
}

/** What moves, changes, comes and goes if a table updates the open plan. */
export function ImportUpdate({ update, removeUnlisted, onRemoveUnlisted }: Props): ReactNode {
  const w = useWording();
  const { update: say, column } = importText(w);
  const { moved, changed, added, unlisted } = update;
  const name = (terminal: Terminal): string => nameOf(w.t, terminal);
  // What goes comes first, so that it is never below the fold of a long list.
  const lines = [
    ...(removeUnlisted ? unlisted : []).map((each) => say.goes(name(each))),
    ...added.map((each) => say.comes(name(each))),
    ...moved.map((each) => say.moves(name(each.terminal), w.distance(each.distanceKm))),
    ...changed.map((each) => say.changes(name(each.terminal), each.columns.map((role) => column[role]).join(", "))),
  ];
  return (
    <section className="stack">
      <h3>{say.title}</h3>
      {!lines.length && <p>{say.nothing}</p>}
      <Paged label={say.title} items={lines} first={8} className="prose">
        {(line, i) => <li key={i}>{line}</li>}
      </Paged>
      {unlisted.length > 0 && (
        <Tick label={say.removeUnlisted(unlisted.length)} checked={removeUnlisted} onChange={onRemoveUnlisted} />
      )}
    </section>
  );
}
