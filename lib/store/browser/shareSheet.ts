const HANDHELD_DEVICE = "(pointer: coarse), (max-width: 760px)";

/** This is a phone or a tablet whose share sheet takes pictures. */
export function canSharePictures(): boolean {
  if (typeof navigator === "undefined" || !navigator.canShare) return false;
  const files = [new File([], "picture.png", { type: "image/png" })];
  return matchMedia(HANDHELD_DEVICE).matches && navigator.canShare({ files });
}

/** "refused" includes a press that was too long ago: a browser opens the sheet only within seconds of one. */
export async function shareFile(file: File): Promise<"shared" | "cancelled" | "refused"> {
  try {
    // With a title or a text as well, some apps take that and drop the file.
    await navigator.share({ files: [file] });
    return "shared";
  } catch (error) {
    return error instanceof Error && error.name === "AbortError" ? "cancelled" : "refused";
  }
}
