import { useId, useRef, useState } from "react";
import type { KeyboardEvent, ReactNode } from "react";
import { afterPress } from "./afterPress";

export interface TextFieldProps {
  label: string;
  value: string;
  /** Called on Enter or on leaving the field. Returns a message to refuse the text: the last good value then stands. */
  onCommit(text: string): string | void | Promise<string | void>;
  unit?: string;
  hint?: string;
  placeholder?: string;
  multiline?: boolean;
  /** Takes a whole row of a grid of fields. */
  wide?: boolean;
  /** Escape takes back what was typed. Otherwise it keeps it, as prose is too costly to lose. */
  escapeCancels?: boolean;
  autoFocus?: boolean;
  disabled?: boolean;
  type?: "text" | "url" | "datetime-local";
  inputMode?: "decimal";
}

/** A name or a number this short is selected on entering its field, so that typing replaces it. */
const SHORT_TEXT = 24;

export function TextField({
  label,
  value,
  onCommit,
  unit,
  hint,
  multiline,
  wide,
  escapeCancels,
  type,
  ...rest
}: TextFieldProps): ReactNode {
  const id = useId();
  // What is being typed counts only while the value that it was typed over still stands.
  const [typed, setTyped] = useState<{ over: string; text: string; error?: string }>();
  const committing = useRef<string>(undefined);
  if (typed && typed.over !== value) setTyped(undefined);

  const commit = async (): Promise<void> => {
    if (!typed || typed.error || committing.current === typed.text) return;
    committing.current = typed.text;
    const error = typed.text === value ? undefined : await onCommit(typed.text);
    committing.current = undefined;
    setTyped(error ? { ...typed, error } : undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !multiline && !event.nativeEvent.isComposing) void commit();
    if (event.key !== "Escape" || !typed) return;
    if (!escapeCancels) return void commit();
    event.preventDefault();
    setTyped(undefined);
  };
  const replaceable = !multiline && !type && value.length <= SHORT_TEXT;
  const Input = multiline ? "textarea" : "input";
  const message = typed?.error ?? hint;
  return (
    <div className={wide ? "field wide" : "field"}>
      <label htmlFor={id}>
        {label}
        {unit && <span className="unit"> ({unit})</span>}
      </label>
      <Input
        id={id}
        type={type}
        value={typed?.text ?? value}
        autoComplete="off"
        aria-invalid={Boolean(typed?.error)}
        aria-describedby={message ? `${id}-message` : undefined}
        onChange={({ target }) => setTyped({ over: value, text: target.value })}
        onMouseDown={(event) => {
          if (!replaceable || document.activeElement === event.currentTarget) return;
          // Left to itself, the press would put a caret in place of the selection.
          event.preventDefault();
          event.currentTarget.focus();
        }}
        onFocus={({ target }) => replaceable && target.select()}
        onBlur={() => afterPress(() => void commit())}
        onKeyDown={onKeyDown}
        {...rest}
      />
      {message && (
        <p id={`${id}-message`} className={typed?.error ? "error" : "hint"} role={typed?.error ? "alert" : undefined}>
          {message}
        </p>
      )}
    </div>
  );
}
