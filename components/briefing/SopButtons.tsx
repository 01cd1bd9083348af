import type { ReactNode } from "react";

export function SopButtons(): ReactNode {
  return null;
}
