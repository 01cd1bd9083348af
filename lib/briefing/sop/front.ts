import type { Wording } from "@/lib/i18n";
import { sopText } from "@/lib/i18n/sopText";
import { sentences } from "@/lib/words/names";
import { describeAssumptions, describeFindings, printedHeadline } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Extent, Section } from "./document";
import type { SopFacts } from "./facts";
import { describeOrderBasis, printedOrders } from "./order";

/** The first page has room for this much of the findings. A large plan's map needs the room more. */
const FIRST_FINDINGS = { inSmallPlan: 3, inLargePlan: 1, characters: 330 };

/** The first page points only to sections that are printed. */
type IsPrinted = (sectionId: string) => boolean;

function orderBlocks(w: Wording, { evaluation }: SopFacts, isPrinted: IsPrinted, extent: Extent): Block[] {
  const { leading: orders, others } = printedOrders(w, evaluation);
  const mostBeside = extent === "wall" || orders.length > 1 ? 2 : 1;
  const leading = orders.map((order) => ({ ...order, beside: order.figures.length <= mostBeside }));
  const ownCard = evaluation.orders.length > 0 && isPrinted("cards") && sopText(w).order.ownCard;
  const note = sentences(describeOrderBasis(w, evaluation.plan), ownCard);
  return [{ kind: "orders", leading, others, note }];
}

function verdictBlocks(w: Wording, { evaluation, matrix }: SopFacts, isPrinted: IsPrinted): Block[] {
  const say = sopText(w);
  const { text, detail, tone } = printedHeadline(w, evaluation);
  const all = describeFindings(w, evaluation).filter((statement) => statement.tone !== "note");
  const items: Statement[] = [];
  let characters = 0;
  for (const statement of all.slice(0, matrix ? FIRST_FINDINGS.inSmallPlan : FIRST_FINDINGS.inLargePlan)) {
    characters += statement.text.length;
    if (items.length && characters > FIRST_FINDINGS.characters) break;
    items.push(statement);
  }
  const more = all.length - items.length + evaluation.verdict.unlisted;
  return present<Block>([
    { kind: "verdict", text, detail, tone },
    items.length && { kind: "statements", items },
    more && {
      kind: "note",
      text: isPrinted("weakPoints") ? say.moreFindings(w.t.network.weakPoints) : say.unprintedFindings(more),
    },
  ]);
}

/** What a crew needs in ten seconds: the order, the verdict and the map. */
export function frontPage(
  w: Wording,
  facts: SopFacts,
  mapNotes: string[],
  isPrinted: IsPrinted,
  extent: Extent,
): Section[] {
  const say = sopText(w);
  const { evaluation } = facts;
  const { plan } = evaluation;
  const map: Block = {
    kind: "map",
    alt: [say.mapAlt(printedHeadline(w, evaluation).text), ...mapNotes].join(" "),
    caption: `${describeAssumptions(w, evaluation).join(" · ")}.`,
  };
  const placed = plan.terminals.length + plan.areas.length + plan.lines.length + plan.marks.length > 0;
  return [
    { title: say.order.title, blocks: orderBlocks(w, facts, isPrinted, extent) },
    {
      title: say.situation,
      blocks: [...verdictBlocks(w, facts, isPrinted), placed ? map : { kind: "note", text: map.caption }],
    },
  ];
}
