import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { sopText } from "@/lib/i18n/sopText";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { terminalNames } from "@/lib/words/names";
import { describeFinding, describeFindings } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Section } from "./document";
import { MOST } from "./facts";
import { assignedCarrierMhz, talkgroupsOf } from "./terminalWords";

/** The plan's findings, as on screen. */
function listedFindings(w: Wording, evaluation: Evaluation): Statement[] {
  return describeFindings(w, { ...evaluation, coverages: evaluation.coverages.slice(0, MOST.areas) });
}

export function weakSection(w: Wording, evaluation: Evaluation): Section | undefined {
  const { t } = w;
  const say = sopText(w).weak;
  const { plan, analysis } = evaluation;
  const { headline, unlisted } = evaluation.verdict;
  const apart = headline.code === "pairs" ? analysis.islands.slice(1).flat() : [];
  const weak = present<Statement>([
    headline.code === "two" && describeFinding(w, plan, headline.finding),
    apart.length && { text: t.network.onTheirOwn(terminalNames(w, plan, apart)), tone: "bad" },
    ...listedFindings(w, evaluation),
  ]).filter(({ tone }) => tone === "warning" || tone === "bad");
  const assumedCarrier = analysis.clashes.some(({ talkgroupIds }) =>
    talkgroupsOf(plan, talkgroupIds).some((group) => !assignedCarrierMhz(group)),
  );
  const networked = headline.code !== "empty" && headline.code !== "alone";
  const none = analysis.commandId ? t.network.noWeakPoints : say.none;
  if (!networked && !weak.length) return undefined;
  return {
    title: t.network.weakPoints,
    blocks: present<Block>([
      weak.length ? { kind: "statements", items: weak } : { kind: "paragraph", text: none },
      unlisted && { kind: "note", text: say.unlisted(formatNumber(unlisted)) },
      assumedCarrier && { kind: "note", text: say.assumedCarrier },
      networked && !analysis.commandId && { kind: "note", text: say.noCritical },
    ]),
  };
}

/** Who reaches each gateway. */
export function gatewaySection(w: Wording, evaluation: Evaluation): Section | undefined {
  const say = sopText(w).weak;
  const items = listedFindings(w, evaluation).filter(({ tone }) => tone === "note");
  if (!items.length) return undefined;
  return {
    title: say.gateways,
    blocks: [
      { kind: "statements", items },
      { kind: "note", text: say.gatewayNote },
    ],
  };
}
