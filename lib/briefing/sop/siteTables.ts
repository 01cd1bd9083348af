import type { Wording } from "@/lib/i18n";
import { nameOf } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { describeCheckResult } from "@/lib/words/checkWords";
import { onTalkgroup } from "@/lib/words/sentences";
import { describeShares, SHARE_KINDS } from "@/lib/words/shareWords";
import { hasPlaceIndoors } from "@/lib/plan/floors";
import { placeName } from "@/lib/words/floorWords";
import { present } from "./document";
import type { Cell, Section } from "./document";
import { MOST } from "./facts";
import type { SopFacts } from "./facts";

/** How much of each area has contact. There is none until a terminal is placed. */
export function areaSection(w: Wording, { plan, coverages }: Evaluation): Section | undefined {
  const { t } = w;
  const say = sopText(w).areas;
  if (!coverages.length || coverages[0].target === "nobody") return undefined;
  const shown = coverages.slice(0, MOST.areas);
  const kinds = SHARE_KINDS.filter((kind) => kind !== "repeater" || shown.some(({ shares }) => shares.repeater > 0));
  const rows = shown.map(({ areaKm2, shares, talkgroupId, terrainUnknownShare }, i): Cell[] => [
    {
      text: nameOf(t, plan.areas[i]) + onTalkgroup(w, plan, talkgroupId),
      strong: true,
      note: terrainUnknownShare > 0 ? t.areas.unknown(w.percent(terrainUnknownShare)) : "",
    },
    { text: w.area(areaKm2) },
    ...kinds.map((kind) => ({ text: describeShares(w, shares)[kind] })),
  ]);
  return {
    title: say.title,
    blocks: [
      {
        kind: "note",
        text: t.areas.target[coverages[0].target](t.terms.building[plan.settings.partner.building].toLowerCase()),
      },
      {
        kind: "table",
        title: say.title,
        columns: [
          { title: say.name, weight: 34 },
          { title: say.size, weight: 14, centred: true },
          ...kinds.map((kind) => ({ title: t.areas.share[kind], weight: 13, centred: true })),
        ],
        rows,
        notes: present([shown.length < coverages.length && sopText(w).firstOf(shown.length, coverages.length)]),
      },
    ],
  };
}

/** The radio checks made on the ground, against the prediction. */
export function checkSection(w: Wording, { evaluation: { plan }, checks }: SopFacts): Section | undefined {
  const { t } = w;
  const say = sopText(w).checks;
  if (!checks.length) return undefined;
  const rows = checks.map(({ check, verdict }): Cell[] => [
    {
      text: nameOf(t, check),
      strong: true,
      note: present([
        check.time.replace("T", " "),
        check.illustrative && t.checks.illustrative,
        [check.from, check.to].some(hasPlaceIndoors) &&
          `${placeName(w, plan, check.from)} → ${placeName(w, plan, check.to)}`,
      ]).join(" · "),
    },
    { text: w.distance(verdict.distanceKm), note: `${check.frequencyMhz} MHz` },
    { text: t.terms.status[verdict.predicted], note: verdict.terrainUnknown ? t.terms.terrainUnknown : "" },
    { text: describeCheckResult(w, check) },
    verdict.worse ? { text: t.checks.worse, tone: "bad", strong: true } : { text: say.noWorse },
  ]);
  return {
    title: t.links.view.checks,
    blocks: [
      {
        kind: "table",
        title: t.links.view.checks,
        columns: [
          { title: say.name, weight: 30 },
          { title: sopText(w).links.distance, weight: 12 },
          { title: say.predicted, weight: 15 },
          { title: t.checks.result, weight: 21 },
          { title: say.against, weight: 22 },
        ],
        rows,
        notes: present([
          checks.some(({ check }) => check.illustrative) && say.illustrative,
          checks.length < plan.checks.length && say.worseFirst(checks.length, plan.checks.length),
        ]),
      },
    ],
  };
}
