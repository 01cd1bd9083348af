import { expect, test } from "vitest";
import { crew, TOWER, towerPlan } from "@/lib/buildings/testing/tower";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { answer } from "@/lib/verdict/evaluate";
import { buildScene } from "../paint/scene";
import { buildingLayer } from "./buildingLayer";
import { layOutSection, levelAt } from "./section";

const ROOM = { widthPx: 300, heightPx: 400, leastRowPx: 12, fold: false, size: 1 };
const modelOf = (plan) => new LinkModel(plan);
const sceneOf = (plan) =>
  buildScene({ plan, ...answer(plan, modelOf(plan)) }, { buildings: buildingLayer(ENGLISH, modelOf) });

test("each terminal is drawn on its floor, apart from others on the same spot, and command on the street", () => {
  const crews = [14, 14, 0, -2].map((floor, i) => crew(`Crew ${i}`, 0, { inside: "t", floor }));
  const section = layOutSection(ENGLISH, sceneOf(towerPlan(...crews)), TOWER, ROOM);
  const [first, second, ground, basement, command] = section.spots.map(({ at }) => at);
  expect([first, second, ground, basement].map(({ y }) => levelAt(section, y))).toEqual([14, 14, 0, -2]);
  expect(second.x - first.x).toBeGreaterThan(14);
  expect([command.x > section.rightPx, ground.y < section.groundPx, basement.y > section.groundPx]).not.toContain(
    false,
  );
  expect([-99, 9999].map((yPx) => levelAt(section, yPx))).toEqual([19, -2]);
  expect(section.rows.map(({ name }) => name).slice(-4)).toEqual(["1", "G", "B1", "B2"]);
});

test("on paper 160 levels fold to fit, and a floor that someone is on keeps its own row", () => {
  const tall = { ...TOWER, floors: 150, basements: 10 };
  const plan = { ...towerPlan(crew("High", 0, { inside: "t", floor: 100 })), buildings: [tall] };
  const { rows, heightPx, rowPx } = layOutSection(ENGLISH, sceneOf(plan), tall, { ...ROOM, fold: true });
  expect(rows.flatMap(({ levels }) => levels)).toHaveLength(160);
  expect(rows.map(({ name }) => name)).toContain("100");
  expect(heightPx).toBeLessThanOrEqual(400.001);
  expect(rowPx).toBeGreaterThanOrEqual(12);
});

test("a reliable link across more than four floors is drawn as only likely", () => {
  const { links } = sceneOf(towerPlan(...[4, 5].map((floor) => crew(`${floor}`, 15, { inside: "t", floor }))));
  expect(links.map(({ a, b, likely }) => [a.id, b.id, likely]).sort()).toEqual([
    ["4", "5", false],
    ["Command", "4", false],
    ["Command", "5", true],
  ]);
});
