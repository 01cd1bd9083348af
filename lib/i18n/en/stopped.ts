/** What the page says when the app itself cannot run, and so neither can the rest of the catalogue. */
export const stopped = {
  text: (cause: string): string => `DMO Planner could not go on (${cause}). Saved plans are still on this device.`,
  reload: "Reload",
};
