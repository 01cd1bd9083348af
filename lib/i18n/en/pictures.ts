const count = (n: number): string => (n === 1 ? "1 picture" : `${n} pictures`);
const are = (n: number): string => `${count(n)} ${n === 1 ? "is" : "are"}`;

export const pictures = {
  notHere: (n: number): string =>
    `${are(n)} missing from this plan on this device. Share links and briefing PNGs leave pictures out: open the plan file to get them.`,
  notCarried: (n: number): string => `${are(n)} missing here, and so missing from the file too.`,
  notInLink: (n: number): string => `The link leaves out the plan's ${count(n)}. Only the plan file carries pictures.`,
  notInPng: (n: number): string => `The plan in it comes without its ${count(n)}. Only the plan file carries pictures.`,
  notRestored: (n: number, cause: string): string => `${count(n)} could not be restored. ${cause}`,
};
