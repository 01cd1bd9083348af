import type { ReactNode } from "react";
import { FEET_PER_M } from "@/lib/i18n/formatting";
import { parseNumber } from "@/lib/i18n/parseNumber";
import type { Bounds } from "@/lib/plan/limits";
import { useWording } from "@/lib/store/preferences";
import { TextField } from "./TextField";
import type { TextFieldProps } from "./TextField";

interface Props extends Pick<TextFieldProps, "label" | "hint" | "disabled"> {
  /** A value in "m" is shown and typed in feet where the user has chosen imperial units. */
  unit: string;
  value: number | undefined;
  bounds: Bounds;
  onChange(value: number): void;
  /** With this, an empty field is allowed. */
  onClear?(): void;
  /** What an empty field stands for. */
  placeholder?: number | string;
}

export function NumberField({ unit, value, bounds, onChange, onClear, placeholder, ...rest }: Props): ReactNode {
  const { t, units } = useWording();
  const [shownUnit, scale] = unit === "m" && units === "imperial" ? ["ft", FEET_PER_M] : [unit, 1];
  const shown = (number: number): string => String(Number((number * scale).toFixed(scale === 1 ? 6 : 1)));

  const commit = (text: string): string | void => {
    if (!text.trim() && onClear) return onClear();
    const number = parseNumber(text, shownUnit);
    const [least, most] = [shown(bounds.min), shown(bounds.max)];
    if (number >= Number(least) && number <= Number(most)) {
      return onChange(Math.min(bounds.max, Math.max(bounds.min, number / scale)));
    }
    const kept = value === undefined ? "" : ` ${t.app.valueKept(`${shown(value)} ${shownUnit}`)}`;
    return t.app.needNumber(least, most, shownUnit) + kept;
  };
  return (
    <TextField
      {...rest}
      escapeCancels
      unit={shownUnit}
      // A phone's decimal keypad has no minus sign.
      inputMode={bounds.min < 0 ? undefined : "decimal"}
      value={value === undefined ? "" : shown(value)}
      placeholder={typeof placeholder === "number" ? shown(placeholder) : placeholder}
      onCommit={commit}
    />
  );
}
