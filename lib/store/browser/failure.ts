export type BrowserFault = "storage-full" | "storage-unavailable" | "server-unreachable" | "work-unsaved";

/** One of the browser's services could not do what was asked. The catalogue's `app.browserFault` words it. */
export class BrowserError extends Error {
  constructor(readonly fault: BrowserFault) {
    super(fault);
  }
}
