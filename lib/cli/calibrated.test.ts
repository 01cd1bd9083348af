import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { checkAt, paperLossDb, planWith } from "@/lib/calibration/testing/fieldChecks";
import { travel } from "@/lib/geo/geometry";
import { newTerminal } from "@/lib/plan/defaults";
import { run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "dmo-calibrated-"));
afterAll(() => rmSync(folder, { recursive: true }));

const POST = { lat: 0, lon: 0 };
const TERMINALS = [
  newTerminal({ id: "post", role: "command", ...POST }),
  newTerminal({ id: "east", ...travel(POST, 0.26, 90) }),
  newTerminal({ id: "west", ...travel(POST, 0.23, 270) }),
];
/** The east is 12 dB better than the paper says, and the west 12 dB worse. */
const CHECKS = [0.12, 0.14, 0.16, 0.33].flatMap((km) => [
  checkAt(km + 0.12, paperLossDb(km + 0.12) - 12),
  checkAt(-km, paperLossDb(km) + 12),
]);

async function analyze(checks, ...flags) {
  const path = join(folder, "plan.dmo.json");
  writeFileSync(path, JSON.stringify({ ...planWith(checks), terminals: TERMINALS }));
  const [out, err] = [[], []];
  const shell = { packageDir: folder, out: (text) => void out.push(text), err: (text) => err.push(text) };
  const code = await run(["analyze", path, ...flags], shell);
  return { code, out: out.join(""), err: err.join("\n") };
}

const postLinks = ({ out }) => JSON.parse(out).links.filter(({ a }) => a === "post");

test("--calibrate answers as if the fit had been accepted, place by place", async () => {
  expect(postLinks(await analyze(CHECKS, "--json")).map(({ status }) => status)).toEqual(["marginal", "reliable"]);
  const result = await analyze(CHECKS, "--calibrate", "--explain", "--json");
  const [east, west] = postLinks(result);
  expect([east.status, east.gainIds.includes("place")]).toEqual(["reliable", true]);
  expect(west.status).not.toBe("reliable");
  expect(west.terms.find(({ id }) => id === "place").db).toBeGreaterThan(5);
  expect(result.err).toMatch(/Calibrated: Dense urban, 800 MHz\..*Error before: 12\.0 dB RMS/);
});

test("the table of --explain says which link needs a gain", async () => {
  const { out } = await analyze(CHECKS, "--calibrate", "--explain");
  expect(out.split("\n").filter((line) => line.includes("Reliable only thanks to"))).toEqual([
    expect.stringMatching(/0\.260.*good radio checks nearby/),
  ]);
});

test("too few checks leave the answer uncalibrated, with a note, and none is an error", async () => {
  const few = await analyze(CHECKS.slice(0, 1), "--calibrate", "--json");
  expect(few.err).toContain("Not calibrated: Dense urban, 800 MHz.");
  expect(postLinks(few).map(({ status }) => status)).toEqual(["marginal", "reliable"]);
  expect(await analyze([], "--calibrate")).toMatchObject({
    code: 1,
    err: expect.stringContaining("needs field checks"),
  });
});
