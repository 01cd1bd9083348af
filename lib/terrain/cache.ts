import { CACHE_MB, MB } from "./limits";

/** Keeps what was read most recently, up to `CACHE_MB`. A read under way is shared, and one that fails is forgotten. */
export class ReadCache<Value> {
  private readonly entries = new Map<string, { value: Promise<Value>; bytes: number }>();
  private bytes = 0;

  constructor(private readonly bytesOf: (value: Value) => number) {}

  get(key: string, read: () => Promise<Value>): Promise<Value> {
    const known = this.entries.get(key);
    const entry = known ?? { value: read(), bytes: 0 };
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (!known) {
      entry.value.then(
        (value) => {
          if (this.entries.get(key) !== entry) return;
          entry.bytes = this.bytesOf(value);
          this.bytes += entry.bytes;
          this.makeRoom(key);
        },
        () => this.entries.delete(key),
      );
    }
    return entry.value;
  }

  forget(key: string): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }

  private makeRoom(newKey: string): void {
    for (const [key, { bytes }] of this.entries) {
      if (this.bytes <= CACHE_MB * MB) return;
      if (key !== newKey && bytes > 0) this.forget(key);
    }
  }
}
