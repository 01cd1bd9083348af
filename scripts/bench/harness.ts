/** One line of the benchmark's table: a ratio measured within this run, against its target. */
export interface Figure {
  work: string;
  measured: string;
  target: string;
  holds: boolean;
}

export interface Benchmark {
  run(): Promise<Figure[]>;
}

/** The least time of several runs, after one to warm up: other load on the machine only ever adds time. */
export function bestMs(work: () => unknown, runs = 5): number {
  work();
  let leastMs = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    work();
    leastMs = Math.min(leastMs, performance.now() - start);
  }
  return leastMs;
}
