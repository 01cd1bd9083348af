import { useMemo } from "react";
import type { ReactNode } from "react";
import { phaseText } from "@/lib/i18n/phaseText";
import type { Plan } from "@/lib/plan/schema";
import { applyRemedy } from "@/lib/siting/changes";
import { offeredForReport, offeredRemedies } from "@/lib/siting/offers";
import type { Offers } from "@/lib/siting/offers";
import { edit, useEditor } from "@/lib/store/editor";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation, useResults } from "@/lib/store/results";
import { terminalName, terminalNames } from "@/lib/words/names";
import { describeRemedy } from "@/lib/words/promiseWords";

function OfferList({ plan, offers }: { plan: Plan; offers: Offers }): ReactNode {
  const w = useWording();
  const say = w.t.links;
  const [crew, superior] = [offers.forId, offers.toId].map((id) => id && terminalName(w, plan, id));
  return (
    <>
      <h4>
        {superior ? phaseText(w).reporting.remedies(crew!, superior) : crew ? say.routeRemedies(crew) : say.remedies}
      </h4>
      {!offers.remedies.length && <p className="hint">{say.noRemedy}</p>}
      <ul className="rows">
        {offers.remedies.map(({ remedy, lostIds }, i) => (
          <li key={i}>
            <button type="button" className="row" onClick={() => edit((old) => applyRemedy(old, remedy))}>
              <span className="row-text">
                {describeRemedy(w, plan, remedy)}{" "}
                {lostIds?.length !== 0 && (
                  <small className="tone bad">
                    {lostIds ? w.t.network.loses(terminalNames(w, plan, lostIds)) : say.othersUnchecked}
                  </small>
                )}
              </span>{" "}
              <span className="row-action">{say.apply}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

/** What would mend one terminal's report or route, or two terminals' link. Each is applied by one press. */
export function Remedies({ ids }: { ids: string[] }): ReactNode {
  const evaluation = useEvaluation();
  const { plan } = evaluation;
  const model = useLinkModel(plan);
  const dragging = useEditor((state) => state.beforeGesture !== undefined);
  const settled = !useResults((state) => state.pending) && !dragging;
  const offers = useMemo(
    () => (settled ? [offeredForReport(evaluation, ids, model), offeredRemedies(evaluation, ids, model)] : []),
    [settled, evaluation, ids, model],
  );
  return offers.map((each, i) => each && <OfferList key={i} plan={plan} offers={each} />);
}
