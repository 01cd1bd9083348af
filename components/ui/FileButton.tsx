import { FolderOpen } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  label: string;
  accept?: string;
  className?: string;
  onFile?(file: File): void;
  /** In place of `onFile`, where several may be chosen at once. */
  onFiles?(files: File[]): void;
}

/** A file input that looks like a button. The same file can be chosen twice in a row. */
export function FileButton({ label, accept, className = "plain", onFile, onFiles }: Props): ReactNode {
  return (
    <label className={`button file ${className}`} title={label}>
      <FolderOpen size={17} aria-hidden />
      <span className="label">{label}</span>
      <input
        type="file"
        accept={accept}
        multiple={onFiles !== undefined}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          if (files.length) {
            onFile?.(files[0]);
            onFiles?.(files);
          }
          target.value = "";
        }}
      />
    </label>
  );
}
