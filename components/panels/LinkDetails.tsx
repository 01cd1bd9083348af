import { useMemo } from "react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { unusualWarnings } from "@/lib/link/bounds";
import { endOf } from "@/lib/link/stations";
import { reachMatrix } from "@/lib/network/matrix";
import { pairLink } from "@/lib/network/pairLink";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation, useResults } from "@/lib/store/results";
import { pairFinding } from "@/lib/verdict/findings";
import { budgetRows, describeGains, describeRanges } from "@/lib/words/linkWords";
import { describeFinding, describeRoute } from "@/lib/words/sentences";
import { LossChart } from "../charts/LossChart";
import { ProfileChart } from "../charts/ProfileChart";
import { Remark, StatusChip } from "../ui/status";
import { DetailsHead } from "./DetailsHead";
import { Remedies } from "./Remedies";

/** The route between the two, and the split that may stand in its way. */
function Routing({ ids }: { ids: string[] }): ReactNode {
  const w = useWording();
  const evaluation = useEvaluation();
  const model = useLinkModel(evaluation.plan);
  const { plan, analysis } = evaluation;
  const route = useMemo(() => {
    const ends = ids.flatMap((id) => evaluation.plan.terminals.find((terminal) => terminal.id === id) ?? []);
    return reachMatrix(evaluation, ends, model)[0]?.[1]?.route;
  }, [evaluation, ids, model]);
  const split = analysis.splits.find(({ a, b }) => ids.includes(a) && ids.includes(b));
  return (
    <>
      {split && <Remark tone="warning">{describeFinding(w, plan, { code: "split", ...split }).text}</Remark>}
      {route && (
        <Remark tone={route.kind === "none" ? "bad" : "note"}>{w.t.links.route(describeRoute(w, plan, route))}</Remark>
      )}
    </>
  );
}

export function LinkDetails({ ids }: { ids: string[] }): ReactNode {
  const w = useWording();
  const { t } = w;
  const plan = useResults((state) => state.shown);
  const model = useLinkModel(plan);
  const { ground } = model.surroundings;
  const [a, b] = ids.map((id) => plan.terminals.find((terminal) => terminal.id === id));
  if (!a || !b) return null;
  const [nameA, nameB] = [nameOf(t, a), nameOf(t, b)];
  const head = <DetailsHead title={`${nameA} – ${nameB}`} deletable={false} />;
  if (a.off || b.off) {
    return (
      <>
        {head}
        <Remark tone="note">{t.links.off(a.off ? nameA : nameB)}</Remark>
      </>
    );
  }
  const link = pairLink(plan, a, b, model);
  const [endA, endB] = [endOf(plan, a), endOf(plan, b)];
  const [hearer, speaker] = pairFinding(plan, a, b, model).a === a.id ? [nameA, nameB] : [nameB, nameA];

  const apart = link.talkgroupId === undefined;
  const directions = [`${nameA} → ${nameB}`, `${nameB} → ${nameA}`];
  return (
    <>
      {head}
      <p className="figure">
        <strong>{w.distance(link.distanceKm)}</strong>{" "}
        <StatusChip status={link.status} terrainUnknown={link.terrainUnknown} unproven={link.unproven} />
      </p>
      <div>
        {apart && <Remark tone="bad">{t.links.noTalkgroup}</Remark>}
        {link.status === "one-way" && <Remark tone="bad">{t.verdict["one-way"](hearer, speaker)}</Remark>}
        {link.terrainUnknown && <Remark tone="warning">{t.links.terrainUnknown}</Remark>}
        {link.gainIds.length > 0 && <Remark tone="warning">{describeGains(w, link)}</Remark>}

        <Remark tone="note">{describeRanges(w, link)}</Remark>
        <Routing ids={ids} />
      </div>
      {ground && (
        <ProfileChart a={endA} b={endB} frequencyMhz={link.frequencyMhz} ground={ground} names={[nameA, nameB]} />
      )}
      <Remedies ids={ids} />
      <h4>{t.links.budget.title}</h4>
      <p className="hint">
        {[
          `${link.frequencyMhz} MHz`,
          t.terms.environment[link.range.path.environment],
          t.terms.model[link.range.model],
        ].join(" · ")}
      </p>
      <table className="table budget" aria-label={t.links.budget.title}>
        <thead>
          <tr>
            <th scope="col">dB</th>
            {directions.map((direction, i) => (
              <th key={i} scope="col">
                {direction}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {budgetRows(w, link, endA, endB).map(({ label, values, total }) => (
            <tr key={label} className={total ? "total" : undefined}>
              <th scope="row">{label}</th>
              <td>{values[0]}</td>
              <td>{values[1]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {link.forward.cautiousLossDb - link.forward.lossDb > plan.settings.marginDb + 0.05 && (
        <p className="hint">{t.links.budget.neededHint}</p>
      )}
      <LossChart link={link} directions={directions} />
      {unusualWarnings(link.range.warnings).map((warning) => (
        <p key={warning} className="hint">
          {t.terms.warning[warning]}
        </p>
      ))}
    </>
  );
}
