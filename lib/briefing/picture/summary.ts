import { formatNumber } from "@/lib/i18n/formatting";
import { slideText } from "@/lib/i18n/slideText";
import type { Brush } from "@/lib/map/paint/brush";
import { row, stack } from "./blocks";
import type { Block } from "./blocks";
import { findingsBlock, headlineBlock, orderBlock } from "./headingBlocks";
import type { Heading, Remark } from "./words";

/** The verdict, the findings and the order. */
export interface Summary extends Block {
  /** What it says of those that it leaves out. */
  notes: string[];
}

export interface SummaryRoom {
  widthPx: number;
  fontPx: number;
  /** The order stands beside the findings, not below them. */
  abreast?: boolean;
}

/** An order gives way before the findings become fewer than this. */
const LEAST_FINDINGS = 3;

/** `count` findings in their own order. Every kind has one before any has two, so that many alike do not hide another. */
export function foremost(findings: Remark[], count: number): Remark[] {
  const rank = (finding: Remark): number => findings.filter(({ kind }) => kind === finding.kind).indexOf(finding);
  const kept = findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, count);
  return findings.filter((finding) => kept.includes(finding));
}

/** With so many findings and so many of the order's paragraphs: all, unless told. */
export function summaryBlock(
  brush: Brush,
  heading: Heading,
  { widthPx, fontPx, abreast }: SummaryRoom,
  findingCount = heading.findings.length,
  orderCount = heading.order.texts.length,
): Summary {
  const say = slideText(brush.wording);
  const { findings, unlisted, order } = heading;
  const [findingsLeft, ordersLeft] = [findings.length + unlisted - findingCount, order.texts.length - orderCount];
  const moreFindings = findingsLeft ? [say.moreFindings(findingsLeft, formatNumber(findingsLeft))] : [];
  const moreOrders = ordersLeft ? [say.moreOrders(ordersLeft)] : [];
  const [leftPx, rightPx] = abreast ? [widthPx * 0.58, widthPx * 0.39] : [widthPx, widthPx];
  const verdict = stack(
    [
      headlineBlock(brush, heading, leftPx, fontPx),
      findingsBlock(brush, foremost(findings, findingCount), moreFindings.join(""), leftPx, fontPx),
    ],
    fontPx * 0.7,
  );
  const card = orderBlock(
    brush,
    { ...order, texts: [...order.texts.slice(0, orderCount), ...moreOrders] },
    rightPx,
    fontPx,
  );
  const block = abreast
    ? row([
        [verdict, 0],
        [card, widthPx - rightPx],
      ])
    : stack([verdict, card], fontPx * 0.9);
  return { ...block, notes: [...moreFindings, ...moreOrders] };
}

/** As much as fits in `heightPx`, and a count of the rest. */
export function shortenedSummary(brush: Brush, heading: Heading, room: SummaryRoom, heightPx: number): Summary {
  // No more can fit than there are lines.
  let findingCount = Math.min(heading.findings.length, Math.ceil(heightPx / room.fontPx / 1.5));
  let orderCount = heading.order.texts.length;
  for (;;) {
    const summary = summaryBlock(brush, heading, room, findingCount, orderCount);
    if (summary.heightPx <= heightPx || (!findingCount && orderCount <= 1)) return summary;
    if (findingCount > LEAST_FINDINGS || orderCount <= 1) findingCount--;
    else orderCount--;
  }
}
