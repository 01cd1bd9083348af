import { pointToLineDistance } from "@turf/turf";
import { describe, expect, it } from "vitest";
import { at, hills, ORIGINS, planOf, seeded, SEOUL, talkgroup, terminal, vertices } from "@/lib/network/testing/plans";
import { UNKNOWN_GROUND } from "@/lib/terrain/ground";
import { pairLink, relayChain } from "@/lib/testing/overGround";
import { MAX_CHAIN_POSTS } from "./relayChain";

const command = terminal("command", 0, { role: "command" });
const east = (...eastsM) => eastsM.map((eastM) => [eastM, 0]);

/** A chain of handhelds, which are reliable to 0.25 km, along parts given in metres. */
function chainAlong(parts, terminals = [], { ground, origin = SEOUL, ...fields } = {}) {
  const line = { id: "line", name: "", parts: parts.map((part) => vertices(part, origin)) };
  const plan = planOf(terminals, { lines: [line], ...fields });
  const chain = relayChain(plan, { lineId: "line", radioId: "handheld", heightM: 1.5 }, ground);
  const posts = chain.proposal.terminals;
  return { ...chain, line, posts, links: posts.slice(1).map((post, i) => pairLink(plan, posts[i], post, ground)) };
}

describe("relayChain", () => {
  it.each(ORIGINS)("spaces the fewest posts evenly from end to end at %o", (origin) => {
    const { links, lengthKm, gaps, joinsCommand } = chainAlong([east(-550, 550)], [], { origin });
    expect(links.map(({ distanceKm }) => distanceKm)).toEqual(Array(5).fill(expect.closeTo(0.22, 1)));
    expect(Math.max(...links.map(({ distanceKm }) => distanceKm))).toBeLessThan(0.223);
    expect([lengthKm, gaps, joinsCommand]).toEqual([expect.closeTo(1.1, 5), [], false]);
  });

  it.each([[east(0, 950)], [east(950, 0)]])("starts from command, whichever way the line was drawn", (part) => {
    const { posts, joinsCommand } = chainAlong([part], [command]);
    expect([posts.length, joinsCommand]).toEqual([4, true]);
  });

  it("joins the talkgroup that it starts from, and ends on a team that waits at the far end", () => {
    const terminals = [command, terminal("team", 950)].map((each) => ({ ...each, talkgroupIds: ["fire"] }));
    const { proposal } = chainAlong([east(0, 950)], terminals, {
      talkgroups: [talkgroup("default"), talkgroup("fire")],
    });
    expect(proposal).toMatchObject({ terminals: Array(3).fill({ talkgroupIds: ["fire"] }), connectedIds: ["team"] });
  });

  it("cuts across a hairpin, and goes all the way round a loop", () => {
    expect(
      chainAlong([
        [
          [0, 0],
          [2000, 0],
          [2000, 100],
          [0, 100],
        ],
      ]).posts,
    ).toHaveLength(2);
    const loop = chainAlong(
      [
        [
          [0, 0],
          [950, 0],
          [950, 950],
          [0, 950],
          [0, 0],
        ],
      ],
      [command],
    );
    expect([loop.gaps, loop.joinsCommand]).toEqual([[], true]);
    expect(loop.posts.length).toBeGreaterThanOrEqual(13);
    expect(loop.posts.length).toBeLessThanOrEqual(15);
  });

  it("strings parts together in any order and direction, and follows a branch", () => {
    expect(chainAlong([east(700, 300), east(700, 950), east(0, 280)], [command]).posts).toHaveLength(4);
    const { posts, gaps, joinsCommand } = chainAlong(
      [
        east(0, 950),
        [
          [500, 700],
          [500, 0],
        ],
      ],
      [command],
    );
    expect([posts.length, gaps, joinsCommand]).toEqual([7, [], true]);
  });

  it("reports a break between parts that no link spans", () => {
    const { gaps, joinsCommand } = chainAlong([east(0, 400), east(1000, 1400)], [command]);
    const around = (eastM) => ({ lat: expect.closeTo(at(eastM).lat, 6), lon: expect.closeTo(at(eastM).lon, 6) });
    expect([gaps, joinsCommand]).toEqual([[{ from: around(400), to: around(1000), cause: "no-link" }], false]);
  });

  it("reports where a repeater would split the chain", () => {
    const { gaps, joinsCommand } = chainAlong([east(0, 1500)], [command, terminal("r", 100, { role: "repeater" })]);
    expect([gaps.map(({ cause }) => cause), joinsCommand]).toEqual([["repeater"], false]);
  });

  it("stops at its limit on a line that is far too long, and says so", () => {
    const { posts, gaps, joinsCommand } = chainAlong([east(0, 300_000)], [command]);
    expect([posts.length, gaps.map(({ cause }) => cause), joinsCommand]).toEqual([MAX_CHAIN_POSTS, ["limit"], true]);
  });

  it("says when the terrain is unknown", () => {
    expect(chainAlong([east(0, 600)], [], { ground: UNKNOWN_GROUND }).proposal.terrainUnknown).toBe(true);
  });

  it("keeps to winding roads over hills, with a reliable link from each post to the next", () => {
    for (let seed = 0; seed < 6; seed++) {
      const random = seeded(seed);
      const road = Array.from({ length: 8 }, (_, i) => [250 * i, 500 * random()]);
      const { posts, links, gaps, line } = chainAlong([road], [], { ground: hills() });
      expect([gaps, new Set(links.map(({ status }) => status))]).toEqual([[], new Set(["reliable"])]);
      const offRoadKm = posts.map(({ lon, lat }) =>
        pointToLineDistance([lon, lat], { type: "LineString", coordinates: line.parts[0] }),
      );
      expect(Math.max(...offRoadKm)).toBeLessThan(0.001);
    }
  });
});
