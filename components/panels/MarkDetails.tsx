import type { ReactNode } from "react";
import { updateItems } from "@/lib/plan/edits";
import type { Mark } from "@/lib/plan/schema";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { PositionField } from "../ui/PositionField";
import { TextField } from "../ui/TextField";
import { DetailsHead } from "./DetailsHead";

export function MarkDetails({ ids }: { ids: string[] }): ReactNode {
  const { t } = useWording();
  const mark = usePlan().marks.find(({ id }) => id === ids[0]);
  if (!mark) return null;
  const change = (fields: Partial<Mark>): void => void edit((old) => updateItems(old, "marks", ids, fields));
  return (
    <>
      <DetailsHead title={t.terms.mark[mark.kind]} />
      <TextField
        label={t.areas.text}
        multiline={mark.kind === "note"}
        autoFocus={mark.kind === "note" && !mark.text}
        value={mark.text}
        onCommit={(text) => change({ text })}
      />
      <PositionField label={t.terminals.position} value={mark.at} onChange={(at) => change({ at })} />
      {mark.kind === "arrow" && (
        <PositionField label={t.areas.pointsTo} value={mark.to} onChange={(to) => change({ to })} />
      )}
    </>
  );
}
