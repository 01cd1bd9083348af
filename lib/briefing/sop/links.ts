import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { nameOf } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import type { MatrixCell } from "@/lib/network/matrix";
import type { Tone } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Cell, Column, Section } from "./document";
import { MOST } from "./facts";
import type { SopFacts } from "./facts";

/** Shapes and letters that common fonts have, and that read without colour. */
const MARKS = {
  reliable: "●",
  likely: "W",
  marginal: "○",
  hears: "←",
  heard: "↑",
  "out-of-range": "×",
  apart: "–",
  split: "S",
  repeater: "R",
  "voice-relay": "V",
  unknown: "?",
} as const;
type Mark = keyof typeof MARKS;

const TONES: Partial<Record<Mark, Tone>> = {
  "out-of-range": "note",
  apart: "note",
  reliable: "good",
  likely: "warning",
  marginal: "warning",
  hears: "warning",
  heard: "warning",
  split: "bad",
};

function marksOf({ status, hears, sharesTalkgroup, split, terrainUnknown, likely, route }: MatrixCell): Mark[] {
  const byRange = status === "one-way" ? (hears ? "hears" : "heard") : likely ? "likely" : status;
  return present<Mark>([
    !sharesTalkgroup ? "apart" : split ? "split" : byRange,
    (route?.kind === "repeater" || route?.kind === "voice-relay") && route.kind,
    terrainUnknown && "unknown",
  ]);
}

function matrixBlock(w: Wording, { holders }: SopFacts, matrix: (MatrixCell | undefined)[][]): Block {
  const { t } = w;
  const say = sopText(w).links;
  const marks = matrix.map((row) => row.map((cell) => cell && marksOf(cell)));
  const used = new Set(marks.flat(2));
  const key = (Object.keys(MARKS) as Mark[]).filter((mark) => used.has(mark));
  const weight = Math.min(12, 70 / holders.length);
  return {
    kind: "table",
    title: t.links.matrix,
    grid: true,
    columns: [
      { title: sopText(w).roster.callSign, weight: 100 - weight * holders.length },
      ...holders.map((_, i) => ({ title: `${i + 1}`, weight, centred: true })),
    ],
    rows: holders.map(({ terminal }, i) => [
      { text: `${i + 1}\u00a0\u00a0${nameOf(t, terminal)}`, strong: true },
      ...marks[i].map((cell): Cell => {
        if (!cell) return { text: "", shaded: true };
        return { text: cell.map((mark) => MARKS[mark]).join(""), tone: TONES[cell[0]] };
      }),
    ]),
    notes: [
      key.map((mark) => `${MARKS[mark]} ${say.key[mark]}`.replaceAll(" ", "\u00a0")).join(" \u2003"),
      say.howToRead,
    ],
  };
}

function keyLinkBlocks(w: Wording, { evaluation: { analysis }, keyLinks }: SopFacts): Block[] {
  const { t } = w;
  const say = sopText(w).links;
  const routed = Boolean(analysis.commandId);
  const intro = say.noMatrix(formatNumber(analysis.links.count));
  if (!keyLinks.length) return [{ kind: "paragraph", text: `${intro} ${routed ? say.noRelays : say.noWeak}` }];
  const rows = keyLinks.map(({ a, b, status, terrainUnknown, distanceKm, carries, likely }) =>
    present<Cell>([
      { text: nameOf(t, a), strong: true },
      { text: nameOf(t, b), strong: true },
      { text: w.distance(distanceKm) },
      {
        text: likely ? t.floors.likely : t.terms.status[status],
        tone: status === "reliable" && !terrainUnknown && !likely ? undefined : "warning",
        note: present([
          status === "one-way" && t.links.hears(nameOf(t, a), nameOf(t, b)),
          terrainUnknown && t.terms.terrainUnknown,
        ]).join(" · "),
      },
      routed && { text: formatNumber(carries) },
    ]),
  );
  return [
    { kind: "note", text: `${intro} ${routed ? say.relayed : say.weak}` },
    {
      kind: "table",
      title: say.keyTitle,
      columns: present<Column>([
        { title: say.from, weight: 29 },
        { title: say.to, weight: 29 },
        { title: say.distance, weight: 12 },
        { title: say.status, weight: 16 },
        routed && { title: say.carries, weight: 14, centred: true },
      ]),
      rows,
      notes: present([keyLinks.length === MOST.links && say.capped(MOST.links)]),
    },
  ];
}

/** The matrix of a small plan, or the links that matter in a large one. */
export function linkSection(w: Wording, facts: SopFacts): Section {
  return facts.matrix
    ? { title: w.t.links.matrix, blocks: [matrixBlock(w, facts, facts.matrix)] }
    : { title: sopText(w).links.keyTitle, blocks: keyLinkBlocks(w, facts) };
}
