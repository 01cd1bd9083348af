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

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The process's own time, which other load on the machine hardly changes. */
export function cpuMs(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The median time of each side, run in turn, after a round to warm up. */
export function alternatedMs(sides: (() => unknown)[], rounds = 3): number[] {
  const times = Array.from({ length: rounds + 1 }, () => sides.map(cpuMs)).slice(1);
  return sides.map((_, side) => median(times.map((round) => round[side])));
}
