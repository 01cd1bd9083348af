/** One pair's link on one frequency, with what it has in hand for the min range. */
export interface KeptLink {
  flags: number;
  spareDb: number;
}

/** Two ends' numbers make one small integer. */
const MOST_ENDS = 2 ** 15;
const MOST_LINKS = 200_000;
const MOST_BYTES = 8 * 2 ** 20;

/** Links by their two ends, which are told apart by all that they are. */
export class KeptLinks {
  private readonly ends = new Map<string, number>();
  private readonly links = new Map<number, KeptLink>();

  /** Whether a plan of so many ends would still fit. */
  hasRoomFor(endCount: number): boolean {
    return this.ends.size + endCount <= MOST_ENDS && this.links.size < MOST_LINKS;
  }

  numberOf(endKey: string): number {
    if (!this.ends.has(endKey)) this.ends.set(endKey, this.ends.size);
    return this.ends.get(endKey)!;
  }

  get(a: number, b: number): KeptLink | undefined {
    return this.links.get(a * MOST_ENDS + b);
  }

  set(a: number, b: number, link: KeptLink): void {
    if (this.links.size < MOST_LINKS) this.links.set(a * MOST_ENDS + b, link);
  }
}

/** Work that a model has done, so that an edit costs only what it changes. What was used longest ago goes first. */
export class Kept {
  private readonly results = new Map<string, { value: unknown; bytes: number }>();
  private bytes = 0;
  private keptLinks = new KeptLinks();

  /** `key` must hold all that the work depends on, besides the model. The result is shared, so it must not be changed. */
  result<Result>(key: string, work: () => Result, bytesOf: (result: Result) => number = () => 0): Result {
    let entry = this.results.get(key);
    if (!entry) {
      const value = work();
      entry = { value, bytes: 2 * key.length + bytesOf(value) };
      this.bytes += entry.bytes;
    }
    this.results.delete(key);
    this.results.set(key, entry);
    for (const [oldKey, { bytes }] of this.results) {
      if (this.bytes <= MOST_BYTES) break;
      this.results.delete(oldKey);
      this.bytes -= bytes;
    }
    return entry.value as Result;
  }

  /** Undefined for a plan too large to keep. */
  links(endCount: number): KeptLinks | undefined {
    if (!this.keptLinks.hasRoomFor(endCount)) this.keptLinks = new KeptLinks();
    return this.keptLinks.hasRoomFor(endCount) ? this.keptLinks : undefined;
  }
}
