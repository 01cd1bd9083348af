import { withMapBuildings } from "@/lib/buildings/testing/towns";
import { calibrate } from "@/lib/calibration/calibrate";
import { acceptCalibration, scopesOf } from "@/lib/calibration/scopes";
import { Contacts } from "@/lib/coverage/contact";
import { toVertex, travel, wrapLon } from "@/lib/geo/geometry";
import { LinkModel } from "@/lib/link/model";
import { endOf } from "@/lib/link/stations";
import { bruteForce } from "@/lib/network/testing/bruteForce";
import { mixedPlan, seeded } from "@/lib/network/testing/plans";
import { reportRemedies } from "@/lib/siting/reportRemedies";
import { routeRemedies } from "@/lib/siting/routeRemedies";
import { answer, modelOver } from "@/lib/testing/overGround";
import { cardsOf } from "../cards";

/** A check between two handhelds, unless an end says otherwise. */
export const checkBetween = (from, to, kind, fields = {}) => ({
  id: `${kind} ${to.lat} ${to.lon}`,
  name: "",
  from: { lat: from.lat, lon: from.lon, radioId: from.radioId ?? "handheld", heightM: from.heightM },
  to: { lat: to.lat, lon: to.lon, radioId: to.radioId ?? "handheld", heightM: to.heightM },
  time: "",
  frequencyMhz: 800,
  environment: "dense-urban",
  result: { kind },
  ...fields,
});

/** A plan with a command post, several talkgroups and bands, up to three repeaters, relays, and in some, failed checks. */
export function randomIncident(seed) {
  const random = seeded(seed + 5000);
  const plan = mixedPlan(seed, 9);
  const [command] = plan.terminals;
  command.off = undefined;
  if (random() < 0.6) command.talkgroupIds = plan.talkgroups.map(({ id }) => id);
  plan.terminals.slice(1).forEach((each, i) => {
    if (i < seed % 4)
      Object.assign(each, { role: "repeater", radioId: "vehicle", ...travel(command, 0.9 * random(), 360 * random()) });
    else if (each.role === "repeater") each.role = undefined;
  });
  for (let i = 0; i < [0, 0, 0, 1, 3][seed % 5]; i++) {
    const from = plan.terminals[random() < 0.6 ? 0 : Math.floor(9 * random())];
    const to = random() < 0.3 ? plan.terminals[4 + i] : travel(from, 0.04 + 0.3 * random(), 360 * random());
    plan.checks.push(
      checkBetween(from, to, random() < 0.5 ? "nothing" : "broken", { frequencyMhz: random() < 0.7 ? 800 : 400 }),
    );
  }
  return plan;
}

/** A box of a building, its middle so far east and north of a place. */
export function block(id, origin, [eastM, northM], [wideM, deepM], fields = {}) {
  const corner = (x, y) =>
    toVertex(travel(travel(origin, (eastM + x * wideM) / 1000, 90), (northM + y * deepM) / 1000, 0));
  const outline = [[[corner(-0.5, -0.5), corner(0.5, -0.5), corner(0.5, 0.5), corner(-0.5, 0.5)]]];
  return { id, name: id, kind: "traditional", floors: 20, basements: 2, outline, ...fields };
}

export function placeInside({ outline: [[[[west, south], , [east, north]]]] }, random) {
  return {
    lat: south + (north - south) * (0.01 + 0.98 * random()),
    lon: wrapLon(west + (wrapLon(east, west) - west) * (0.01 + 0.98 * random())),
  };
}

/** The same, with two buildings near command that most handhelds and some repeaters stand in, and a keep-out area. */
export function randomIndoorIncident(seed) {
  const random = seeded(seed + 9000);
  const plan = randomIncident(seed);
  const [command] = plan.terminals;
  plan.buildings = [
    block("tower", command, [50 + 100 * random(), 0], [20 + 40 * random(), 30]),
    block("hall", command, [-90, 80 * random()], [100, 60], {
      floors: 4,
      kind: seed % 3 ? "traditional" : "efficient",
    }),
  ];
  plan.areas = [
    { id: "out", name: "", shape: "circle", centre: travel(command, 0.25, 0), radiusKm: 0.15, keepOut: true },
  ];
  plan.terminals.forEach((each, i) => {
    if (random() > (i ? 0.7 : 0.2)) return;
    const building = plan.buildings[Number(random() < 0.3)];
    const floor = Math.floor((building.floors + 2) * random() ** 2) - 2;
    Object.assign(each, placeInside(building, random), {
      inside: building.id,
      floor,
      radioId: "handheld",
      heightM: undefined,
      enclosed: random() < 0.4 || undefined,
    });
  });
  return plan;
}

/**
 * An incident with floors among a map's buildings, calibrated on a walk round command. On each band the walk found up to
 * 12 dB less loss than predicted on one side, and as much more on the other.
 */
export function randomCalibratedIncident(seed, surroundings) {
  const random = seeded(seed + 17000);
  const plan = withMapBuildings(randomIndoorIncident(seed), seed % 4 > 0);
  const model = new LinkModel(plan, surroundings).predicted;
  const [{ lat, lon }] = plan.terminals;
  const from = { lat, lon, radioId: "vehicle" };
  const { environment } = plan.settings;
  const walk = Array.from({ length: 16 }, (_, i) => {
    const [deg, frequencyMhz] = [360 * random(), i % 2 ? 800 : 400];
    const to = { ...travel(from, 0.1 + 0.6 * random(), deg), radioId: "handheld" };
    const predictedDb = model.link(endOf(plan, from), endOf(plan, to), frequencyMhz).forward.lossDb;
    const result = { kind: "loss", lossDb: predictedDb + 12 * Math.sin((deg * Math.PI) / 180) };
    return checkBetween(from, to, "loss", { frequencyMhz, environment, result });
  });
  const walked = { ...plan, checks: walk };
  const calibrated = scopesOf(walked).reduce(
    (each, scope) => acceptCalibration(each, calibrate(walked, scope, model).calibration),
    walked,
  );
  return { ...calibrated, checks: [...walk, ...plan.checks] };
}

/** The same plan, in which most report to someone listed before them, mostly on a talkgroup that the two share. */
export function withRandomSuperiors(plan, seed) {
  const random = seeded(seed + 13000);
  plan.terminals.forEach((each, i) => {
    const shares = ({ talkgroupIds }) => talkgroupIds.some((id) => each.talkgroupIds.includes(id));
    const above = plan.terminals
      .slice(0, i)
      .filter((other) => other.role !== "repeater" && (shares(other) || random() < 0.2));
    if (above.length && random() < 0.7) each.reportsTo = above[Math.floor(above.length * random())].id;
  });
  return plan;
}

/** All that a plan is told, with the plain router to ask. */
export function advised(plan, ground = undefined) {
  const model = modelOver(plan, ground);
  const evaluation = { plan, ...answer(plan, model) };
  const contacts = new Contacts(plan, model);
  const routedIds = (terminals) => bruteForce({ ...plan, terminals }, model).routedIds();
  return {
    ...evaluation,
    evaluation,
    model,
    cards: cardsOf(evaluation, contacts),
    remediesFor: (id) =>
      routeRemedies(
        evaluation,
        contacts,
        plan.terminals.find((each) => each.id === id),
      ),
    remediesOfReport: (report) => reportRemedies(evaluation, contacts, report),
    routedIds,
    reportingIds: (terminals) => bruteForce({ ...plan, terminals }, model).reportingIds(),
    /** Whether a handheld at a place has a direct or repeater route to command. */
    handheldReaches: (at, talkgroupId, fields = {}) =>
      routedIds([
        ...plan.terminals.filter(({ role }) => role === "command" || role === "repeater"),
        {
          id: "probe",
          name: "",
          lat: at.lat,
          lon: at.lon,
          radioId: "handheld",
          talkgroupIds: [talkgroupId],
          ...fields,
        },
      ]).includes("probe"),
  };
}

/** A random place in a circle: on its very rim one time in `rimEvery`, and otherwise anywhere. */
export const placeIn = (centre, radiusM, random, rimEvery = Infinity) =>
  travel(centre, (radiusM / 1000) * (random() < 1 / rimEvery ? 1 - 1e-9 : Math.sqrt(random())), 360 * random());
