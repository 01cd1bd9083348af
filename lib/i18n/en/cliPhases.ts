const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(", ");

/** What the command line says of phases and reports. */
export const cliPhases = {
  first: (names: string[]): string => `This is the first phase, "${names[0]}". --phase takes ${quoted(names)}.`,
  unknown: (wanted: string, names: string[]): string =>
    `--phase: there is no phase "${wanted}". The file has ${names.length ? quoted(names) : "no phases"}.`,
  holdsAll: "--phase does not apply: a plan file and a table of terminals or checks hold every phase.",
  reports: { title: "Reports", columns: ["Terminal", "Reports to", "Route", "Via", "Remarks"] },
  fails: "fails",
  lapse: { absent: "superior not in this phase", off: "superior switched off", repeater: "superior is a repeater" },
};
