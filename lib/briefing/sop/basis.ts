import type { Wording } from "@/lib/i18n";
import { radioName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import { unusualWarnings } from "@/lib/link/bounds";
import { radioPairs, radiosInUse, rangeCell } from "@/lib/link/rangeTable";
import { ENVIRONMENTS } from "@/lib/plan/limits";
import type { Plan } from "@/lib/plan/schema";
import { sameBand } from "@/lib/propagation/correction";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { describeCalibration } from "@/lib/words/checkWords";
import { describeAssumptions } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Cell, Section } from "./document";

const MOST_RADIO_TYPES = 6;

/** The plan's frequency, and the highest that a talkgroup has in each other band. */
function tabledFrequenciesMhz({ settings, talkgroups }: Plan): number[] {
  const tabled = [settings.frequencyMhz];
  for (const mhz of talkgroups.flatMap(({ frequencyMhz }) => frequencyMhz ?? []).sort((a, b) => b - a)) {
    if (!tabled.some((other) => sameBand(mhz, other))) tabled.push(mhz);
  }
  return tabled;
}

export function rangeSection(w: Wording, plan: Plan): Section {
  const { t } = w;
  const say = sopText(w).ranges;
  const radios = radiosInUse(plan);
  const pairs = radioPairs(radios.slice(0, MOST_RADIO_TYPES));
  const rows = tabledFrequenciesMhz(plan).flatMap((frequencyMhz) =>
    pairs.map((pair): Cell[] => [
      { text: pair.map((radio) => radioName(t, radio)).join(" ↔ ") },
      { text: `${frequencyMhz}` },
      ...ENVIRONMENTS.map((environment): Cell => {
        const cell = rangeCell(plan, pair, { environment, frequencyMhz });
        const current = environment === plan.settings.environment;
        return {
          text: cell ? `${w.tabular(cell.minKm)}–${w.tabular(cell.maxKm)} ${w.longUnit}` : t.ranges.noFigure,
          note: cell?.calibration && t.ranges.calibrated,
          strong: current,
          shaded: current,
        };
      }),
    ]),
  );
  return {
    title: t.ranges.title,
    blocks: [
      {
        kind: "table",
        title: t.ranges.title,
        columns: [
          { title: t.ranges.pair, weight: 29.5 },
          { title: "MHz", weight: 10.5, centred: true },
          ...ENVIRONMENTS.map((each) => ({ title: t.terms.environment[each], weight: 15, centred: true })),
        ],
        rows,
        notes: present([say.key, radios.length > MOST_RADIO_TYPES && say.someRadios(MOST_RADIO_TYPES, radios.length)]),
      },
    ],
  };
}

/** What the figures rest on, where the model warns, and what it cannot know. */
export function assumptionSection(w: Wording, evaluation: Evaluation): Section {
  const { t } = w;
  const say = sopText(w).assumptions;
  const { plan, analysis } = evaluation;
  const calibrations = plan.calibrations
    .filter(({ model }) => model === plan.settings.model)
    .map((each): Statement => {
      const scope = `${t.terms.environment[each.environment]}, ${each.frequencyMhz} MHz`;
      const text = `${t.checks.accepted(scope, t.terms.model[each.model])} ${describeCalibration(w, each)}`;
      return { text, tone: "note" };
    });
  // The order and the team radius rest on the model even where no two terminals are linked.
  const [handheld] = radiosInUse(plan);
  const ofOrder = rangeCell(plan, [handheld, handheld], plan.settings)?.warnings ?? [];
  const warnings = [...new Set([...analysis.warnings, ...unusualWarnings(ofOrder)])];
  const group = (title: string, items: Statement[]): Block[] =>
    items.length
      ? [
          { kind: "subheading", text: title },
          { kind: "statements", items },
        ]
      : [];
  return {
    title: say.title,
    blocks: [
      { kind: "paragraph", text: `${describeAssumptions(w, evaluation).join(" · ")}.` },
      ...group(say.calibration, calibrations),
      ...group(
        say.warnings,
        warnings.map((warning) => ({ text: t.terms.warning[warning], tone: "warning" })),
      ),
      ...group(
        t.ranges.limitsTitle,
        t.verdict.limits.map((text) => ({ text, tone: "note" })),
      ),
    ],
  };
}
