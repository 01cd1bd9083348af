import type { ReactNode } from "react";

export function SopPane(): ReactNode {
  return null;
}
