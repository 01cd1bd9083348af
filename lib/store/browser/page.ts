/** Over plain http from another machine a browser withholds offline use, position, clipboard and lasting storage. */
export const isPlainHttp = (): boolean => !isSecureContext;

/** What follows the "#" of the page's address. */
export const linkFragment = (): string => location.hash.slice(1);

export function clearLinkFragment(): void {
  history.replaceState(history.state, "", location.pathname + location.search);
}

/** A field commits when it loses focus, so this keeps text that is still being typed when the tab closes. */
export function commitTypingOnClose(): void {
  addEventListener("pagehide", () => (document.activeElement as HTMLElement | null)?.blur());
}

/** Asks the browser not to clear the app's storage by itself, and gives its answer. Some put this to the user. */
export const askToKeepStorage = async (): Promise<boolean> => (await navigator.storage?.persist?.()) ?? false;

export const isStorageKept = async (): Promise<boolean> => (await navigator.storage?.persisted?.()) ?? false;

/** Hands a file to the browser's downloads. */
export function handOver(file: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
