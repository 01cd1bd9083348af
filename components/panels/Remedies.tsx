import { useMemo } from "react";
import type { ReactNode } from "react";
import { applyRemedy } from "@/lib/siting/changes";
import { offeredRemedies } from "@/lib/siting/offers";
import { edit, useEditor } from "@/lib/store/editor";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation, useResults } from "@/lib/store/results";
import { terminalName, terminalNames } from "@/lib/words/names";
import { describeRemedy } from "@/lib/words/promiseWords";

/** What would mend one terminal's route, or two terminals' link. Each is applied by one press. */
export function Remedies({ ids }: { ids: string[] }): ReactNode {
  const w = useWording();
  const say = w.t.links;
  const evaluation = useEvaluation();
  const { plan } = evaluation;
  const model = useLinkModel(plan);
  const dragging = useEditor((state) => state.beforeGesture !== undefined);
  const settled = !useResults((state) => state.pending) && !dragging;
  const offers = useMemo(
    () => (settled ? offeredRemedies(evaluation, ids, model) : undefined),
    [settled, evaluation, ids, model],
  );
  if (!offers) return null;
  return (
    <>
      <h4>{offers.forId ? say.routeRemedies(terminalName(w, plan, offers.forId)) : say.remedies}</h4>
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
