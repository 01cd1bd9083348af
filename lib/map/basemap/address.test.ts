import { describe, expect, it } from "vitest";
import { addressFault, hostOf, isComplete, tileUrl } from "./address";

const PAGE = "https://planner.example/dmo/";
const parametersOf = (url: string) => Object.fromEntries(new URL(url).searchParams);

describe("tileUrl", () => {
  it("fills in every placeholder", () => {
    const url = "https://{s}.example/{z}/{x}/{y}/{-y}{r}.png";
    expect(tileUrl({ url }, { z: 3, x: 5, y: 2 })).toBe("https://b.example/3/5/2/5.png");
    expect(tileUrl({ url }, { z: 3, x: 5, y: 1 }, true)).toBe("https://a.example/3/5/1/6@2x.png");
  });

  it.each([
    ["https://a.example/${z}/${x}/${y}.png"],
    ["https://a.example/{zoom}/{x}/{y}.png"],
    ["https://a.example/%7Bz%7D/%7bx%7d/%24%7By%7D.png"],
    ["https://a.example/{TileMatrix}/{TileCol}/{TileRow}.png"],
    ["https://{switch:a,b,c}.example/{Z}/{X}/{Y}.png"],
    ["https://{a-c}.example/{level}/{col}/{row}{ratio}.png"],
  ])("takes %s as pasted", (url) => {
    expect([addressFault(url, "xyz", PAGE), isComplete({ url })]).toEqual([undefined, true]);
    expect(tileUrl({ url }, { z: 16, x: 5, y: 2 })).toBe("https://a.example/16/5/2.png");
  });

  it.each(["{bbox-epsg-3857}&width=256&srs=EPSG:3857", "{bbox}&width={width}&srs={proj}"])(
    "fills in bbox=%s",
    (end) => {
      const url = `https://a.example/wms?bbox=${end}`;
      expect([addressFault(url, "xyz", PAGE), isComplete({ url })]).toEqual([undefined, true]);
      const { bbox, ...rest } = parametersOf(tileUrl({ url }, { z: 1, x: 0, y: 1 }));
      expect([bbox.split(",").map(Math.round), rest]).toEqual([
        [-20037508, -20037508, 0, 0],
        { width: "256", srs: "EPSG:3857" },
      ]);
    },
  );

  it("leaves a placeholder that it does not know", () => {
    expect(tileUrl({ url: "/{z}/{key}" }, { z: 1, x: 0, y: 0 })).toBe("/1/{key}");
  });

  it("asks a WMS for the tile's square in EPSG:3857", () => {
    const asked = parametersOf(tileUrl({ url: "https://a.example/wms", layers: "roads" }, { z: 1, x: 1, y: 0 }));
    expect(asked).toMatchObject({ REQUEST: "GetMap", VERSION: "1.1.1", SRS: "EPSG:3857", LAYERS: "roads" });
    expect(asked.BBOX.split(",").map((metres) => Number(metres).toFixed(2))).toEqual([
      "0.00",
      "0.00",
      "20037508.34",
      "20037508.34",
    ]);
  });

  it("keeps a WMS's key, format and version, and drops a pasted request", () => {
    const url = "https://a.example/wms?map=a&version=1.3.0&format=image/jpeg&request=GetCapabilities&srs=EPSG:4326";
    const asked = parametersOf(tileUrl({ url, layers: "roads" }, { z: 0, x: 0, y: 0 }));
    expect(asked).toMatchObject({ map: "a", VERSION: "1.3.0", FORMAT: "image/jpeg", CRS: "EPSG:3857" });
    expect(Object.keys(asked).filter((key) => /request|srs/i.test(key))).toEqual(["REQUEST"]);
  });
});

it.each([
  ["https://{s}.a.example/{z}/{x}/{-y}{r}.png", "xyz", undefined],
  ["./tiles/{z}/{x}/{y}.png", "xyz", undefined],
  ["http://localhost:8080/{z}/{x}/{y}.png", "xyz", undefined],
  ["https://a.example/wms", "wms", undefined],
  ["https://a.example/wms", "xyz", "needs-tile"],
  ["https://a.example/{z}/{x}/{Z2}.png", "xyz", "unknown-placeholder"],
  ["https://a.example/{z}/{x}/{y.png", "xyz", "unknown-placeholder"],
  ["http://a.example/{z}/{x}/{y}.png", "xyz", "insecure"],
  ["a.example/{z}/{x}/{y}.png", "xyz", "not-address"],
  ["file:///maps/{z}/{x}/{y}.png", "xyz", "not-address"],
])("addressFault of %s as %s is %s", (url, kind, code) => {
  expect(addressFault(url, kind, PAGE)?.code).toBe(code);
});

it("takes a WMS's address as incomplete until it has layers", () => {
  expect(["", "roads"].map((layers) => isComplete({ url: "https://a.example/wms", layers }))).toEqual([false, true]);
});

it("names a service by its host alone", () => {
  expect(hostOf("https://user:secret@{s}.a.example/{z}?key=1", PAGE)).toBe("a.example");
  expect(hostOf("https://{switch:a,b}.a.example/{zoom}?key=1", PAGE)).toBe("a.example");
  expect(hostOf("./tiles/{z}/{x}/{y}.png", PAGE)).toBe("planner.example");
});
