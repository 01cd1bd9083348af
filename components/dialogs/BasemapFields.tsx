import type { ReactNode } from "react";

export function BasemapFields(): ReactNode {
  return null;
}
