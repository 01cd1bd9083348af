/** Hands the user a file named after `name`, less the characters that file systems refuse. */
export function download(content: Blob | Uint8Array | string, name: string, extension: string, type = ""): void {
  const stem =
    name
      .replace(/[\p{Cc}<>:"/\\|?*]+/gu, " ")
      .trim()
      .slice(0, 100) || "plan";
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: type || "application/octet-stream" }));
  link.download = `${stem}.${extension.replace(/^\./, "")}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
