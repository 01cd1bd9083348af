import { expect, test } from "vitest";
import { crew, towerPlan } from "@/lib/buildings/testing/tower";
import { boxCentre, cellOf } from "@/lib/geo/boxes";
import { CELL } from "@/lib/geo/grid";
import { LinkModel } from "@/lib/link/model";
import { analyse } from "@/lib/network/analyse";
import { floorGrid } from "./floorGrid";

test("a floor is shaded as a handheld that stands there finds it, and green only where that is proven", () => {
  const base = towerPlan();
  const plan = { ...base, terminals: [crew("Command", 130, { radioId: "vehicle", role: "command" })] };
  const seen = new Set();
  for (const floor of [-1, 0, 3, 14]) {
    const { box, width, height, cells } = floorGrid(plan, { inside: "t", floor }, new LinkModel(plan));
    for (let i = 0; i < cells.length; i += 37) {
      if (cells[i] === CELL.outside) continue;
      const probe = crew("Probe", 0, { ...boxCentre(cellOf(box, width, height, i)), inside: "t", floor });
      const stood = { ...plan, terminals: [...plan.terminals, probe] };
      const { kind } = analyse(stood, new LinkModel(stood)).routes.get("Probe");
      expect(cells[i] >= CELL.reliable).toBe(kind === "direct");
      if (floor < 0 || floor > 4) expect(cells[i]).not.toBe(CELL.reliable);
      seen.add(cells[i]);
    }
  }
  expect(seen.size).toBe(4);
});
