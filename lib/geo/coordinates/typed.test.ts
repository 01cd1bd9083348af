import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openCrs } from "../crs/open";
import { GDAL_POINTS } from "../crs/testing/gdal";
import { distanceKm } from "../geometry";
import { formatPosition } from "./format";
import { LETTERED_GRIDS } from "./letteredGrids";
import { openGridFormat } from "./ownGrid";
import { parsePosition, parseTyped } from "./parse";

const BONN = { lat: 50.73, lon: 7.1 };
const MADRID = { lat: 40.4168, lon: -3.7038 };
const metresFrom = (parsed, lat, lon) => distanceKm(parsed.position, { lat, lon }) * 1000;

describe("British and Irish grid references", () => {
  // Positions are gdaltransform's.
  test.each([
    ["TQ 30047 80951", 51.512526, -0.127327, "british", 1],
    ["tq3004780951", 51.512526, -0.127327, "british", 1],
    ["NGR: TQ 30047, 80951", 51.512526, -0.127327, "british", 1],
    ["SJ 8380 9810", 53.479371, -2.245567, "british", 10],
    ["SJ842984", 53.48208, -2.239555, "british", 100],
    ["NN 166 712", 56.796088, -5.004712, "british", 100],
    ["HU 475 415", 60.155227, -1.146209, "british", 100],
    ["O 15904 34671", 53.349796, -6.260249, "irish", 1],
    ["J 338 740", 54.596522, -5.930578, "irish", 100],
  ])("%s", (text, lat, lon, grid, sizeM) => {
    const parsed = parsePosition(text);
    expect(parsed.notes).toMatchObject([{ code: "grid-reference", grid, sizeM }]);
    expect(metresFrom(parsed, lat, lon)).toBeLessThan(0.5);
  });

  test.each(["SE10", "NW10 7", "SW1A 1AA", "M 50", "B 4009", "N11", "ZZ 123 456", "AB 1234"])(
    "%s is left to the place search",
    (text) => expect(parsePosition(text).failure.code).toBe("not-coordinates"),
  );

  test.each(["TQ 3004 80951", "TQ 300 80951", "TQ 30047", "TQ 530047 180951"])("%s is refused", (text) =>
    expect(parsePosition(text).failure.code).toBe("bad-grid-reference"),
  );

  test("are written to the metre, and give way to degrees off the grid", async () => {
    const [british, irish] = await Promise.all(["british", "irish"].map(openGridFormat));
    expect(formatPosition({ lat: 51.512526, lon: -0.127327 }, british)).toBe("TQ 30047 80951");
    expect(formatPosition({ lat: 53.349796, lon: -6.260249 }, irish)).toBe("O 15904 34671");
    expect(formatPosition(MADRID, british)).toBe("40.41680, -3.70380");
  });

  test.each(["british", "irish"])("the %s grid is the listed one, and reads back what it writes", async (id) => {
    const [format, listed] = [await openGridFormat(id), await openCrs(LETTERED_GRIDS[id].crs.code)];
    expect(format.crs).toMatchObject({ name: listed.name, doubtM: listed.doubtM, area: { box: listed.area.box } });
    fc.assert(
      fc.property(fc.noBias(fc.nat(399_999)), fc.noBias(fc.nat(id === "irish" ? 499_999 : 1_299_999)), (x, y) => {
        const position = listed.toPosition(x, y);
        expect(metresFrom(parsePosition(formatPosition(position, format)), position.lat, position.lon)).toBeLessThan(
          0.1,
        );
      }),
    );
  });
});

describe("the user's own grid", () => {
  test.each(GDAL_POINTS.filter(([, x]) => Math.abs(x) > 200))(
    "EPSG:%i is shown and typed back",
    async (code, _x, _y, lat, lon) => {
      const format = await openGridFormat(`EPSG:${code}`);
      const text = formatPosition({ lat, lon }, format);
      expect(text).toMatch(/^-?\d+ -?\d+$/);
      expect(metresFrom(parseTyped(text, format, BONN), lat, lon)).toBeLessThan(1);
    },
  );

  const [, east, north] = GDAL_POINTS.find(([code]) => code === 25832);
  test.each([
    [`${east}, ${north}`, []],
    [`N ${north} E ${east}`, []],
    [`${east}mE ${north}mN`, []],
    [`${north} ${east}`, ["northing-first"]],
    ["50.73 7.1", []],
  ])("reads %s", async (text, notes) => {
    const parsed = parseTyped(text, await openGridFormat("EPSG:25832"), MADRID);
    expect(metresFrom(parsed, BONN.lat, BONN.lon)).toBeLessThan(1);
    expect(parsed.notes.map(({ code }) => code)).toEqual(notes);
  });

  test("refuses figures of another grid, and is never one in degrees", async () => {
    expect(parseTyped("530047 180951", await openGridFormat("EPSG:25832"), BONN).failure.code).toBe("off-grid");
    expect(await openGridFormat("EPSG:4258")).toBeUndefined();
  });
});

describe("the letter O", () => {
  test("is east with a note, and the other side is offered", () => {
    expect(parsePosition("40.4168 N, 3.7038 O")).toEqual({
      ok: true,
      position: { lat: 40.4168, lon: 3.7038 },
      notes: [{ code: "o-as-east" }],
      other: MADRID,
    });
  });

  test("is typed as the side that lies nearer", () => {
    expect(parseTyped("N 40.4168 O 3.7038", "decimal", MADRID)).toMatchObject({
      position: MADRID,
      notes: [{ code: "o-as-west" }],
    });
    expect(parseTyped("50,73N 7,1O", "decimal", BONN)).toMatchObject({
      position: BONN,
      notes: [{ code: "o-as-east" }],
    });
  });

  test.each([
    "40.4168 N, -3.7038 O",
    "40.4168 Norte 3.7038 Oeste",
    "40,4168° Nord 3,7038° Ouest",
    "40.4168N 3.7038 ovest",
    "40,4168 N 3,7038 V",
  ])("%s is plainly west", (text) => expect(parsePosition(text)).toEqual({ ok: true, position: MADRID, notes: [] }));
});

describe("a link to directions", () => {
  const GOOGLE = "https://www.google.com/maps/dir";
  test.each([
    `${GOOGLE}/50.70,7.05/50.7312,7.1034/@50.715,7.075,13z`,
    `${GOOGLE}/Wache+1/50.71,7.06/'50.7312,7.1034'/@50.715,7.075,13z/data=!4m9!4m8!1m5!2m2!1d7.05!2d50.7!1m0!3e0`,
    `${GOOGLE}//50.7312,+7.1034`,
    `${GOOGLE}/50.70,7.05/Rathaus/@50.715,7.075,13z/data=!4m9!4m8!1m0!1m5!1m1!1s0x4:0x5!2m2!1d7.1034!2d50.7312!3e0`,
    `${GOOGLE}/?api=1&origin=50.70,7.05&destination=50.7312%2C7.1034`,
    "https://maps.google.com/?saddr=50.70,7.05&daddr=50.71,7.06+to:50.7312,7.1034",
    "https://maps.apple.com/?ll=50.715,7.075&daddr=50.7312,7.1034",
    "https://www.openstreetmap.org/directions?engine=fossgis_osrm_car&route=50.70%2C7.05%3B50.7312%2C7.1034#map=13/50.715/7.075",
    "https://www.openstreetmap.org/directions?from=50.70,7.05&to=50.7312,7.1034#map=13/50.715/7.075",
    "https://www.bing.com/maps?rtp=pos.50.70_7.05~pos.50.7312_7.1034_Rathaus",
  ])("%s gives its destination", (link) =>
    expect(parsePosition(link)).toEqual({
      ok: true,
      position: { lat: 50.7312, lon: 7.1034 },
      notes: [{ code: "destination" }],
    }),
  );

  test.each([
    `${GOOGLE}/50.70,7.05/Rathaus/@50.715,7.075,13z`,
    `${GOOGLE}/50.70,7.05//@50.715,7.075,13z`,
    `${GOOGLE}/Wache/Home/@50.715,7.075,13z/data=!4m8!1m5!2m2!1d7.05!2d50.7!1m0`,
    "https://maps.apple.com/?ll=50.715,7.075&saddr=50.70,7.05&daddr=Rathaus",
  ])("%s gives neither its start nor its view", (link) =>
    expect(parsePosition(link).failure.code).toBe("link-without-position"),
  );
});

test("a reference or link with characters changed gives a real position or a failure", async () => {
  const format = await openGridFormat("british");
  const seeds = fc.constantFrom(
    "TQ 30047 80951",
    "O 159 346",
    "E 530047 N 180951",
    "40 25 N 3 42 O",
    "google.com/maps/dir/1.5,2/3.5,4/@5,6",
  );
  const changes = fc.array(fc.tuple(fc.nat(40), fc.constantFrom(..."0189 ,.-/NEOSTV", "")), { maxLength: 4 });
  fc.assert(
    fc.property(seeds, changes, (seed, edits) => {
      const parsed = parseTyped(
        edits.reduce((text, [at, put]) => text.slice(0, at) + put + text.slice(at + 1), seed),
        format,
        BONN,
      );
      return !parsed.ok || (Math.abs(parsed.position.lat) <= 90 && Math.abs(parsed.position.lon) <= 180);
    }),
    { numRuns: 2000 },
  );
});
