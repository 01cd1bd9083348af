export const slide = {
  noRoom: (count: number, written: string): string =>
    `${written} ${count === 1 ? "name" : "names"} found no room on the map or in its key.`,
  noCircles: "Range circles are left out: there are too many.",
  outside: (names: string): string => `Outside this map: ${names}.`,
  namedInSection: (building: string, count: number): string => `${building}: ${count} inside`,
  moreFindings: (count: number, written: string): string =>
    `${written} more ${count === 1 ? "finding is" : "findings are"} not shown.`,
  moreOrders: (count: number): string => `${count} more ${count === 1 ? "order is" : "orders are"} in the SOP.`,
  onlyFloor: (place: string): string => `The map shows ${place}; the figures are for the whole plan.`,
  floor: "Floor",
  allFloors: "All floors",
  section: "Side view",
  noSection: "None",
  send: "Send picture",
  pressAgain: "The picture is ready. Press “Send picture” again.",
  notSent: "The browser did not allow sharing. Download the PNG instead.",
};

export type SlideText = typeof slide;
