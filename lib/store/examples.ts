import type { Wording } from "@/lib/i18n";
import { toVertex, travel } from "@/lib/geo/geometry";
import { emptyPlan, HANDHELD, newId, newTerminal, VEHICLE } from "@/lib/plan/defaults";
import type { Area, Check, Plan, Position, Vertex } from "@/lib/plan/schema";

type Offset = [eastM: number, northM: number];

/** Places things by their distance east and north of `origin`. */
function around(origin: Position): { at(...offset: Offset): Position; path(offsets: Offset[]): Vertex[] } {
  const at = (eastM: number, northM: number): Position => {
    const { lat, lon } = travel(origin, Math.hypot(eastM, northM) / 1000, (Math.atan2(eastM, northM) * 180) / Math.PI);
    return { lat: Number(lat.toFixed(6)), lon: Number(lon.toFixed(6)) };
  };
  return { at, path: (offsets) => offsets.map((offset) => toVertex(at(...offset))) };
}

const polygon = (name: string, ring: Vertex[]): Area => ({ id: newId(), name, shape: "polygon", parts: [[ring]] });

/** A building fire at Nambu Terminal, Seoul, where Lee and Kim ran their trial. It shows every link status. */
function city({ t }: Wording): Plan {
  const say = t.examples.city;
  const { at, path } = around({ lat: 37.485, lon: 127.016 });
  const trial = (offset: Offset, kind: "clear" | "noisy" | "broken"): Check => ({
    id: newId(),
    name: say.trial(Math.hypot(...offset)),
    from: { ...at(0, 0), radioId: HANDHELD },
    to: { ...at(...offset), radioId: HANDHELD },
    time: "",
    frequencyMhz: 800,
    environment: "dense-urban",
    result: { kind },
    illustrative: true,
  });
  const plan = emptyPlan(say.name);
  return {
    ...plan,
    show: { ...plan.show, checks: false },
    terminals: [
      newTerminal({ name: say.command, ...at(0, 0), radioId: VEHICLE, role: "command" }),
      newTerminal({ name: say.engine, ...at(-400, 230), radioId: VEHICLE }),
      newTerminal({ name: say.team(1), ...at(70, 200) }),
      newTerminal({ name: say.team(2), ...at(260, 40) }),
      newTerminal({ name: say.team(3), ...at(440, 150) }),
      newTerminal({ name: say.medic, ...at(-250, -150) }),
      newTerminal({ name: say.cordon, ...at(420, -420) }),
    ],
    areas: [
      polygon(
        say.zone,
        path([
          [-40, 300],
          [500, 400],
          [560, 60],
          [90, -70],
        ]),
      ),
    ],
    marks: [{ id: newId(), kind: "incident", text: say.fire, at: at(210, 190) }],
    checks: [trial([-150, 200], "clear"), trial([240, -100], "noisy"), trial([0, -300], "broken")],
  };
}

/** A search on Dartmoor, which is open and treeless, as the rural model assumes. */
function rural({ t }: Wording): Plan {
  const say = t.examples.rural;
  const { at, path } = around({ lat: 50.5935, lon: -3.9115 });
  const plan = emptyPlan(say.name);
  return {
    ...plan,
    settings: { ...plan.settings, frequencyMhz: 400, environment: "rural" },
    show: { ...plan.show, commandRadius: true },
    terminals: [
      newTerminal({ name: say.base, ...at(0, 0), radioId: VEHICLE, role: "command" }),
      newTerminal({ name: say.team(1), ...at(-1500, 900) }),
      newTerminal({ name: say.team(2), ...at(300, 1700) }),
      newTerminal({ name: say.team(3), ...at(-2400, 1800) }),
      newTerminal({ name: say.team(4), ...at(-1100, 4100) }),
      newTerminal({ name: say.dog, ...at(-200, 4400) }),
    ],
    areas: [
      polygon(
        say.sector("A"),
        path([
          [-3000, 400],
          [-2900, 2400],
          [-700, 2300],
          [-600, 400],
        ]),
      ),
      polygon(
        say.sector("B"),
        path([
          [-1900, 2900],
          [-1700, 4900],
          [700, 4900],
          [600, 2800],
        ]),
      ),
    ],
    lines: [
      {
        id: newId(),
        name: say.track,
        parts: [
          path([
            [0, 0],
            [-250, 900],
            [-150, 2200],
            [-600, 3300],
            [-650, 5200],
          ]),
        ],
      },
    ],
    marks: [{ id: newId(), kind: "incident", text: say.lastSeen, at: at(-1300, 2600) }],
  };
}

/** A made-up tower of 24 floors on a made-up site, with crews high up and below ground. */
async function tower(w: Wording): Promise<Plan> {
  const { insideText } = await import("@/lib/i18n/insideText");
  const say = insideText(w).example;
  const { at, path } = around({ lat: 37.5262, lon: 126.9222 });
  const rectangle = (west: number, south: number, east: number, north: number): Vertex[] =>
    path([
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ]);
  const inside = newId();
  const plan = emptyPlan(say.name);
  const floorNames = w.language === "ko" ? "first" : "ground";
  return {
    ...plan,
    settings: { ...plan.settings, frequencyMhz: 400, environment: "urban", floorNames },
    show: { ...plan.show, circles: false },
    buildings: [
      {
        id: inside,
        name: say.tower,
        kind: "traditional",
        floors: 24,
        basements: 2,
        outline: [[rectangle(-21, -14, 21, 14)]],
        entrances: [at(8, -14)],
      },
    ],
    terminals: [
      newTerminal({ name: say.command, ...at(45, -55), radioId: VEHICLE, role: "command" }),
      newTerminal({ name: say.lobby, ...at(8, -9), inside }),
      newTerminal({ name: say.bridgehead, ...at(0, 0), inside, floor: 14, enclosed: true }),
      newTerminal({ name: say.attack, ...at(-13, 6), inside, floor: 16 }),
      newTerminal({ name: say.search, ...at(0, 0), inside, floor: 21, enclosed: true }),
      newTerminal({ name: say.carPark, ...at(-10, -4), inside, floor: -2 }),
    ],
    areas: [{ ...polygon(say.debris, rectangle(-45, 14, 21, 38)), keepOut: true }],
  };
}

/** A search over a ridge, on made-up ground, so that it needs neither a network nor a file of the user's. */
async function hills(w: Wording): Promise<Plan> {
  const [{ addExampleGround, EXAMPLE_ORIGIN }, { hillsText }] = await Promise.all([
    import("./hills/exampleGround"),
    import("@/lib/i18n/hillsText"),
  ]);
  await addExampleGround();
  const say = w.t.examples.rural;
  const { at, path } = around(EXAMPLE_ORIGIN);
  const plan = emptyPlan(hillsText(w).example);
  return {
    ...plan,
    settings: { ...plan.settings, frequencyMhz: 400, environment: "rural", terrain: "files" },
    terminals: [
      newTerminal({ name: say.base, ...at(0, 0), radioId: VEHICLE, role: "command" }),
      newTerminal({ name: say.team(1), ...at(1150, 650) }),
      newTerminal({ name: say.team(2), ...at(900, -650) }),
      newTerminal({ name: say.team(3), ...at(2450, 350) }),
      newTerminal({ name: say.dog, ...at(2250, -250) }),
    ],
    areas: [
      polygon(
        say.sector("A"),
        path([
          [350, -1100],
          [750, 1150],
          [3500, 1150],
          [3100, -1100],
        ]),
      ),
    ],
    marks: [{ id: newId(), kind: "incident", text: say.lastSeen, at: at(2850, -100) }],
  };
}

export const EXAMPLES = { city, tower, rural, hills };
