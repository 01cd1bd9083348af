import { at, rectangle } from "@/lib/network/testing/plans";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";

export const squareOutline = (halfM, eastM = 0) => [[rectangle(eastM - halfM, -halfM, eastM + halfM, halfM)]];

/** 40 m square. */
export const TOWER = {
  id: "t",
  name: "Tower",
  kind: "traditional",
  floors: 20,
  basements: 2,
  outline: squareOutline(20),
};

export const crew = (name, eastM, fields = {}) => newTerminal({ id: name, name, ...at(eastM), ...fields });

export const towerPlan = (...crews) => ({
  ...emptyPlan("Test"),
  buildings: [TOWER],
  terminals: [crew("Command", 60, { radioId: "vehicle", role: "command" }), ...crews],
});

export const checkBetween = (from, to) => ({
  id: "c",
  name: "Check",
  from: { ...at(0), radioId: "handheld", ...from },
  to: { ...at(0), radioId: "handheld", ...to },
  time: "",
  frequencyMhz: 800,
  environment: "urban",
  result: { kind: "clear" },
});
