import { crc32 } from "@/lib/formats/crc32";

/** How long the world's tile is taken to be what it was. A service may begin to block at any time. */
const WORLD_KEPT_MS = 10_000;
const MOST_REMEMBERED = 2000;

/** What tells one picture from another. */
export const fingerprintOf = (bytes: Uint8Array): string => `${bytes.length} ${crc32(bytes)}`;

export interface Picture {
  fingerprint: string;
  /** It came with `cache-control: no-cache`, as OpenStreetMap's "Access blocked" is reported to. */
  uncached: boolean;
  /** It is all one colour. */
  isBlank(): boolean;
}

/**
 * Finds out a service that answers every tile with one picture and status 200. Sea and forest repeat too, so a picture
 * that repeats is only held against the tile of the whole world: no map of a place is the same as that.
 */
export class Refusals {
  /** For each picture, the first tile that it came for. */
  private readonly seen = new Map<string, string>();
  private readonly found = new Set<string>();
  private world?: { fingerprint: Promise<string | undefined>; askedMs: number };

  constructor(private readonly askForWorld: (uncached: boolean) => Promise<string>) {}

  /** Whether the picture has been found out by now. The first of its kind may have passed `check`. */
  has(fingerprint?: string): boolean {
    return fingerprint !== undefined && this.found.has(fingerprint);
  }

  /** Whether the picture that came for the tile named `key` is no map. */
  async check(key: string, { fingerprint, uncached, isBlank }: Picture): Promise<boolean> {
    if (this.found.has(fingerprint)) return true;
    if (this.seen.size >= MOST_REMEMBERED) this.seen.clear();
    const first = this.seen.get(fingerprint) ?? key;
    this.seen.set(fingerprint, first);
    // A sparse layer, of hydrants say, is rightly blank both here and over the whole world.
    if (!uncached && (first === key || isBlank())) return false;
    if (!this.world || Date.now() - this.world.askedMs > WORLD_KEPT_MS)
      this.world = { fingerprint: this.askForWorld(uncached).catch(() => undefined), askedMs: Date.now() };
    if ((await this.world.fingerprint) === fingerprint) this.found.add(fingerprint);
    return this.found.has(fingerprint);
  }
}
