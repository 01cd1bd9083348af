/** What `work` gives, or a rejection with `late` after `ms`. Either way its signal is then aborted. */
export function inTime<Result>(
  ms: number,
  late: Error,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>((_, reject) => (timer = setTimeout(() => reject(late), ms)));
  return Promise.race([work(controller.signal), timeout]).finally(() => {
    clearTimeout(timer);
    controller.abort();
  });
}
