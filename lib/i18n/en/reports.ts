/** What the first screen says of reports and phases. The rest is in `phases.ts`. */
export const reports = {
  phases: "Phases",
  inPhase: (title: string, phase: string): string => `${title} – ${phase}`,
  broken: (count: number): string =>
    count === 1 ? "1 cannot reach whom it reports to." : `${count} cannot reach whom they report to.`,
  fault: {
    range: (crew: string, to: string): string => `${crew} reports to ${to}, and cannot reach them.`,
    talkgroup: (crew: string, to: string): string => `${crew} reports to ${to}, and shares no talkgroup with them.`,
    absent: (crew: string, to: string): string => `${crew} reports to ${to}, who is not in this phase.`,
    off: (crew: string, to: string): string => `${crew} reports to ${to}, whose radio is switched off.`,
    repeater: (crew: string, to: string): string => `${crew} reports to ${to}, a repeater, where nobody listens.`,
    marginal: (crew: string, to: string): string => `${crew} reports to ${to} over a marginal link.`,
    unproven: (crew: string, to: string): string => `${crew} reports to ${to} over a path that is not proven: walk it.`,
  },
  cannotReach: (superior: string): string => `Cannot reach ${superior}`,
  orphaned: (names: string): string => `Now reporting to command, as the superior was deleted: ${names}.`,
  takenOut: (count: number, phase: string): string =>
    `Took ${count} out of ${phase}. The other phases are as they were.`,
};
