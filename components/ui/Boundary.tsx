import { Component, Suspense } from "react";
import type { ReactNode } from "react";
import { notifyError } from "@/lib/store/notices";

interface Props {
  onFail?(): void;
  children: ReactNode;
}

/** Waits for a part that loads on first use. If the part fails, that is said, and the rest of the app goes on. */
export class Boundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    notifyError(error);
    this.props.onFail?.();
  }

  override render(): ReactNode {
    return this.state.failed ? null : <Suspense>{this.props.children}</Suspense>;
  }
}
