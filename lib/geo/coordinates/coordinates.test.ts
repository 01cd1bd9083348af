import fc from "fast-check";
import proj4 from "proj4";
import { describe, expect, it } from "vitest";
import { distanceKm } from "../geometry";
import { COORDINATE_FORMATS, formatPosition } from "./format";
import { parsePosition } from "./parse";

const degrees = (min, max) =>
  fc.oneof(
    fc.noBias(fc.integer({ min: min * 1e6, max: max * 1e6 })).map((n) => n / 1e6),
    fc.double({ min, max, noNaN: true }),
    fc.integer({ min, max }),
  );
const SEOUL = { lat: 37.485, lon: 127.016 };

function expectAt(text, position, withinM = 0.1) {
  const parsed = parsePosition(text);
  expect(parsed, text).toMatchObject({ ok: true });
  expect(distanceKm(parsed.position, position) * 1000, text).toBeLessThan(withinM);
  return parsed.notes.map(({ code }) => code);
}

describe("formatPosition", () => {
  it.each([
    ["decimal", SEOUL, "37.48500, 127.01600"],
    ["decimal", { lat: -1e-9, lon: -70.5 }, "0.00000, -70.50000"],
    ["dm", SEOUL, "37°29.100′N 127°00.960′E"],
    ["dms", { lat: -37.485, lon: -127.016 }, "37°29′06.0″S 127°00′57.6″W"],
    ["dms", { lat: 9.9999999, lon: 0 }, "10°00′00.0″N 0°00′00.0″E"],
    ["mgrs", { lat: 89, lon: 10 }, "89.00000, 10.00000"],
    ["utm", { lat: -85, lon: 10 }, "-85.00000, 10.00000"],
    // GDAL's gdaltransform gives 444140.54, 3684706.36 in EPSG:32638.
    ["utm", { lat: 33.3, lon: 44.4 }, "38S 444140 3684706"],
    ["mgrs", { lat: 33.3, lon: 44.4 }, "38S MB 44140 84706"],
  ])("%s of %o", (format, position, text) => expect(formatPosition(position, format)).toBe(text));

  it("gives the UTM figures that proj4 gives", () => {
    fc.assert(
      fc.property(degrees(-80, 84), degrees(-180, 180), (lat, lon) => {
        const [zone, east, north] = formatPosition({ lat, lon }, "utm").split(" ").map(parseFloat);
        const [x, y] = proj4(`+proj=utm +zone=${zone} ${lat <= -1e-9 ? "+south" : ""} +datum=WGS84`, [lon, lat]);
        expect(Math.hypot(east - x, north - y)).toBeLessThan(1.5);
      }),
    );
  });

  it.each(COORDINATE_FORMATS)("prints %s so that it reads back to about two metres", (format) => {
    fc.assert(
      fc.property(
        degrees(-90, 90),
        degrees(-180, 180),
        (lat, lon) => void expectAt(formatPosition({ lat, lon }, format), { lat, lon }, 2.2),
      ),
      { numRuns: 1000 },
    );
  });
});

describe("parsePosition", () => {
  it.each([
    "37.485, 127.016",
    "37.485 127.016",
    "37.485\t127.016",
    "(37.485,127.016)",
    "37,485 127,016",
    "37,485; 127,016",
    "37,485, 127,016",
    "３７．４８５，１２７．０１６",
    "37.485N 127.016E",
    "n37.485e127.016",
    "127.016°E, 37.485°N",
    "37,485° N 127,016° Ost",
    "37,485 NB 127,016 OL",
    "37.485 Norte 127.016 Este",
    "lon: 127.016, lat: 37.485",
    "위도 37.485 경도 127.016",
    "N 37° 29.1' E 127° 0.96'",
    "37 29.1 127 00.96",
    "37 29 06 127 00 57.6",
    `37°29'06"N 127°00'57.6"E`,
    "37º29’06”N 127º00’57,6”E",
    "37°29'06''N, 127°00'57.6''E",
    "37:29:06N 127:00:57.6E",
    "37-29-06N 127-00-57.6E",
    "37d29m06sN 127d00m57.6sE",
    "북위 37도 29분 6초 동경 127도 0분 57.6초",
    "geo:37.485,127.016,40;u=35",
    "geo:0,0?q=37.485,127.016(Gate)",
    "https://maps.google.com/?q=37.485,127.016",
    "https://www.google.com/maps/search/?api=1&query=37.485%2C127.016",
    "https://www.google.com/maps/place/Gate/@37.4,127.1,17z/data=!3m1!4b1!8m2!3d37.485!4d127.016",
    "https://www.google.com/maps/place/37%C2%B029'06.0%22N+127%C2%B000'57.6%22E/@37.4,127.1,17z",
    "https://www.openstreetmap.org/?mlat=37.485&mlon=127.016#map=12/37.4/127.1",
  ])("reads %s", (text) => expect(expectAt(text, SEOUL)).toEqual([]));

  it.each([
    "−0.5, −70.25",
    "0°30′S 70°15′W",
    "-0 30 -70 15",
    "S 0.5 W 70.25",
    "0d30m00sS 70d15m00sW",
    "0°30'00\"S 70°15'00\"W",
  ])("keeps the signs of %s", (text) => expect(expectAt(text, { lat: -0.5, lon: -70.25 })).toEqual([]));

  it.each(["https://www.google.com/maps/@37.485,127.016,15z", "openstreetmap.org/#map=17/37.485/127.016"])(
    "says that %s gives only a view",
    (text) => expect(expectAt(text, SEOUL)).toEqual(["map-centre"]),
  );

  it("says how it read UTM's S", () => {
    const at = (zone, east, north) => {
      const [lon, lat] = proj4(`+proj=utm +zone=${zone} +datum=WGS84`).inverse([east, north]);
      return { lat, lon };
    };
    expect(expectAt("52S 324500 4150500", at(52, 324500, 4150500))).toEqual(["utm-band-s"]);
    expect(expectAt("56S 334000 6252000", at("56 +south", 334000, 6252000))).toEqual(["utm-south"]);
    expect(expectAt("19 south 370000 4110000", at("19 +south", 370000, 4110000))).toEqual([]);
    expect(expectAt("UTM 32N 500000mE 5800000mN", at(32, 500000, 5800000))).toEqual([]);
  });

  it("reads UTM with a hemisphere at every latitude", () => {
    for (let lat = -79.95; lat < 84; lat += 0.5) {
      const [east, north] = proj4(`+proj=utm +zone=33 ${lat < 0 ? "+south" : ""} +datum=WGS84`, [17, lat]);
      expectAt(`33 ${lat < 0 ? "south" : "north"} ${east.toFixed(1)} ${north.toFixed(1)}`, { lat, lon: 17 }, 1);
    }
  });

  it("says when a grid reference is coarse", () => {
    expect(expectAt("38smb4484", { lat: 33.3, lon: 44.4 }, 700)).toEqual(["coarse-mgrs"]);
  });

  it.each([
    ["Nambu Terminal", "not-coordinates"],
    ["10005", "not-coordinates"],
    ["42 South Street", "not-coordinates"],
    ["개포119안전센터", "not-coordinates"],
    ["", "not-coordinates"],
    ["37.485", "bad-coordinates"],
    ["48,1,11", "bad-coordinates"],
    ["37.485, 127.016, 30", "bad-coordinates"],
    ["127.016, 37.485", "looks-swapped"],
    ["95.5, 127.0", "lat-range"],
    ["37.5, 190.1", "lon-range"],
    ["37°61'N 127°00'E", "bad-minutes"],
    ["37.5N 127.0N", "bad-hemisphere"],
    ["-37.5N 127.0E", "bad-hemisphere"],
    ["324500, 4150500", "projected"],
    ["52S CG 2450 505", "bad-mgrs"],
    ["52S XG 24500 50500", "bad-mgrs"],
    ["52T CG 24500 50500", "bad-mgrs"],
    ["52U 324500 4150500", "bad-utm"],
    ["52S 4150500 324500", "bad-utm"],
    ["https://maps.app.goo.gl/abc", "link-without-position"],
  ])("refuses %s as %s", (text, code) => expect(parsePosition(text)).toMatchObject({ ok: false, failure: { code } }));

  it("gives a real position or a failure for any text", () => {
    const piece = fc.constantFrom(..."0123456789 .,-°'\"NSEW", "52S", " CG ", "geo:", "61", "324500 ");
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 14 }), (text) => {
        const parsed = parsePosition(text);
        return !parsed.ok || (Math.abs(parsed.position.lat) <= 90 && Math.abs(parsed.position.lon) <= 180);
      }),
      { numRuns: 5000 },
    );
  });
});
