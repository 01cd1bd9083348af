import type { ReactNode } from "react";
import { useWording } from "@/lib/store/preferences";
import { useUnanswered } from "@/lib/store/results";

/** Says why a list of answers is empty, unless it is empty only because the answers are not in. */
export function NothingFound({ text }: { text: string }): ReactNode {
  const { t } = useWording();
  return <p className="hint">{useUnanswered() ? t.app.noAnswers : text}</p>;
}
