import { expect, test } from "vitest";
import { bearingDeg, distanceKm, travel } from "@/lib/geo/geometry";
import { at, planOf, polygon, rectangle, ridge } from "@/lib/network/testing/plans";
import { advised } from "@/lib/verdict/testing/incidents";
import { card, entriesOf, named, rowsOf, sopOf, textOf } from "./testing/sops";

const post = named("Post", 0, { role: "command" });
const crews = [named("Near", -60), named("Behind", 200)];
const search = planOf([post, ...crews], { areas: [polygon([[rectangle(40, -120, 230, 120)]])] });
const WAY = /go to spot (\d), which is (\d+) m from your post on a bearing of (\d+)°, at ([\d.]+), ([\d.]+)\./;

test.each(crews)("$name finds contact by its card's bearing and distance, and by its position", async (crew) => {
  const sop = await sopOf(search, { ground: ridge(120) });
  const text = textOf(card(sop, crew.name));
  expect(textOf(sop)).not.toMatch(/Outdoors, stay within|Hold your post/);
  const [number, distanceM, degrees, lat, lon] = text.match(WAY).slice(1).map(Number);
  const { handheldReaches, callIns } = advised(search, ridge(120));
  expect(handheldReaches(travel(crew, distanceM / 1000, degrees), "default")).toBe(true);
  expect(handheldReaches({ lat, lon }, "default")).toBe(true);
  expect(rowsOf(sop, "Call-in spots")[number - 1][1]).toContain(`${lat}`);
  expect(distanceKm(crew, { lat, lon })).toBeCloseTo(Math.min(...callIns.map((spot) => distanceKm(crew, spot))), 4);
});

test("with no area, a card that hills shorten says where to come back to", async () => {
  const { lead, lines } = card(await sopOf({ ...search, areas: [] }, { ground: ridge(120) }), "Near");
  expect(textOf(lead)).toMatch(/Outdoors, you have contact within 1\d0 m of Post\./);
  expect(lines[0]).toBe("Beyond that, contact can fail. To call in, come back there.");
});

test("a repeater's card locates it from command", async () => {
  const repeater = named("Mast", 0, { role: "repeater", ...at(120, 160) });
  expect(bearingDeg(post, repeater)).toBeCloseTo(36.87, 1);
  const { Where } = entriesOf(card(await sopOf(planOf([post, repeater])), "Mast"));
  expect(textOf(Where)).toContain("200 m from Post on a bearing of 037°");
});
