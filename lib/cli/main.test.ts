import { spawnSync } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

describe.runIf(process.platform === "linux")("with no room to write", () => {
  const folder = mkdtempSync(join(tmpdir(), "dmo-full-"));
  const at = (name) => join(folder, name);
  beforeAll(() => {
    const rows = Array.from({ length: 40 }, (_, i) => `Team ${i},${50 + i / 1e4},7`);
    writeFileSync(at("teams.csv"), ["name,lat,lon", ...rows].join("\n"));
    symlinkSync(join(process.cwd(), "node_modules"), at("node_modules"));
    const options = { bundle: true, splitting: true, platform: "node", format: "esm", packages: "external" };
    buildSync({ ...options, entryPoints: ["lib/cli/main.ts"], outdir: at("cli"), outExtension: { ".js": ".mjs" } });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** A limit on the size of files cuts a write short just as a full disk does. */
  function shell(line, mostBlocks = "unlimited") {
    const script = `ulimit -f ${mostBlocks}; "${process.execPath}" cli/main.mjs ${line}`;
    const { status, stderr } = spawnSync("sh", ["-c", script], { cwd: folder, encoding: "utf8" });
    return [status, stderr.split("\n").filter((text) => text && !/^note/i.test(text))];
  }

  it("convert leaves the earlier file whole, and with room replaces it through a link, keeping its mode", () => {
    const earlier = "A good file. ".repeat(1000);
    writeFileSync(at("good.kml"), earlier);
    chmodSync(at("good.kml"), 0o600);
    symlinkSync("good.kml", at("link.kml"));
    const names = readdirSync(folder);
    expect(shell("convert teams.csv link.kml", 8)).toEqual([
      1,
      ["dmo-planner: link.kml: The file would be larger than the system allows."],
    ]);
    expect([readFileSync(at("good.kml"), "utf8"), readdirSync(folder)]).toEqual([earlier, names]);

    expect(shell("convert teams.csv link.kml")).toEqual([0, []]);
    expect(readFileSync(at("good.kml"), "utf8")).toMatch(/Team 39.*<\/kml>/s);
    expect([statSync(at("good.kml")).mode & 0o777, lstatSync(at("link.kml")).isSymbolicLink()]).toEqual([0o600, true]);
  });

  it.each([
    ["analyze teams.csv >/dev/full", "The disk is full."],
    ["--help >help.txt", "The file would be larger than the system allows."],
  ])("%s fails with one line", (line, cause) => {
    expect(shell(line, 1)).toEqual([1, [`dmo-planner: The output could not be written. ${cause}`]]);
  });
});
