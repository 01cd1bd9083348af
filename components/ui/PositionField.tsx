import type { ReactNode } from "react";
import { formatPosition } from "@/lib/geo/coordinates/format";
import type { Position } from "@/lib/plan/schema";
import { notify } from "@/lib/store/notices";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { TextField } from "./TextField";

interface Props {
  label: string;
  value: Position;
  disabled?: boolean;
  onChange(position: Position): void;
}

/** Shows the user's coordinate format, and takes any. */
export function PositionField({ value, onChange, ...rest }: Props): ReactNode {
  const { t } = useWording();
  const format = usePreferences((state) => state.coordinates);
  const commit = async (text: string): Promise<string | void> => {
    const { parsePosition } = await import("@/lib/geo/coordinates/parse");
    const parsed = parsePosition(text);
    if (!parsed.ok) return `${t.formats.failure(parsed.failure)} ${t.app.valueKept(formatPosition(value, format))}`;
    if (parsed.notes.length) notify({ text: parsed.notes.map((note) => t.formats.note(note)).join(" ") });
    onChange(parsed.position);
  };
  return <TextField {...rest} wide escapeCancels value={formatPosition(value, format)} onCommit={commit} />;
}
