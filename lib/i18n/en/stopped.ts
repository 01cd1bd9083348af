/** What the page says when the app itself cannot run, and so neither can the rest of the catalogue. */
export const stopped = {
  text: "DMO Planner could not go on. Saved plans are still on this device.",
  reload: "Reload",
};
