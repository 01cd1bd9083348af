/** A tile that is long overdue counts as failed until it comes. "absent" is a file's gap, which is no fault. */
export type TileState = "waiting" | "shown" | "failed" | "absent";

/**
 * Whether a basemap is failing: more of the tiles in view have failed than show. While those still awaited could tip
 * it either way, the last answer stands, so the notice does not flicker.
 */
export function isFailing(states: TileState[], before: boolean): boolean {
  const [waiting, shown, failed] = (["waiting", "shown", "failed"] as const).map(
    (wanted) => states.filter((state) => state === wanted).length,
  );
  if (failed > shown + waiting) return true;
  return states.length > 0 && shown >= failed + waiting ? false : before;
}
