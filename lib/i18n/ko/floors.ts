import type { Messages } from "../en";

export const floors: Messages["floors"] = {
  floor: (number) => (number ? `${number}층` : "지상층"),
  basement: (number) => `지하 ${number}층`,
  short: { floor: (number) => (number ? `${number}` : "G"), basement: (number) => `B${number}` },
  unnamed: "이름 없는 건물",
  place: (building, floor) => `${building} ${floor}`,
  enclosed: (place) => `${place}, 계단실 또는 창 없는 곳`,
};
