import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface Props extends ComponentProps<"button"> {
  label: string;
  icon?: LucideIcon;
  /** Shows the icon alone; the label is still its name and its tooltip. */
  iconOnly?: boolean;
  look?: "plain" | "primary" | "quiet" | "link";
}

export function Button({ label, icon: Icon, iconOnly, look = "plain", className = "", ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={`button ${look} ${iconOnly ? "icon-only" : ""} ${className}`}
      title={iconOnly ? label : undefined}
      {...rest}
    >
      {Icon && <Icon size={17} aria-hidden />}
      <span className={iconOnly ? "visually-hidden" : "label"}>{label}</span>
    </button>
  );
}
