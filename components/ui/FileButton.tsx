import { FolderOpen } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  label: string;
  accept?: string;
  className?: string;
  onFile(file: File): void;
}

/** A file input that looks like a button. The same file can be chosen twice in a row. */
export function FileButton({ label, accept, className = "plain", onFile }: Props): ReactNode {
  return (
    <label className={`button file ${className}`} title={label}>
      <FolderOpen size={17} aria-hidden />
      <span className="label">{label}</span>
      <input
        type="file"
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          target.value = "";
        }}
      />
    </label>
  );
}
