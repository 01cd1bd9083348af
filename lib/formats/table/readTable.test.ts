import { describe, expect, it } from "vitest";
import { noteCodes, openAsNew, places, read, refusal, skipCodes, workbook } from "../testing/files";

const TWO = [
  ["Alpha", 37.485, 127.016],
  ["Bravo", 37.49, 127.02],
];
const PLAIN = "name,lat,lon\nAlpha,37.485,127.016\nBravo,37.49,127.02\n";
const withColumns = (headers, ...rows) =>
  read([`lat,lon,${headers}`, ...rows.map((row, i) => `37.5${i},127.1,${row}`)].join("\n"));

describe("tables as people save them", () => {
  it.each([
    ["plain", PLAIN, []],
    ["a byte-order mark", `\ufeff${PLAIN}`, []],
    ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le"), []],
    ["UTF-16, big end first, with no mark", Buffer.from(PLAIN, "utf16le").swap16(), []],
    ["mixed line ends and padding", "name,lat,lon\rAlpha\0\0,37.485,127.016\r\n\r\n,,\nBravo,37.49,127.02\x1a", []],
    [
      "German",
      "sep=;\nStandorte 2026\n\nBEZEICHNUNG;Breitengrad;Längengrad\nAlpha;37,485;127,016\nBravo;37,49;127,02",
      [],
    ],
    ["Korean", "명칭\t경도(WGS84)\t위도(WGS84)\nAlpha\t127.016\t37.485\nBravo\t127.02\t37.49", []],
    ["quotes after spaces", 'name, lat, lon\n"Alpha", "37,485", "127,016"\nBravo, 37.49, 127.02,', []],
    ["spaces", "name  lat    lon\nAlpha 37.485 127.016\nBravo 37.49  127.02", []],
    ["numbers kept as text", `name,lat,lon\nAlpha,'37.485,"=""127.016"""\nBravo,3.749E+01,+127.02`, []],
    ["a title that is a header's word", `Coordinates\n${PLAIN}`, []],
    ["one column", 'Name,Coordinates\nAlpha,"37.485, 127.016"\nBravo,37.49N 127.02E', []],
    ["one column, longitude first", "name;lon/lat\nAlpha;127.016 37.485\nBravo;127.02 37.49", []],
    ["X and Y", "X,Y,name\n127.016,37.485,Alpha\n127.02,37.49,Bravo", ["xy-columns"]],
    ["WKT", 'WKT,name\n"POINT (127.016 37.485)",Alpha\nPOINT Z(127.02 37.49 5),Bravo', []],
    ["projected WKT beside degrees", "wkt,name,lat,lon\nPOINT (5e5 4e6),Alpha,37.485,127.016\n,Bravo,37.49,127.02", []],
    [
      "an address under “location”",
      "name,location,lat,lon\nAlpha,Main St,37.485,127.016\nBravo,,37.49,127.02",
      ["ignored-columns"],
    ],
    ["swapped columns", "name,lat,lon\nAlpha,127.016,37.485\nBravo,127.02,37.49", ["swapped"]],
    ["no header", "Alpha\t37.485\t127.016\nBravo\t37.49\t127.02", ["no-header"]],
    ["unknown headers", "nom,φ,λ\nAlpha,37.485,127.016\nBravo,37.49,127.02", ["guessed-columns"]],
  ])("%s", async (_, content, notes) => {
    const imported = await read(content);
    expect([places(imported), noteCodes(imported), imported.skipped]).toEqual([TWO, notes, []]);
  });

  it("reads degrees with typographic quotes", async () => {
    const imported = await read("name,lat,lon\nA,12°30’00”S,70°15′W\nB,12°30'00\"S,70°15'00\"W");
    expect(places(imported)).toEqual([
      ["A", -12.5, -70.25],
      ["B", -12.5, -70.25],
    ]);
  });

  it.each([
    // The bytes are iconv's. 똠 is among the syllables that CP949 has and EUC-KR lacks.
    ["8c63b9e6b0b3c6f7", "똠방개포", "euc-kr"],
    ["4772f6df6520922080", "Größe ’ €", "windows-1252"],
  ])("reads the bytes %s as %s, and says that it guessed", async (hex, name, encoding) => {
    const imported = await read(Buffer.concat([Buffer.from("lat,lon,name\n1.5,2.5,"), Buffer.from(hex, "hex")]));
    expect([imported.terminals[0].name, imported.table.encoding, noteCodes(imported)]).toEqual([
      name,
      encoding,
      ["guessed-encoding"],
    ]);
  });

  it.each([
    // The bytes are those of Python's codecs. ① is Windows' addition to Shift JIS, and ソ ends in a backslash's byte.
    ["a3f3649f2053747261bf", "Łódź Straż", "windows-1250"],
    ["cfeee6e5e6ede020f7e0f1f2e8ede0", "Пожежна частина", "windows-1251"],
    ["d0f5f1eff3e2e5f3f4e9eade", "Πυροσβεστική", "windows-1253"],
    ["dd74666169796520de69fe6c69", "İtfaiye Şişli", "windows-1254"],
    ["d06961756c69f82075676e6961676573696169", "Šiaulių ugniagesiai", "windows-1257"],
    ["cffbb7c0b6d3", "消防队", "gb18030"],
    ["aef8a8beb6a4", "消防隊", "big5"],
    ["8fc196688f908740835c", "消防署①ソ", "shift_jis"],
  ])("reads the bytes %s as %s once %s is chosen", async (hex, name, encoding) => {
    const bytes = Buffer.concat([Buffer.from("lat,lon,name\n1.5,2.5,"), Buffer.from(hex, "hex")]);
    expect(noteCodes(await read(bytes))).toContain("guessed-encoding");
    const chosen = await read(bytes, "x.csv", { encoding });
    expect([chosen.terminals[0].name, noteCodes(chosen)]).toEqual([name, []]);
  });

  it("takes polygons and lines from WKT", async () => {
    const { areas, lines } = await read(
      'name;wkt\nA;POLYGON((1 1,2 1,2 2,1 1))\nB;"MULTILINESTRING ((1 1, 2 2), (3 3, 4 4))"',
    );
    expect(areas[0].parts).toEqual([
      [
        [
          [1, 1],
          [2, 1],
          [2, 2],
        ],
      ],
    ]);
    expect(lines[0].parts).toEqual([
      [
        [1, 1],
        [2, 2],
      ],
      [
        [3, 3],
        [4, 4],
      ],
    ]);
  });
});

describe("what is suspect is said", () => {
  it("lists each skipped row under its spreadsheet number", async () => {
    const rows = [
      "A,37.5,127.1,",
      "",
      "B,,,",
      "C,37.5,,",
      "D,0,0,",
      "E,97.5,127.1,",
      "F,37.5.1,127,",
      "G,37.5,127.1,500",
      "H,37.5,127.1,tall",
      "Team, 1,37.5,127.1,",
      "I,37.5,127.1,2,x",
      "name,lat,lon,height_m",
    ];
    const imported = await read(["name,lat,lon,height_m", ...rows].join("\n"));
    expect(places(imported)).toEqual([["A", 37.5, 127.1]]);
    const codes = [
      "no-position",
      "half-position",
      "zero-position",
      "lat-range",
      "bad-coordinates",
      "out-of-bounds",
      "bad-cell",
      "cell-count",
      "cell-count",
      "repeated-header",
    ];
    expect(skipCodes(imported)).toEqual(codes.map((code, i) => [i + 4, code]));
  });

  it.each([
    ["name,x,y\nA,324500,4150500", "projected"],
    ["name,address\nA,Main St", "no-position-columns"],
    ["name,lat,lon", "no-rows"],
    ["name,lat,lon\nA,127.1,37.5", "no-coordinates"],
    ["from_lat,from_lon,to_lat,to_lon\n1.5,1.5,1.6,1.6", "no-result-column"],
  ])("%j comes back empty, with its preview and the cause", async (text, code) => {
    const imported = await read(text);
    expect([imported.terminals, imported.checks, imported.table.headerRow]).toEqual([[], [], 1]);
    expect(noteCodes(imported)).toContain(code);
  });

  it.each([
    ["A,52.51,13.41\nB,52.52,13.42", "maybe-swapped"],
    ["lat,lon\n52.5,13.4\n52.6,13.4\n52.5,13.5\n13.4,52.5", "far-away"],
    ["lat,lon\n52,13", "whole-degrees"],
    ["lat,lon,Latitude\n52.5,13.4,52.6", "duplicate-column"],
    ["lat,lon,Höhe\n52.5,13.4,34", "unused-heights"],
    ["lat,lon,Antennenhöhe\n52.5,13.4,34", "height-column"],
  ])("%j is read, with the note %s", async (text, code) => expect(noteCodes(await read(text))).toContain(code));

  it("does not take the height of the ground for an antenna's", async () => {
    const imported = await withColumns("height", "120", "640");
    expect(imported.terminals.map(({ heightM }) => heightM)).toEqual([undefined, undefined]);
    expect(imported.notes).toEqual([{ code: "unused-heights", names: ["height"] }]);
  });

  it("counts unknown words, and reads an unknown type as a handheld", async () => {
    const imported = await withColumns("type,role", "drone,chief", "drone,");
    expect(imported.notes).toEqual([
      { code: "unknown-value", column: "role", value: "chief", count: 1 },
      { code: "unknown-type", value: "drone", count: 2 },
    ]);
    expect(openAsNew(imported).terminals.map(({ radioId }) => radioId)).toEqual(["handheld", "handheld"]);
  });

  it("skips a shifted row of a table with no header", async () => {
    const imported = await read("A,52.51,13.41\nB,52.52,13.42,late\nTeam, 1,52.53,13.43\nC,52.54,13.44\nD,52.55,13.45");
    expect([imported.terminals.length, skipCodes(imported)]).toEqual([4, [[3, "cell-count"]]]);
  });

  it("refuses a quote that is never closed", async () => {
    expect(await refusal(() => read(PLAIN.replace("Bravo", '"Bravo')))).toEqual({ code: "open-quote", row: 3 });
  });
});

it("reads every column of a terminal", async () => {
  const plan = openAsNew(
    await withColumns(
      "Type,Role,Talkgroup,Antenna height (ft),Environment,Building,Extra loss (dB),off",
      'Vehicle,Command post,Fire | police,100,Dense Urban,traditional,"2,5",TRUE',
      "휴대용,중계기,FIRE,3 m,교외,,,no",
    ),
  );
  const [, fire, police] = plan.talkgroups;
  expect(plan.talkgroups.map(({ name }) => name)).toEqual(["", "Fire", "police"]);
  expect(plan.terminals).toMatchObject([
    {
      radioId: "vehicle",
      role: "command",
      talkgroupIds: [fire.id, police.id],
      heightM: expect.closeTo(30.48),
      environment: "dense-urban",
      building: "traditional",
      extraLossDb: 2.5,
      off: true,
    },
    { radioId: "handheld", role: "repeater", talkgroupIds: [fire.id], heightM: 3, environment: "suburban" },
  ]);
});

it("follows the user's corrections", async () => {
  const text = "list\na,b,c,d\n13.41,52.51,1.25,Gate";
  const first = await read(text);
  expect(first.table).toMatchObject({
    headers: ["a", "b", "c", "d"],
    headerRow: 2,
    sample: [["13.41", "52.51", "1.25", "Gate"]],
  });
  expect(first.terminals).toEqual([]);
  const columns = ["lat", "lon", "ignore", "name"];
  expect(places(await read(text, "x", { columns, headerRow: 2, swapLatLon: true }))).toEqual([["Gate", 52.51, 13.41]]);
  expect(places(await read("13.41,52.51,1.25,Gate", "x", { columns, headerRow: 0 }))).toEqual([["Gate", 13.41, 52.51]]);
  expect((await read("name,lat,lon\nü,1.5,1.5", "x", { encoding: "windows-1252" })).terminals[0].name).toBe("Ã¼");
});

describe("field checks", () => {
  const checks = (headers, ...rows) =>
    read([`from;to;${headers}`, ...rows.map((row) => `37.5 127.1;37.51 127.1;${row}`)].join("\n"));

  it("take a grade, a level or a loss", async () => {
    const imported = await checks(
      "Result;RSSI (dBm);Path loss",
      "Clear;;",
      "noisy;−95,5;",
      ";;120 dB",
      "nothing heard;-120;",
      "-88 dBm;;",
      ";;",
      "so-so;;",
      ";95;",
    );
    expect(imported.checks.map(({ result }) => result)).toEqual([
      { kind: "clear" },
      { kind: "level", levelDbm: -95.5 },
      { kind: "loss", lossDb: 120 },
      { kind: "nothing" },
      { kind: "level", levelDbm: -88 },
    ]);
    expect(skipCodes(imported)).toEqual([
      [7, "no-result"],
      [8, "bad-cell"],
      [9, "out-of-bounds"],
    ]);
    expect(noteCodes(imported)).toContain("checks-use-plan");
    expect(openAsNew(imported).checks[0]).toMatchObject({
      frequencyMhz: 800,
      environment: "dense-urban",
      to: { lat: 37.51 },
    });
  });

  it.each([
    "2026-03-15T14:05:59",
    "2026. 3. 15. 14:05",
    "15.03.2026 14:05",
    "15/03/2026 14:05",
    "3/15/2026 2:05 PM",
    "15 Mar 2026 14:05",
  ])("read the time %s", async (time) => {
    expect((await checks("result;time", `clear;${time}`)).checks[0].time).toBe("2026-03-15T14:05");
  });

  it.each(["01/02/2026 14:05", "2026-02-30 14:05", "noon"])("leave out the time %s, and say so", async (value) => {
    const imported = await checks("result;time", `clear;${value}`);
    expect(imported.checks[0].time).toBe("");
    expect(imported.notes).toContainEqual({ code: "unknown-value", column: "time", value, count: 1 });
  });
});

describe("a workbook", () => {
  const rows = [["name", "lat", "lon"], ...TWO];

  it("is read from the first visible sheet with positions, or from the chosen one", async () => {
    const book = workbook(
      { Cover: [["Station list"]], Old: rows.slice(0, 2), Sites: [["Title"], [], ...rows] },
      { hidden: "Old" },
    );
    const imported = await read(book, "x");
    expect(places(imported)).toEqual(TWO);
    expect(imported.table).toMatchObject({ sheet: "Sites", sheets: ["Cover", "Old", "Sites"], headerRow: 3 });
    expect(imported.notes).toEqual([{ code: "other-sheets", names: ["Cover", "Old"] }]);
    expect(places(await read(book, "x", { sheet: "Old" }))).toEqual([TWO[0]]);
    expect(await refusal(() => read(book, "x", { sheet: "New" }))).toEqual({ code: "unknown-sheet", value: "New" });
  });

  it("gives a merged cell's value to each of its rows", async () => {
    const merged = [[...rows[0], "talkgroup"], [...TWO[0], "Fire"], TWO[1]];
    const { terminals, talkgroups } = await read(
      workbook({ A: merged }, { extra: '<mergeCells><mergeCell ref="D2:D3"/></mergeCells>' }),
    );
    expect(terminals.map(({ talkgroupIds }) => talkgroupIds)).toEqual([[talkgroups[0].id], [talkgroups[0].id]]);
  });
});
