/** A release over a disabled control is never reported, so the wait also ends by itself. */
const LONGEST_PRESS_MS = 1200;

/** Defined while a button of the mouse is down. A tap reports itself as such a press too. */
let waiting: (() => void)[] | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function release(): void {
  const actions = waiting ?? [];
  waiting = undefined;
  clearTimeout(timer);
  for (const action of actions) action();
}

function press({ button, target }: MouseEvent): void {
  release();
  // A drop-down list and the context menu open at once, and swallow the release.
  if (button !== 0 || target instanceof HTMLSelectElement) return;
  waiting = [];
  timer = setTimeout(release, LONGEST_PRESS_MS);
}

/** Lets `afterPress` know of presses, until the returned function is called. */
export function watchPresses(): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  addEventListener("mousedown", press, options);
  addEventListener("mouseup", release, options);
  return () => listening.abort();
}

/**
 * Runs `action` now or, during a press, between its release and its click. Pressing a control leaves the field that
 * was being typed in, and a verdict or message that changed just then would move the control from under the pointer.
 */
export function afterPress(action: () => void): void {
  if (waiting) waiting.push(action);
  else action();
}
