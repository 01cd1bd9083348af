import { Contacts } from "@/lib/coverage/contact";
import { travel } from "@/lib/geo/geometry";
import { LinkModel } from "@/lib/link/model";
import { analyse } from "@/lib/network/analyse";
import { circle, planOf, seeded } from "@/lib/network/testing/plans";
import { newTerminal } from "@/lib/plan/defaults";
import { updateItems, updateSettings } from "@/lib/plan/edits";
import type { Plan, Position } from "@/lib/plan/schema";
import { suggestRepeater } from "@/lib/siting/repeater/suggestRepeater";
import type { SitingRequest } from "@/lib/siting/repeater/suggestRepeater";
import { cardsOf } from "@/lib/verdict/cards";
import { answer } from "@/lib/verdict/evaluate";
import { alternatedMs } from "./harness";
import type { Figure } from "./harness";
import { mountains, SITES, WHERE } from "./mountains";

const WITHIN_KM = 5;
const PLACES = SITES.slice(0, 3);
const REQUEST: SitingRequest = { goal: { kind: "terminals" }, radioId: "vehicle", heightM: 10 };

/** A command vehicle at `centre`, with handhelds and search areas strewn round it. */
function search(centre: Position, terminalCount: number, areaCount = 0): Plan {
  const random = seeded(terminalCount);
  const somewhere = (km: number): Position => travel(centre, km * Math.sqrt(random()), 360 * random());
  const terminals = Array.from({ length: terminalCount }, (_, i) =>
    newTerminal({ id: `t${i}`, ...(i ? somewhere(WITHIN_KM) : { ...centre, radioId: "vehicle", role: "command" }) }),
  );
  const areas = Array.from({ length: areaCount }, (_, i) => circle(somewhere(WITHIN_KM - 1.5), 1.5, `area ${i}`));
  return updateSettings(planOf(terminals, { areas }), { frequencyMhz: 400, environment: "rural", terrain: "files" });
}

/** The worst of the places' ratios, each of a time to its baseline. */
function figure(work: string, times: number[][], most: number): Figure {
  const [[ms, baselineMs]] = times.toSorted((a, b) => b[0] / b[1] - a[0] / a[1]);
  const ratios = times.map(([own, baseline]) => (own / baseline).toFixed(2)).join(", ");
  return {
    work: `${work}, at ${times.length} places in ${WHERE}`,
    measured: `${ratios} times (the worst: ${ms.toFixed(0)} ms against ${baselineMs.toFixed(0)} ms)`,
    target: `at most ${most}`,
    holds: ms <= most * baselineMs,
  };
}

export async function run(): Promise<Figure[]> {
  const ground = await mountains();
  // Each side starts with a new model, so none finds another's work done.
  const fresh = (plan: Plan): LinkModel => new LinkModel(plan, { ground });
  const large = PLACES.map((place) => {
    const plan = search(place, 200);
    const [evaluationMs, sitingMs, cardsMs] = alternatedMs([
      () => answer(plan, fresh(plan)),
      () => suggestRepeater(plan, REQUEST, fresh(plan)),
      () => {
        const model = fresh(plan);
        return cardsOf({ plan, analysis: analyse(plan, model) }, new Contacts(plan, model));
      },
    ]);
    return { siting: [sitingMs, evaluationMs], cards: [cardsMs, evaluationMs] };
  });
  const moves = PLACES.map((place) => {
    const plan = search(place, 50, 5);
    let [model, turn] = [fresh(plan), 0];
    const [firstMs, movedMs] = alternatedMs(
      [
        () => answer(plan, (model = fresh(plan))),
        () => {
          const crew = plan.terminals[++turn];
          // The worker is handed a copy of the plan, so nothing can be recognised by its identity.
          answer(structuredClone(updateItems(plan, "terminals", [crew.id], travel(crew, 0.3, 70 * turn))), model);
        },
      ],
      5,
    );
    return [movedMs, firstMs];
  });
  return [
    figure(
      "a repeater for 200 terminals, against one evaluation",
      large.map(({ siting }) => siting),
      10,
    ),
    figure(
      "all cards of 200 terminals, against one evaluation",
      large.map(({ cards }) => cards),
      8,
    ),
    figure("moving one crew of 50, with 5 areas, against the first evaluation", moves, 0.2),
  ];
}
