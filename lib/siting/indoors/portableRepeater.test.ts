import { expect, it } from "vitest";
import { crew, towerPlan } from "@/lib/buildings/testing/tower";
import { LinkModel } from "@/lib/link/model";
import { analyse } from "@/lib/network/analyse";
import { pairLink } from "@/lib/network/pairLink";
import { at } from "@/lib/network/testing/plans";
import { portableRepeater } from "./portableRepeater";
import { indoorSpots } from "./spots";

const STEPS_M = [-18, -12, -6, 0, 6, 12, 18];

it("is found wherever a plain search of every floor finds a spot that reaches both command and the crew", () => {
  const missed = [];
  let solved = 0;
  for (const commandM of [30, 60, 100]) {
    for (const floor of [-2, -1, 0, 6, 19]) {
      for (const [eastM, northM] of [
        [0, 0],
        [-15, 0],
        [-12, 15],
        [10, -15],
      ]) {
        const plan = towerPlan(crew("Crew", 0, { ...at(eastM, northM), inside: "t", floor, enclosed: true }));
        const [command, cutOff] = plan.terminals;
        Object.assign(command, at(commandM));
        const model = new LinkModel(plan);
        if (analyse(plan, model).routes.get("Crew").kind !== "none") continue;
        const serves = (spot) => plan.terminals.every((end) => pairLink(plan, spot, end, model).status === "reliable");
        const exists = () =>
          Array.from({ length: 22 }, (_, i) => i - 2).some((level) =>
            STEPS_M.some((x) =>
              STEPS_M.some((y) => serves(crew("Spot", 0, { ...at(x, y), inside: "t", floor: level }))),
            ),
          );
        const found = portableRepeater(
          plan,
          command,
          [cutOff],
          indoorSpots(plan, command, [cutOff], "handheld"),
          model,
        );
        if (found) expect(serves(found)).toBe(true);
        if (found) solved++;
        else if (exists()) missed.push(`${commandM} m, floor ${floor}, ${eastM} ${northM}`);
      }
    }
  }
  expect(missed).toEqual([]);
  expect(solved).toBeGreaterThan(40);
});
