import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { zxyToTileId } from "pmtiles";
import { PNG } from "pngjs";
import { test as base } from "./fixtures";
import { offset, planOf } from "./planner";
import type { Planner } from "./planner";

/** A position's place on the Web Mercator square, 0 to 1 from the north-west. */
export const mercator = ({ lat, lon }) => ({
  x: (lon + 180) / 360,
  y: (1 - Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)) / Math.PI) / 2,
});

/** The test map is plain ground with two round landmarks. `toned` is a colour as the app tones it down. */
export const GROUND = { rgb: [200, 220, 160], toned: [214, 223, 197] };
export const LANDMARKS = [
  { ...offset(-150, 100), rgb: [255, 0, 255], toned: [166, 58, 166] },
  { ...offset(140, -110), rgb: [0, 255, 255], toned: [124, 231, 231] },
];
const LANDMARK_RADIUS = 6e-7;
const WORLD_M = 2 * Math.PI * 6_378_137;

/** A PNG of the square of the test map that starts at `left`, `top`. */
function mapImage(left: number, top: number, side: number, sizePx = 256) {
  const png = new PNG({ width: sizePx, height: sizePx });
  const marks = LANDMARKS.map((mark) => ({ ...mercator(mark), rgb: mark.rgb }));
  png.data.fill(Buffer.from([...GROUND.rgb, 255]));
  for (let i = 0; i < sizePx * sizePx; i++) {
    const x = left + (((i % sizePx) + 0.5) / sizePx) * side;
    const y = top + ((Math.floor(i / sizePx) + 0.5) / sizePx) * side;
    for (const mark of marks)
      if ((x - mark.x) ** 2 + (y - mark.y) ** 2 < LANDMARK_RADIUS ** 2) png.data.set(mark.rgb, 4 * i);
  }
  return PNG.sync.write(png, { filterType: 0, deflateLevel: 1 });
}

const tileImage = (z: number, x: number, y: number, sizePx?: number) =>
  mapImage(x / 2 ** z, y / 2 ** z, 1 / 2 ** z, sizePx);

function landmarkImage() {
  const { x, y } = mercator(LANDMARKS[0]);
  return mapImage(x - 2 * LANDMARK_RADIUS, y - 2 * LANDMARK_RADIUS, 4 * LANDMARK_RADIUS);
}

/** Serves `/xyz/z/x/y.png`, `/tms/z/x/y.png` and `/wms`. */
function imageFor({ pathname, searchParams }: URL) {
  if (pathname === "/wms") {
    const [west, , east, north] = searchParams.get("BBOX").split(",").map(Number);
    return mapImage(0.5 + west / WORLD_M, 0.5 - north / WORLD_M, (east - west) / WORLD_M);
  }
  const [z, x, y] = pathname.match(/\d+/g).map(Number);
  return tileImage(z, x, pathname.startsWith("/tms") ? 2 ** z - 1 - y : y);
}

type Answer = "tile" | "no-cors" | "rubbish" | "hang" | "exception" | "blocked" | "blocked-uncached" | number;

const BODIES = {
  rubbish: () => "<html>Please log in</html>",
  exception: () =>
    '<ServiceExceptionReport><ServiceException code="LayerNotDefined">Layer streets is not defined</ServiceException></ServiceExceptionReport>',
  blocked: landmarkImage,
  "blocked-uncached": landmarkImage,
};

export interface TileServer {
  origin: string;
  xyz: string;
  requests: { url: URL; referer?: string }[];
  /** A status comes with a picture, as OpenStreetMap's refusals do. */
  answer(url: URL): Answer;
}

export const test = base.extend<{ tiles: TileServer }>({
  // eslint-disable-next-line no-empty-pattern
  tiles: async ({}, use) => {
    const server = createServer((request, response) => {
      const url = new URL(request.url, tiles.origin);
      tiles.requests.push({ url, referer: request.headers.referer });
      const answer = tiles.answer(url);
      if (answer === "hang") return;
      response.writeHead(typeof answer === "number" ? answer : 200, {
        "Content-Type": "image/png",
        "Cache-Control": answer === "blocked-uncached" ? "no-cache" : "no-store",
        ...(answer !== "no-cors" && { "Access-Control-Allow-Origin": "*" }),
      });
      response.end(BODIES[answer]?.() ?? imageFor(url));
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const origin = `http://127.0.0.1:${server.address().port}`;
    const tiles: TileServer = { origin, xyz: `${origin}/xyz/{z}/{x}/{y}.png`, requests: [], answer: () => "tile" };
    await use(tiles);
    server.closeAllConnections();
    server.close();
  },
});

export const CREDIT = "© Test Survey";

/** Makes the test server the site's one basemap, "Test map", as an agency's config would. */
export async function configureBasemap(page: Page, url: string, more = {}) {
  const basemaps = [{ name: "Test map", url, attribution: CREDIT, maxZoom: 19, ...more }];
  await page.route("**/config.json", (route) => route.fulfill({ json: { basemaps } }));
}

const varint = (value: number) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);

/** A PMTiles archive of the test map in 512 px PNG tiles, at one level, for 700 m around the landmarks' middle. */
export function pmtilesFile(z: number, metadata: object) {
  const [northWest, southEast] = [offset(-700, 700), offset(700, -700)];
  const [first, last] = [northWest, southEast].map(mercator);
  const tiles = [];
  for (let x = Math.floor(first.x * 2 ** z); x < last.x * 2 ** z; x++) {
    for (let y = Math.floor(first.y * 2 ** z); y < last.y * 2 ** z; y++) {
      tiles.push({ id: zxyToTileId(z, x, y), bytes: tileImage(z, x, y, 512) });
    }
  }
  tiles.sort((a, b) => a.id - b.id);
  const columns = [
    tiles.map(({ id }, i) => id - (tiles[i - 1]?.id ?? 0)),
    tiles.map(() => 1),
    tiles.map(({ bytes }) => bytes.length),
    tiles.map((_, i) => (i ? 0 : 1)),
  ];
  const parts = [
    gzipSync(Buffer.from([tiles.length, ...columns.flat()].flatMap(varint))),
    gzipSync(JSON.stringify(metadata)),
    Buffer.alloc(0),
    Buffer.concat(tiles.map(({ bytes }) => bytes)),
  ];
  const header = Buffer.alloc(127);
  header.write("PMTiles\x03");
  parts.reduce((start, { length }, i) => {
    header.writeUInt32LE(start, 8 + 16 * i);
    header.writeUInt32LE(length, 16 + 16 * i);
    return start + length;
  }, header.length);
  header.set([1, 2, 1, 2, z, z], 96);
  const bounds = [northWest.lon, southEast.lat, southEast.lon, northWest.lat];
  bounds.forEach((degrees, i) => header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * i));
  return Buffer.concat([header, ...parts]);
}

export const isNear = (png: PNG, x: number, y: number, rgb: number[], tolerance: number) =>
  rgb.every((value, channel) => Math.abs(png.data[4 * (y * png.width + x) + channel] - value) <= tolerance);

/** The box around the pixels of a colour, with their number. Undefined where there are none. */
export function patchOf(
  png: PNG,
  rgb: number[],
  tolerance = 3,
  within = { left: 0, top: 0, right: png.width, bottom: png.height },
) {
  let [left, top, right, bottom, count] = [Infinity, Infinity, 0, 0, 0];
  for (let y = within.top; y < within.bottom; y++) {
    for (let x = within.left; x < within.right; x++) {
      if (!isNear(png, x, y, rgb, tolerance)) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
      count++;
    }
  }
  return count ? { left, top, right, bottom, count, x: (left + right) / 2, y: (top + bottom) / 2 } : undefined;
}

/** Three terminals, each alone in a talkgroup whose colour nothing else has. */
export const PROBES = [
  { name: "HQ", group: "default", ...offset(0), rgb: [250, 0, 0], role: "command" },
  { name: "Bravo", group: "Bravo", ...offset(190, 140), rgb: [0, 0, 250] },
  { name: "Charlie", group: "Charlie", ...offset(-230, -170), rgb: [250, 120, 0] },
];

export const PROBE_FIELDS = {
  talkgroups: PROBES.map(({ name, group, rgb }) => ({
    id: group,
    name,
    purpose: "",
    colour: `#${Buffer.from(rgb).toString("hex")}`,
  })),
  show: { circles: false, links: false, commandRadius: true, teamRadius: false, checks: false },
};

export const PROBE_TERMINALS = PROBES.map(({ rgb, group, ...terminal }) => ({ ...terminal, talkgroupIds: [group] }));
export const PREFERENCES = "Language, units and map";
export const probePlan = planOf(PROBE_TERMINALS, {
  ...PROBE_FIELDS,
  show: { ...PROBE_FIELDS.show, commandRadius: false },
});

/** How far, at worst, a landmark of the basemap lies from where the terminals say that it should, in pixels. */
export function misalignmentPx(png: PNG) {
  const map = patchOf(png, GROUND.toned);
  const [from, to] = PROBES.slice(1).map((probe) => ({
    world: mercator(probe),
    found: patchOf(png, probe.rgb, 3, map),
  }));
  const scale = (to.found.x - from.found.x) / (to.world.x - from.world.x);
  return Math.max(
    ...LANDMARKS.map((mark) => {
      const [world, found] = [mercator(mark), patchOf(png, mark.toned, 8, map)];
      return Math.hypot(
        ...["x", "y"].map((axis) => from.found[axis] + (world[axis] - from.world[axis]) * scale - found[axis]),
      );
    }),
  );
}

/** Gives a way to read the words that were painted into the latest 16:9 picture. */
export async function watchPaintedText(page: Page) {
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    const { toBlob } = HTMLCanvasElement.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      (this.canvas.texts ??= []).push(text);
      fillText.call(this, text, ...rest);
    };
    HTMLCanvasElement.prototype.toBlob = function (...options) {
      if (Math.max(this.width, this.height) === 1920) window.lastPictureText = this.texts?.join(" ");
      toBlob.apply(this, options);
    };
  });
  return (): Promise<string> => page.evaluate(() => window.lastPictureText);
}

/** Opens the briefing and downloads its picture at once. */
export async function exportPicture(planner: Planner) {
  await planner.button("Briefing").click();
  return downloadPicture(planner);
}

export async function downloadPicture(planner: Planner) {
  const file = await planner.downloadOf(planner.button("Download PNG"));
  return { ...file, png: PNG.sync.read(file.bytes) };
}
