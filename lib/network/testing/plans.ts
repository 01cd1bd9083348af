import { destination } from "@turf/turf";
import { emptyPlan, newTerminal } from "@/lib/plan/defaults";
import type { Area, Plan, Position, Talkgroup, Terminal, Vertex } from "@/lib/plan/schema";
import type { Ground } from "@/lib/terrain/ground";

export const SEOUL: Position = { lat: 37.485, lon: 127.016 };
/** Places where flat-map arithmetic fails: on the 180th meridian, and far north. */
export const ORIGINS: Position[] = [SEOUL, { lat: -16.8, lon: 179.999 }, { lat: 78.2, lon: -179.99 }];

/** The Park-Miller generator, from 0 up to 1. */
export function seeded(seed: number): () => number {
  let state = 1 + ((seed * 2654435761) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** The place so many metres east and north of an origin. */
export function at(eastM: number, northM = 0, origin = SEOUL): Position {
  const towardDeg = (Math.atan2(eastM, northM) * 180) / Math.PI;
  const [lon, lat] = destination([origin.lon, origin.lat], Math.hypot(eastM, northM) / 1000, towardDeg).geometry
    .coordinates;
  return { lat, lon: ((lon + 540) % 360) - 180 };
}

export function vertices(metres: number[][], origin = SEOUL): Vertex[] {
  return metres.map(([eastM, northM]) => at(eastM, northM, origin)).map(({ lat, lon }) => [lon, lat]);
}

export function rectangle(westM: number, southM: number, eastM: number, northM: number, origin = SEOUL): Vertex[] {
  return vertices(
    [
      [westM, southM],
      [eastM, southM],
      [eastM, northM],
      [westM, northM],
    ],
    origin,
  );
}

export const polygon = (parts: Vertex[][][], id = "area"): Area => ({ id, name: "", shape: "polygon", parts });
export const circle = (centre: Position, radiusKm: number, id = "area"): Area => ({
  id,
  name: "",
  shape: "circle",
  centre,
  radiusKm,
});

export function talkgroup(id: string, fields: Partial<Talkgroup> = {}): Talkgroup {
  return { id, name: id, purpose: "", colour: "#000000", ...fields };
}

/** A handheld so many metres east of Seoul's origin, unless `fields` says otherwise. */
export function terminal(id: string, eastM: number, fields: Partial<Terminal> = {}): Terminal {
  return newTerminal({ id, ...at(eastM), ...fields });
}

/** A plan at 800 MHz in dense urban, where two handhelds are reliable to 0.25 km and marginal to 0.38 km. */
export function planOf(terminals: Terminal[], fields: Partial<Plan> = {}): Plan {
  return { ...emptyPlan(""), terminals, ...fields };
}

/** Handhelds strewn over a square. The first is the command post. */
export function strewnPlan(seed: number, count: number, sideM: number, origin = SEOUL): Plan {
  const random = seeded(seed);
  return planOf(
    Array.from({ length: count }, (_, i) =>
      newTerminal({
        id: `t${i}`,
        ...at((random() - 0.5) * sideM, (random() - 0.5) * sideM, origin),
        role: i ? undefined : "command",
      }),
    ),
  );
}

/** A plan with some of everything that the rules speak of. */
export function mixedPlan(seed: number, count = 16): Plan {
  const random = seeded(seed + 1000);
  const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)];
  const plan = strewnPlan(seed, count, pick([150, 220, 300]) * Math.sqrt(count), ORIGINS[seed % ORIGINS.length]);
  plan.settings.marginalRoutes = random() < 0.3;
  plan.talkgroups = ["default", "b", "c"].slice(0, pick([1, 2, 3])).map((id) =>
    talkgroup(id, {
      frequencyMhz: pick([undefined, undefined, 800, 400]),
      bypassRepeater: random() < 0.25,
      frequencyEfficient: random() < 0.6,
    }),
  );
  const groupIds = plan.talkgroups.map(({ id }) => id);
  for (const each of plan.terminals) {
    each.role ??= pick([...Array<undefined>(9), "repeater", "repeater", "gateway"] as const);
    each.radioId = pick(["handheld", "handheld", "handheld", "handheld-1.8w", "vehicle"]);
    each.talkgroupIds = [...new Set([pick(groupIds), pick(["default", ...groupIds])].slice(0, pick([1, 2])))];
    if (random() < 0.1) each.heightM = pick([1, 4, 12]);
    if (random() < 0.05) each.environment = "suburban";
    if (random() < 0.05) each.building = "traditional";
    if (random() < 0.06) each.off = true;
  }
  return plan;
}

/** Hills up to 25 m high and some 500 m apart, with a void here and there if asked for. */
export function hills(withVoids = false): Ground {
  return {
    heightM: (lat, lon) => {
      const [x, y] = [Math.sin(lon * Math.PI * 360), Math.sin(lat * 1400)];
      return withVoids && x < -0.9 && y > 0.5 ? NaN : 100 + 12.5 * x * y;
    },
  };
}

/** A wall of a hill that runs north, `eastM` from Seoul's origin, and ends `halfLengthM` either side of it. */
export function ridge(eastM: number, halfLengthM = Infinity): Ground {
  const crest = at(eastM);
  return {
    heightM: (lat, lon) =>
      Math.abs(lat - crest.lat) * 111_195 > halfLengthM ? 0 : Math.max(0, 60 - Math.abs(lon - crest.lon) * 88_230),
  };
}

export const LEVEL: Ground = { heightM: () => 50 };
