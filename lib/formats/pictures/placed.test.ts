import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { TOWER, towerPlan } from "@/lib/buildings/testing/tower";
import { distanceKm, toPosition } from "@/lib/geo/geometry";
import { ENGLISH } from "@/lib/i18n";
import { LinkModel } from "@/lib/link/model";
import { restorePlan } from "@/lib/plan/restore";
import { hasReference, referencePath } from "@/lib/testing/reference";
import { exportPlan } from "../exportPlan";
import { addImported } from "../merge";
import { noteCodes, openAsNew, read, refusal } from "../testing/files";
import { planWith, pngOf, TURNED } from "../testing/pictures";

const PNG = pngOf(200, 100);
const zip = (files, options = {}) =>
  read(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, it]) => [name, typeof it === "string" ? strToU8(it) : it])),
    ),
    "site.zip",
    options,
  );
const worstM = (corners, expected) =>
  Math.max(...expected.map((each, i) => 1000 * distanceKm(toPosition(each), toPosition(corners[i]))));

describe("a world file", () => {
  const open = (world, more = {}, options = {}) => zip({ "a.png": PNG, "a.pgw": world, ...more }, options);

  it.each([
    ["a .prj", { "a.prj": TURNED.prj }, {}],
    ["a system that the user chose", {}, { crs: "EPSG:32750" }],
  ])("with %s lands on GDAL's corners", async (_, more, options) => {
    const { sitePlans } = openAsNew(await open(TURNED.world, more, options));
    // Half a pixel is 0.1 m, so this also tells a pixel's centre from its corner.
    expect(worstM(sitePlans[0].corners, TURNED.corners)).toBeLessThan(0.02);
  });

  it.each([
    ["Windows line ends and a byte order mark", `\ufeff${TURNED.world.replaceAll("\n", "\r\n")}`],
    ["decimal commas", TURNED.world.replaceAll(".", ",")],
    ["exponents and padding", TURNED.world.replace(/.+/g, (line) => `   ${Number(line).toExponential(9)}`)],
  ])("is read with %s", async (_, world) => {
    const { sitePlans } = await open(world, { "a.prj": TURNED.prj });
    expect(worstM(sitePlans[0].corners, TURNED.corners)).toBeLessThan(0.02);
  });

  it("gives the easting first, also in a system whose own first axis is north", async () => {
    const { sitePlans } = await open("1\n0\n0\n-1\n3366000\n5622000", {}, { crs: "EPSG:31467" });
    // By gdaltransform. Its datum shift and ours are both good to a few metres.
    expect(worstM([sitePlans[0].corners[3]], [[7.10144273, 50.71806631]])).toBeLessThan(3);
  });

  it.each([
    ["grid figures and no system", TURNED.world, "projected"],
    ["five lines", "1\n0\n0\n-1\n5", "bad-world-file"],
    ["pixels of no size", "0\n0\n0\n0\n7\n50", "bad-world-file"],
    ["a comma that may mark thousands", TURNED.world.replace("390000.0", "390,000"), "bad-world-file"],
    ["a drawing's own metres", "0.1\n0\n0\n-0.1\n0\n10", "world-file-off-map"],
  ])("with %s places nothing, and says why", async (_, world, code) => {
    const imported = await open(world);
    expect([imported.sitePlans, noteCodes(imported)]).toEqual([undefined, expect.arrayContaining([code])]);
  });

  it("asks for its picture, and names one that is cut off", async () => {
    expect(noteCodes(await read(TURNED.world, "a.pgw"))).toEqual(["world-file-alone"]);
    const { notes } = await open(TURNED.world, { "a.png": PNG.subarray(0, -20), "a.prj": TURNED.prj });
    expect(notes).toContainEqual({ code: "picture-refused", value: "a", failure: { code: "bad-png" } });
  });
});

describe("a GroundOverlay", () => {
  const overlay = (body, href = "a.png") => `<GroundOverlay><Icon><href>${href}</href></Icon>${body}</GroundOverlay>`;
  const open = (overlays, files = { "a.png": PNG }) =>
    zip({ "doc.kml": `<kml xmlns:gx="gx"><Document>${overlays}</Document></kml>`, ...files });
  const box = (north, south, east, west, rotation = 0) =>
    `<LatLonBox>${Object.entries({ north, south, east, west, rotation })
      .map(([tag, value]) => `<${tag}>${value}</${tag}>`)
      .join("")}</LatLonBox>`;
  const quad = (corners) => `<gx:LatLonQuad><coordinates>${corners.join(" ")}</coordinates></gx:LatLonQuad>`;
  const BOX = box(51.001, 51, 7.001, 7);

  it("is turned counter-clockwise, in metres", async () => {
    const at = (eastM, northM) => [7 + eastM / 69_977, 51 + northM / 111_195];
    const [[west, south], [east, north]] = [at(-50, -30), at(50, 30)];
    const { sitePlans } = await open(overlay(box(north, south, east, west, 30)));
    // (±50, ±30) m, times cos 30° = 0.866 and sin 30° = 0.5.
    const turned = [at(-28.3, -50.98), at(58.3, -0.98), at(28.3, 50.98), at(-58.3, 0.98)];
    expect(worstM(sitePlans[0].corners, turned)).toBeLessThan(0.02);
  });

  it.each([180.001, -179.999])("crosses 180° with its east side at %s", async (east) => {
    const { sitePlans } = openAsNew(await open(overlay(box(-16.799, -16.8, east, 179.999))));
    expect(sitePlans[0].corners.map(([lon]) => lon.toFixed(3))).toEqual(["179.999", "-179.999", "-179.999", "179.999"]);
  });

  it("keeps its quad over its box, its opacity and its order, and finds a picture by a Windows path", async () => {
    const { sitePlans } = await open(
      overlay(`<name>Top</name><drawOrder>2</drawOrder><color>80ffffff</color>${BOX}${quad(TURNED.corners)}`) +
        overlay(`<visibility>0</visibility>${BOX}`, "files\\Level%201.PNG"),
      { "a.png": PNG, "files/level 1.png": pngOf(4, 4) },
    );
    expect(sitePlans).toMatchObject([
      { hidden: true, opacity: 1 },
      { name: "Top", opacity: 0.5, corners: TURNED.corners.map((pair) => pair.map((deg) => expect.closeTo(deg, 8))) },
    ]);
  });

  it.each([
    ["at a web address", overlay(BOX, "https://example.org/a.png"), "overlay-online"],
    ["whose picture is not there", overlay(BOX, "b.png"), "overlay-alone"],
    ["with no corners", overlay(""), "overlay-off-map"],
    ["with an unreadable rotation", overlay(box(51.001, 51, 7.001, 7, "30 deg")), "overlay-off-map"],
    ["whose sides cross", overlay(quad([0, 1, 3, 2].map((i) => TURNED.corners[i]))), "overlay-off-map"],
  ])("%s is left out, with the cause", async (_, overlays, code) => {
    const imported = await open(overlays);
    expect([imported.sitePlans, noteCodes(imported)]).toEqual([undefined, ["no-features", code]]);
  });

  it("past the twentieth is refused, in a file, added to a plan, and in a plan file", async () => {
    const failure = { code: "too-many-site-plans", count: 21, limit: 20 };
    const withCount = (count) => planWith(Array(count).fill("a".repeat(64)));
    expect(await refusal(() => open(overlay(BOX).repeat(21)))).toEqual(failure);
    expect(await refusal(async () => addImported(withCount(20), await open(overlay(BOX))))).toEqual(failure);
    expect(restorePlan(withCount(21))).toEqual({ ok: false, failure });
  });

  it("comes back from our own KMZ with its picture and its floors", async () => {
    const { sitePlans, pictures } = await open(overlay(quad(TURNED.corners)));
    const onFloors = (from, to, more) => ({ ...sitePlans[0], floors: { inside: TOWER.id, from, to }, ...more });
    const plan = {
      ...towerPlan(),
      sitePlans: [
        { ...sitePlans[0], id: "site", name: "<Yard> & gate", opacity: 0.45 },
        onFloors(0, 0, { id: "lobby", name: "Lobby" }),
        onFloors(3, 14, { id: "flats", name: "Flats" }),
        onFloors(-1, -1, { id: "old", name: "Old", hidden: true }),
      ],
    };
    const imported = await read(
      await exportPlan("kmz", { plan, pictures, wording: ENGLISH, model: new LinkModel(plan) }),
    );
    const back = openAsNew(imported);
    expect(back.sitePlans).toEqual(
      plan.sitePlans.map(({ corners, floors, ...fields }) => ({
        ...fields,
        id: expect.any(String),
        corners: corners.map((pair) => pair.map((deg) => expect.closeTo(deg, 6))),
        ...(floors && { floors: { ...floors, inside: back.buildings[0].id } }),
      })),
    );
    expect(Buffer.from(await imported.pictures.get(sitePlans[0].picture).arrayBuffer())).toEqual(PNG);
  });
});

describe.skipIf(!hasReference)("real files", () => {
  const bytes = (path) => readFileSync(referencePath(`data/${path}`));

  it("rotated.png lands on GDAL's corners", async () => {
    const files = Object.fromEntries(["rotated.png", "rotated.pgw"].map((name) => [name, bytes(`overlays/${name}`)]));
    const { sitePlans } = await zip(files, { crs: "EPSG:32750" });
    expect(worstM(sitePlans[0].corners, TURNED.corners)).toBeLessThan(0.02);
  });

  it("etna.kmz is placed, and latlonquad.kml is not fetched", async () => {
    const [{ corners }] = (await read(bytes("imports/etna.kmz"))).sitePlans;
    // Its box's north-west corner, 41.7 km from the centre, moves 113 m in a turn of 0.1557°.
    expect(worstM([corners[3]], [[14.60128369746704, 37.91904192681665]])).toBeCloseTo(113, -0.5);
    expect(noteCodes(await read(bytes("overlays/latlonquad.kml")))).toContain("overlay-online");
  });
});
