import type { Wording } from "@/lib/i18n";
import { formatNumber } from "@/lib/i18n/formatting";
import { sopText } from "@/lib/i18n/sopText";
import type { Evaluation } from "@/lib/verdict/evaluate";
import type { Finding } from "@/lib/verdict/findings";
import { terminalNames } from "@/lib/words/names";
import { describeFinding, describeFindings } from "@/lib/words/sentences";
import type { Statement } from "@/lib/words/sentences";
import { present } from "./document";
import type { Block, Section } from "./document";
import { MOST } from "./facts";
import { assignedCarrierMhz, talkgroupsOf } from "./terminalWords";

/** Each kind is capped by itself, so that many of one do not crowd out another. */
const MOST_OF_A_KIND = 12;

/** The plan's findings as on screen: the weak points, and apart from them who reaches each gateway. */
export function findingSections(w: Wording, evaluation: Evaluation): Section[] {
  const { t } = w;
  const say = sopText(w).weak;
  const { plan, analysis, verdict, coverages } = evaluation;
  const { headline } = verdict;
  const counts = new Map<Finding["code"], number>();
  const findings = verdict.findings.filter(({ code }) => {
    counts.set(code, (counts.get(code) ?? 0) + 1);
    return (counts.get(code) ?? 0) <= MOST_OF_A_KIND;
  });
  const unlisted = verdict.unlisted + verdict.findings.length - findings.length;
  const statements = describeFindings(w, {
    ...evaluation,
    verdict: { ...verdict, findings },
    coverages: coverages.slice(0, MOST.areas),
  });
  const apart = headline.code === "pairs" ? analysis.islands.slice(1).flat() : [];
  const weak = present<Statement>([
    headline.code === "two" && describeFinding(w, plan, headline.finding),
    apart.length && { text: t.network.onTheirOwn(terminalNames(w, plan, apart)), tone: "bad" },
    ...statements,
  ]).filter(({ tone }) => tone === "warning" || tone === "bad");
  const gateways = statements.filter(({ tone }) => tone === "note");
  const assumedCarrier = analysis.clashes.some(({ talkgroupIds }) =>
    talkgroupsOf(plan, talkgroupIds).some((group) => !assignedCarrierMhz(group)),
  );
  const networked = headline.code !== "empty" && headline.code !== "alone";
  const none = analysis.commandId ? t.network.noWeakPoints : say.none;
  return present<Section>([
    (networked || weak.length) && {
      title: t.network.weakPoints,
      blocks: present<Block>([
        weak.length ? { kind: "statements", items: weak } : { kind: "paragraph", text: none },
        unlisted && { kind: "note", text: say.unlisted(formatNumber(unlisted)) },
        assumedCarrier && { kind: "note", text: say.assumedCarrier },
        networked && !analysis.commandId && { kind: "note", text: say.noCritical },
      ]),
    },
    gateways.length && {
      title: say.gateways,
      blocks: [
        { kind: "statements", items: gateways },
        { kind: "note", text: say.gatewayNote },
      ],
    },
  ]);
}
