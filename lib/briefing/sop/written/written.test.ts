import { expect, test } from "vitest";
import { planOf } from "@/lib/network/testing/plans";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { cardsOf, COMMAND, named, rowsOf, section, sectionsOf, sopOf, textOf } from "../testing/sops";
import { arranged, movedPast } from "./arrangement";
import { proseOf } from "./prose";

const LOST = [1, 2, 3, 4, 5].map((i) => named(`Lost ${i}`, 2000 * i));
const withText = (sop, options = {}) => sopOf(planOf([COMMAND, named("Near", 300), ...LOST], { sop }), options);
const titlesOf = (sop) => sectionsOf(sop).map(({ title }) => title);
const idsOf = (sections) => sections.map(({ id }) => id).join("");

test.each([
  ["- one", "•|one"],
  ["  * two", "nested •|two"],
  ["7. seven", "7.|seven"],
  ["Go **now**, not **later**", "|Go [now], not [later]"],
  ["**“대피”**를 외친다", "|[“대피”]를 외친다"],
  ...[
    "-5 dB",
    "3.5 km",
    "2027. 3. 4.",
    "2 ** 3 ** 4",
    "**open",
    "<b>x</b> &amp; [a](b) # _c_ `d` \\",
    "    far in",
    "-",
  ].map((text) => [text, `|${text}`]),
])("%j is printed as %j", (typed, expected) => {
  const [{ marker = "", nested, spans }] = proseOf(typed).lines;
  const words = spans.map(({ text, bold }) => (bold ? `[${text}]` : text)).join("");
  expect(`${nested ? "nested " : ""}${marker}|${words}`).toBe(expected);
});

test("a section that a plan does not list follows its stock neighbour, and a move passes unseen ones", () => {
  const all = arranged({ sections: [{ id: "d" }, { id: "x", text: "" }, { id: "b" }] }, [..."abcde"]);
  expect(idsOf(all)).toBe("adexbc");
  expect([idsOf(movedPast(all, "d", "x")), idsOf(movedPast(all, "b", "d"))]).toEqual(["aexdbc", "abdexc"]);
});

test("sections are left out, reordered and added, and page one points to none that is left out", async () => {
  expect(textOf((await withText({})).front)).toMatch(/pocket card.*more under “Weak points”/);
  const off = ["cards", "weakPoints"].map((id) => ({ id, printed: false }));
  const own = { id: "w", title: "Water", text: "Hydrant" };
  const sop = await withText({ sections: [own, { id: "ranges" }, { id: "constructor" }, { id: "pace" }, ...off] });
  expect(titlesOf(sop).slice(2, 6)).toEqual([
    "Water",
    "Range table",
    "Assumptions and limits",
    "If contact is lost (PACE plan)",
  ]);
  expect(textOf([sop.front, sop.parts])).not.toMatch(/Pocket cards|Weak points|own distance is on/);
  expect(textOf(sop.front)).toMatch(/Further findings, not printed here: \d/);
});

test("the agency's particulars, contacts and signature lines are printed only once given", async () => {
  const plain = await withText({});
  expect(plain.particulars).toHaveLength(4);
  expect(titlesOf(plain).join()).not.toMatch(/Approval|Contact list|Checks to walk/);
  const contacts = [
    { position: "Control", name: "Kim", method: "119" },
    { position: "", name: " ", method: "" },
  ];
  const sop = await withText({
    number: "COM-14",
    marking: "Official",
    approvedBy: "Lee",
    reviewDate: "2028",
    contacts,
  });
  expect(sop.particulars.slice(4).map(({ text }) => text)).toEqual(["", "Lee", "COM-14", "2028"]);
  expect(rowsOf(sop, "Contact list")).toEqual([["Control", "Kim", "119"]]);
  expect(rowsOf(sop, "Approval")[1]).toEqual(["Approved by", "Lee", "", ""]);
  expect(cardsOf(sop)[1].foot).toMatch(/^COM-14 .*\nOfficial · /);
});

test("a stock signal is marked as an example, and the user's own is not", async () => {
  expect(rowsOf(await withText({ evacuation: "Three blasts" }), "Distress")).toEqual([
    ["Distress call / Example only", expect.stringContaining("Mayday")],
    ["Evacuation signal", "Three blasts"],
  ]);
  expect(section(await withText({ evacuation: "", distress: "" }), "Distress")).toBeUndefined();
});

test("every card gives the PACE plan's own steps for lost contact", async () => {
  const sop = await withText({
    alternate: { means: "" },
    contingency: { trigger: "", means: "Phone." },
    emergency: { trigger: "After 3 minutes." },
  });
  const steps = ["1. Phone.", "2. After 3 minutes: Withdraw together and report to command in person."];
  expect(cardsOf(sop).map(({ lost }) => lost.steps)).toEqual(Array(7).fill(steps));
});

test("the page for the wall has the same order, and only what is not left out", async () => {
  const sop = await withText({ sections: [{ id: "pace", printed: false }] }, { extent: "wall" });
  expect(sop.parts).toEqual([]);
  expect(textOf(sop.front)).toContain("Outdoors, stay within 340 m of Command.");
  expect(rowsOf(sop, "On the radio").map(([label]) => label.split(" /")[0])).toEqual([
    "Talkgroups",
    "Distress call",
    "Evacuation signal",
  ]);
});

test("a plan that rests on unknown ground gets the checks to walk, on a sheet with blanks", async () => {
  const sop = await sopOf(planOf([COMMAND, named("Near", 100)]), { ground: UNKNOWN_GROUND });
  expect(sop.parts.at(-2)).toEqual([section(sop, "Checks to walk")]);
  expect(rowsOf(sop, "Checks to walk")[0]).toEqual([
    "1",
    expect.stringMatching(/^Near \/ 37\./),
    expect.stringMatching(/^Call Command\. .*gap/),
    "□ Clear\n□ Noisy\n□ Broken\n□ Nothing",
    "",
    "",
  ]);
});
