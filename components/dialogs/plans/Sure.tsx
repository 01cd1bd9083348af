import { useId } from "react";
import type { ReactNode } from "react";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../../ui/Button";

interface Props {
  question: string;
  onAnswer(sure: boolean): void;
}

/** Deleting for good is the one thing that the app asks about. */
export function Sure({ question, onAnswer }: Props): ReactNode {
  const { t, language } = useWording();
  const id = useId();
  return (
    <div className="sure" role="group" aria-labelledby={id}>
      <p id={id}>{question}</p>
      <div className="actions">
        <Button label={t.app.cancel} look="quiet" autoFocus onClick={() => onAnswer(false)} />
        <Button label={DEVICE_TEXT[language].storage.forGood} onClick={() => onAnswer(true)} />
      </div>
    </div>
  );
}
