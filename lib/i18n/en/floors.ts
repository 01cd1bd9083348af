/** Floors and basements, in the verdict, orders, cards and remedies. */
export const floors = {
  /** `number` is the one on the lift's button; 0 only where street level is the ground floor. */
  floor: (number: number): string => (number ? `floor ${number}` : "the ground floor"),
  basement: (number: number): string => `basement ${number}`,
  /** On a switch or a label. */
  short: {
    floor: (number: number): string => (number ? `${number}` : "G"),
    basement: (number: number): string => `B${number}`,
  },
  unnamed: "Unnamed building",
  place: (building: string, floor: string): string => `${building}, ${floor}`,
  enclosed: (place: string): string => `${place}, stairwell or no windows`,
};
