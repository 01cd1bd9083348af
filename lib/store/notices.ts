import { create } from "zustand";
import { FormatError } from "@/lib/formats/failure";
import { TerrainError } from "@/lib/terrain/failure";
import { isMissingPart } from "./browser/appCopy";
import { BrowserError } from "./browser/failure";
import { wording } from "./preferences";
import { restartApp } from "./release";

interface Action {
  label: string;
  run(): void;
}

export interface Notice {
  text: string;
  /** A fault stays until it is dismissed; anything else leaves by itself. */
  fault?: boolean;
  /** It is about the app or its storage, so it stays when another plan opens. */
  lasting?: boolean;
  action?: Action;
}

const SHOWN_MS = 10_000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((each) => each !== notice) }));
}

export function dismissPlanNotices(): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ lasting }) => lasting) }));
}

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((each) => each.fault && each.text !== notice.text).slice(-2), notice],
  }));
  if (!notice.fault) setTimeout(() => dismiss(notice), SHOWN_MS);
}

/** The plan's answers could not be worked out. The message is the cause. */
export class NoAnswers extends Error {}

/** Its message is already in the user's words. */
export class Refusal extends Error {}

/** The cause of an error, in the user's language where it is one of ours. */
export function describeError(error: unknown): string {
  const { t } = wording();
  if (error instanceof Refusal) return error.message;
  if (error instanceof FormatError) return t.formats.failure(error.failure);
  if (error instanceof TerrainError) return t.terrainData.failure(error.failure);
  if (error instanceof BrowserError) return t.app.browserFault[error.fault];
  if (isMissingPart(error)) return t.app.missingPart;
  if (error instanceof NoAnswers) return `${t.app.noAnswers} ${t.app.computingFailed(error.message)}`;
  return t.app.unexpected(error instanceof Error ? error.message : String(error));
}

/** The button that starts the newest version of the app. */
export function restartAction(label: string): Action {
  const run = (): void => {
    notify({ text: wording().t.app.updating });
    restartApp().catch((error) => notify({ text: describeError(error), fault: true, action: { label, run } }));
  };
  return { label, run };
}

/** A new release takes the last one's parts off the server, so a tab that is still open can no longer load them. */
export function offerReload(): void {
  const { app } = wording().t;
  notify({ text: app.missingPart, fault: true, lasting: true, action: restartAction(app.reload) });
}

export function notifyError(error: unknown, subject?: string): void {
  if (isMissingPart(error)) return offerReload();
  notify({ text: subject ? `${subject}: ${describeError(error)}` : describeError(error), fault: true });
}
