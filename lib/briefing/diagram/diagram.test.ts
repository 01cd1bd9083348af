import { expect, it } from "vitest";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { LIGHT, newBrush } from "@/lib/map/paint/brush";
import { analyse } from "@/lib/network/analyse";
import { seeded, terminal } from "@/lib/network/testing/plans";
import { emptyPlan } from "@/lib/plan/defaults";
import { diagramOf, withBelow } from "./nodes";
import { diagramSheets } from "./sheets";

const named = (name, eastM, fields = {}) => terminal(name, eastM, { name, ...fields });
const COMMAND = named("Command", 0, { radioId: "vehicle", role: "command" });

function diagram(terminals) {
  const plan = { ...emptyPlan(""), terminals };
  const model = new LinkModel(plan);
  return diagramOf(ENGLISH, { plan, analysis: analyse(plan, model) }, model);
}

/** Paints a sheet on a canvas that notes its boxes and words. A letter is 0.55 of the font's size wide. */
function painted(drawn, room) {
  let [boxes, words] = [[], []];
  const own = {
    font: "",
    measureText: (text) => ({ width: 0.55 * text.length * Number(/([\d.]+)px/.exec(own.font)[1]) }),
    roundRect: (x, y, width, height) => boxes.push({ x, y, right: x + width, bottom: y + height }),
    fillText: (text) => words.push(text),
  };
  const ctx = new Proxy(own, { get: (target, key) => target[key] ?? (() => undefined) });
  return diagramSheets(newBrush({ ctx, palette: LIGHT, wording: ENGLISH, size: 1 }), drawn, room).map((sheet) => {
    [boxes, words] = [[], []];
    sheet.paint(0, 0);
    return { boxes, words };
  });
}

it("hangs each terminal from its superior, by a line in the status of that route", () => {
  // Lee and Kim: a handheld reaches a vehicle reliably over 340 m, and another handheld over about 250 m.
  const { branches } = diagram([
    COMMAND,
    named("Far", -520),
    named("Entry", -300),
    named("Near crew", -200, { reportsTo: "Entry" }),
    named("Lost crew", 300, { reportsTo: "Entry" }),
  ]);
  expect(withBelow(branches).map(({ node, parent }) => [node.name, parent?.name, node.status, node.detail])).toEqual([
    ["Entry", undefined, "reliable", "Main"],
    ["Near crew", "Entry", "reliable", "Main"],
    ["Lost crew", "Entry", "none", "Main · No contact"],
    ["Far", undefined, "voice-relay", "Main · via Entry · By voice relay only"],
  ]);
});

it.each([1, 8, 60, 200])("draws each of %i terminals within the sheet, and no box over another", (count) => {
  const random = seeded(count);
  const crews = Array.from({ length: count }, (_, i) =>
    named(`Crew-${i}`, 200 * random(), {
      ...(i && random() < 0.8 && { reportsTo: `Crew-${Math.floor(i * random())}` }),
    }),
  );
  const room = { widthPx: 660, heightPx: 760, mostFontPx: 13 };
  const sheets = painted(diagram([COMMAND, ...crews]), room);
  expect(sheets.flatMap(({ words }) => words)).toEqual(expect.arrayContaining(crews.map(({ name }) => name)));
  for (const { boxes } of sheets) {
    const outside = boxes.filter((a) => a.x < -0.01 || a.right > room.widthPx + 0.01 || a.bottom > room.heightPx);
    const covered = boxes.filter((a) =>
      boxes.some((b) => a !== b && a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom),
    );
    expect([outside, covered]).toEqual([[], []]);
  }
});
