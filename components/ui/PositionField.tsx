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
  const w = useWording();
  const { t } = w;
  const format = usePreferences((state) => state.coordinates);
  const commit = async (text: string): Promise<string | void> => {
    const [{ parseTyped }, { crsText }] = await Promise.all([
      import("@/lib/geo/coordinates/parse"),
      import("@/lib/i18n/crsText"),
    ]);
    const parsed = parseTyped(text, format, value);
    if (!parsed.ok) return `${t.formats.failure(parsed.failure)} ${t.app.valueKept(formatPosition(value, format))}`;
    const { position, notes, other } = parsed;
    const action = other && { label: crsText(w).take[other.lon < 0 ? "west" : "east"], run: () => onChange(other) };
    onChange(position);
    if (notes.length) notify({ text: notes.map((note) => t.formats.note(note)).join(" "), action });
  };
  return <TextField {...rest} wide escapeCancels value={formatPosition(value, format)} onCommit={commit} />;
}
